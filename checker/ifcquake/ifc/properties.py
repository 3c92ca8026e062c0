"""The few properties that matter, gathered for all elements in one pass over the relations."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Any

from ifcquake.building.model import MaterialClues
from ifcquake.common.text import fold, printable
from ifcquake.ifc.attributes import optional
from ifcquake.ifc.units import scale

_NAMES = {
    "load_bearing": ("loadbearing",),
    "grade": ("strengthclass", "grade", "structuralgrade", "concretegrade", "steelgrade", "mutu", "mutubeton"),
    "material": ("structuralmaterial", "material", "castingmethod", "constructionmethod"),
    "fc": ("compressivestrength", "concretecompression", "fc", "fck"),
    "fy": ("yieldstress", "minimumyieldstress", "yieldstrength", "fy"),
    "E": ("youngmodulus", "youngsmodulus"),
    "density": ("massdensity",),
    "use": ("occupancytype", "occupancy", "fungsiruang", "fungsi"),
}
_MEANINGS = {name: meaning for meaning, names in _NAMES.items() for name in names}
# Unit types that may apply, bounds in SI, and the units that exports use whatever they declare.
_MEASURES = {
    "fc": (("PRESSUREUNIT",), 8e6, 150e6, (1.0, 1e3, 1e6)),
    "fy": (("PRESSUREUNIT",), 150e6, 1000e6, (1.0, 1e3, 1e6)),
    "E": (("MODULUSOFELASTICITYUNIT", "PRESSUREUNIT"), 0.3e9, 250e9, (1.0, 1e3, 1e6)),
    "density": (("MASSDENSITYUNIT",), 250.0, 9000.0, (1.0,)),
}
_NO_CLUES = MaterialClues()


def text(value: object) -> str:
    return printable(value) if isinstance(value, str) else ""


class Properties:
    def __init__(self, model: Any, units: Mapping[str, float]) -> None:
        self._units = units
        self._sets: dict[int, list[Any]] = {}
        self._types: dict[int, Any] = {}
        self._materials: dict[int, Any] = {}
        self._material_sets: dict[int, list[Any]] = {}
        self._read_sets: dict[int, dict[str, Any]] = {}
        self._read_materials: dict[int, MaterialClues] = {}
        for relation in model.by_type("IfcRelDefinesByProperties"):
            sets = relation.RelatingPropertyDefinition
            for item in relation.RelatedObjects or ():
                self._sets.setdefault(item.id(), []).extend(sets if isinstance(sets, tuple) else [sets])
        for relation in model.by_type("IfcRelDefinesByType"):
            self._types |= dict.fromkeys((item.id() for item in relation.RelatedObjects or ()), relation.RelatingType)
        for relation in model.by_type("IfcRelAssociatesMaterial"):
            material = relation.RelatingMaterial
            self._materials |= dict.fromkeys((item.id() for item in relation.RelatedObjects or ()), material)
        for properties in model.by_type("IfcMaterialProperties"):
            if properties.Material:
                self._material_sets.setdefault(properties.Material.id(), []).append(properties)

    def type_of(self, element: Any) -> Any:
        return self._types.get(element.id())

    def association(self, element: Any) -> Any:
        kind = self.type_of(element)
        return self._materials.get(element.id()) or (self._materials.get(kind.id()) if kind else None)

    def of(self, element: Any) -> dict[str, Any]:
        """Values by meaning. The element's own outrank its type's."""
        kind = self.type_of(element)
        return self._merge([*((kind.HasPropertySets or ()) if kind else ()), *self._sets.get(element.id(), ())])

    def material(self, element: Any, own: Mapping[str, Any]) -> MaterialClues:
        association = self.association(element)
        clues = _NO_CLUES
        if association:
            if association.id() not in self._read_materials:
                self._read_materials[association.id()] = self._clues(association)
            clues = self._read_materials[association.id()]
        if not own:
            return clues
        grades = tuple(own[key] for key in ("grade", "material") if key in own)
        measures = {key: own[key] for key in _MEASURES if key in own}
        return replace(clues, grades=grades + clues.grades, **measures) if grades or measures else clues

    def _clues(self, association: Any) -> MaterialClues:
        layers = [(material, depth) for material, depth in _layers(association) if material or depth]
        known = [material for material, _ in sorted(layers, key=lambda layer: layer[1]) if material]
        found = self._merge(s for material in known for s in self._material_sets.get(material.id(), ()))
        if len(known) > 1:
            found.pop("density", None)  # of which layer is not known
        length = self._units.get("LENGTHUNIT", 1.0)
        return MaterialClues(
            layers=tuple((_material_name(material), depth * length) for material, depth in layers),
            grades=(found["grade"],) if "grade" in found else (),
            **{key: found[key] for key in _MEASURES if key in found},
        )

    def _merge(self, sets: Iterable[Any]) -> dict[str, Any]:
        merged: dict[str, Any] = {}
        for properties in filter(None, sets):
            if properties.id() not in self._read_sets:
                self._read_sets[properties.id()] = dict(self._read(properties))
            merged |= self._read_sets[properties.id()]
        return merged

    def _read(self, properties: Any) -> Iterator[tuple[str, Any]]:
        for meaning, value, unit in _entries(properties):
            if meaning in _MEASURES and isinstance(value, str):
                yield "grade", f"{meaning} {text(value)}"
            elif meaning in _MEASURES and isinstance(value, int | float):
                unit_types, low, high, habits = _MEASURES[meaning]
                declared = [scale(unit)] if unit else [self._units[key] for key in unit_types if key in self._units]
                plausible = [value * size for size in (*declared, *habits) if low <= value * size <= high]
                if plausible:
                    yield meaning, plausible[0]
            elif meaning == "load_bearing":
                flag = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}
                if fold(str(value)) in flag:
                    yield meaning, flag[fold(str(value))]
            elif meaning not in _MEASURES and text(value):
                yield meaning, text(value)


@lru_cache(4096)
def _meaning(name: str) -> str | None:
    return _MEANINGS.get(re.sub(r"[^a-z]", "", name.lower()))


def _entries(properties: Any) -> Iterator[tuple[str, Any, Any]]:
    """Meaning, value and unit. Few properties have a meaning, and the values of the rest are not read."""
    for attribute in ("HasProperties", "Properties", "ExtendedProperties"):
        entries: Any = optional(properties, attribute, False)
        if entries is not False:
            for entry in entries or ():
                if meaning := _meaning(optional(entry, "Name") or ""):
                    value = optional(entry, "NominalValue") or next(
                        iter(optional(entry, "EnumerationValues") or ()), None
                    )
                    if value is not None:
                        yield meaning, value.wrappedValue, optional(entry, "Unit")
            return
    if properties.is_a("IfcMaterialProperties"):  # IFC2X3 keeps them as attributes
        for name, value in properties.get_info().items():
            if meaning := _meaning(name):
                yield meaning, value, None


def _material_name(material: Any) -> str:
    return f"{text(material.Name)} {text(optional(material, 'Category'))}".strip() if material else ""


def _layers(association: Any) -> Iterator[tuple[Any, float]]:
    if association.is_a("IfcMaterial"):
        yield association, 0.0
    elif optional(association, "Material", False) is not False:
        yield association.Material, optional(association, "LayerThickness") or 0.0
    for attribute in ("ForLayerSet", "ForProfileSet"):
        if inner := optional(association, attribute):
            yield from _layers(inner)
    for attribute in ("MaterialLayers", "MaterialProfiles", "MaterialConstituents", "Materials"):
        for part in optional(association, attribute) or ():
            yield from _layers(part)
