"""An IFC file's units in SI. IfcOpenShell's own scale takes the gram as its base, and is 1000 out for derived units."""

from typing import Any

from ifcquake.ifc.attributes import optional

_PREFIXES = {"GIGA": 9, "MEGA": 6, "KILO": 3, "HECTO": 2, "DECA": 1, "DECI": -1, "CENTI": -2, "MILLI": -3, "MICRO": -6}
_POWERS = {"SQUARE_METRE": 2, "CUBIC_METRE": 3}


def scale(unit: Any) -> float:
    if unit.is_a("IfcSIUnit"):
        size = 10.0 ** (_PREFIXES.get(unit.Prefix, 0) * _POWERS.get(unit.Name, 1))
        return size / 1000 if unit.Name == "GRAM" else size
    if unit.is_a("IfcConversionBasedUnit"):
        factor = unit.ConversionFactor
        return float(factor.ValueComponent.wrappedValue) * scale(factor.UnitComponent)
    size = 1.0
    for element in optional(unit, "Elements") or ():
        size *= scale(element.Unit) ** element.Exponent
    return size


def project_units(model: Any) -> dict[str, float]:
    """Sizes by unit type, such as `LENGTHUNIT`."""
    assignment = model.by_type("IfcProject")[0].UnitsInContext
    units = assignment.Units if assignment else ()
    return {unit.UnitType: scale(unit) for unit in units if not unit.is_a("IfcMonetaryUnit")}
