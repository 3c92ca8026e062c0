"""A first role for each element, from its shape, material, class and name. Position refines it later."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields, replace
from functools import cache, lru_cache

from ifcquake.building.model import STRUCTURAL_KINDS, Element, MaterialClues
from ifcquake.building.shapes import Bar, Lump, Panel, Piece, Plate, Shape
from ifcquake.building.words import words
from ifcquake.common.errors import InputError
from ifcquake.common.language import phrase, say
from ifcquake.common.text import count
from ifcquake.geometry.measure import Hint, measure_all
from ifcquake.idealise import tolerances as tol
from ifcquake.idealise.conventions import Conventions, Correction
from ifcquake.idealise.materials import Material, as_family, family_named, resolve
from ifcquake.idealise.names import family_name
from ifcquake.idealise.parts import Fault, Part, Role, with_role
from ifcquake.idealise.solids import Solid, solids_of

_HINTS: dict[str, Hint] = {
    **dict.fromkeys(("beam", "member", "brace", "tension-brace"), "beam"),
    **dict.fromkeys(("slab", "roof", "deck"), "slab"),
    **dict.fromkeys(("wall", "infill"), "wall"),
    **dict.fromkeys(("proxy", "plate", "cladding"), "none"),
    "column": "column",
}
_SHAPES: dict[str, type] = {
    **dict.fromkeys(("column", "beam", "brace", "tension-brace"), Bar),
    **dict.fromkeys(("wall", "infill"), Panel),
    **dict.fromkeys(("slab", "deck"), Plate),
}
_ROLES: dict[str, Role] = {
    **{role: role for role in ("column", "beam", "brace", "wall", "slab", "deck", "infill", "weight", "foundation")},
    "tension-brace": "brace",
}
_MEMBER_FAMILIES = ("concrete", "steel", "timber", "masonry", "unknown")


@dataclass(frozen=True)
class Survey:
    """`set_aside` gives a reason for each element that became no part; `shapeless` are those that should have."""

    parts: list[Part]
    set_aside: dict[int, str]
    shapeless: tuple[int, ...]
    faults: list[Fault]


def survey(elements: Sequence[Element], conventions: Conventions) -> Survey:
    rules = conventions.materials
    resolved = cache(lambda clues, label, thin: resolve(clues, label, thin, rules))
    correction_of = cache(lambda picked: merged([conventions.corrections[index] for index in picked]))
    corrections = [correction_of(element.selected_by) for element in elements]
    set_aside = {
        index: reason
        for index, element in enumerate(elements)
        if (reason := _why_set_aside(element, corrections[index]))
    }
    labels = {index: _without_ids(element.label) for index, element in enumerate(elements) if index not in set_aside}
    named = {index: resolved(elements[index].material, label, False) for index, label in labels.items()}
    pieces = _pieces(elements, corrections, named)
    empty = sorted(named.keys() - {index for index, _ in pieces})
    set_aside |= dict.fromkeys(empty, say("it has no solid geometry"))
    shapeless = [index for index in empty if _would_bear(elements[index], corrections[index], named[index])]

    parts: list[Part] = []
    for (index, piece), solid in zip(pieces, solids_of([piece for _, piece in pieces]), strict=True):
        element, correction, material = elements[index], corrections[index], named[index]
        if correction.material:
            texts = [correction.material]
            material = as_family(family_named(texts[0], rules) or "unknown", rules, MaterialClues(), texts)
        elif isinstance(piece.shape, Bar) and piece.shape.section.thin_walled and piece.shape.section.size < 1.2:
            material = resolved(element.material, labels[index], True)
        role, reason = _first_role(element, solid, material, correction)
        if role == "ignored" and correction.load:
            role, reason = "weight", say("an override says so")
        if material.family == "unknown" and role != "ignored":
            material = _assumed(element, piece.shape, role, conventions)
        tentative = element.kind in ("proxy", "plate") and not correction.role
        parts.append(Part(len(parts), index, element, solid, material, correction, role, reason, tentative))

    unreadable = [part.source for part in with_role(parts, "weight") if part.reason == say(_UNREADABLE)]
    parts = _like_their_peers(parts)
    faults = []
    if shapeless:
        faults.append(
            Fault(
                "no_geometry",
                say("No solid geometry: {elements}.", elements=count(len(shapeless), "structural element")),
                tuple(shapeless),
            )
        )
    if unreadable:
        detail = say(
            "Neither bar, wall nor slab, so only the weight is used: {elements}.",
            elements=count(len(unreadable), "structural element"),
        )
        faults.append(Fault("unreadable_shape", detail, tuple(unreadable)))
    return Survey(parts, set_aside, tuple(shapeless), faults)


def _pieces(
    elements: Sequence[Element], corrections: Sequence[Correction], materials: Mapping[int, Material]
) -> list[tuple[int, Piece]]:
    """Of the elements that have one of `materials`, each piece with its element's index."""
    stated = {index: [piece] for index in materials if (piece := elements[index].stated)}
    meshes = {index: mesh for index in materials if index not in stated and (mesh := elements[index].mesh)}
    hints = [_hint(elements[index], corrections[index], materials[index]) for index in meshes]
    found = stated | dict(zip(meshes, measure_all(list(meshes.values()), hints), strict=True))
    return [
        (index, _resized(piece, corrections[index], elements[index]))
        for index in materials
        for piece in found.get(index, ())
    ]


def _like_their_peers(parts: Sequence[Part]) -> list[Part]:
    """A wall without a material is concrete if all the walls of its thickness that have one are."""
    walls = [part for part in parts if part.role == "wall"]
    peers: dict[float, dict[str, Material]] = {}
    for wall in walls:
        if wall.material.evidence != "assumed":
            peers.setdefault(round(wall.panel.thickness, 2), {})[wall.material.family] = wall.material
    changed = list(parts)
    for wall in walls:
        known = peers.get(round(wall.panel.thickness, 2), {})
        if (
            wall.material.evidence == "assumed"
            and wall.element.load_bearing is not False
            and list(known) == ["concrete"]
        ):
            changed[wall.number] = replace(wall, material=replace(known["concrete"], evidence="assumed"))
    return changed


def merged(corrections: Sequence[Correction]) -> Correction:
    values = {f.name: getattr(c, f.name) for c in corrections for f in fields(c) if getattr(c, f.name) is not None}
    return Correction(**values)


def _hint(element: Element, correction: Correction, material: Material) -> Hint:
    if correction.role in _HINTS:
        return "masonry" if _HINTS[correction.role] == "wall" else _HINTS[correction.role]
    hint = _HINTS.get(element.kind, "lump")
    frame_material = material.family in ("concrete", "steel") or (
        material.family == "unknown" and element.load_bearing is not False
    )
    return "masonry" if hint == "wall" and not frame_material else hint


@lru_cache(4096)
def _without_ids(label: str) -> str:
    """Exports end each name with a serial number, which would defeat the cache and can look like a grade."""
    return " ".join(word for word in label.replace(":", " ").split() if not (word.isdigit() and len(word) > 4))


def _why_set_aside(element: Element, correction: Correction) -> str:
    if correction.role:
        return say("an override says so") if correction.role == "ignore" else ""
    if correction.load and element.mesh:
        return ""
    if element.kind == "other":
        return say("it is no part of the structure or its fabric")
    if element.kind == "container":
        return say("its parts are read in its place")
    if element.kind == "covering":
        return say("it is a finish, which the superimposed load covers")
    named = words("elements").meaning(_without_ids(element.label))
    if element.kind == "proxy" and (named in ("void", "site") or element.predefined_type.startswith("PROVISION")):
        return say("its name says that it is part of the site") if named == "site" else say("it stands for a void")
    if named == "formwork" and element.kind in ("proxy", "beam", "member", "plate") and not element.load_bearing:
        return say("its name says that it is formwork")
    return ""


def _would_bear(element: Element, correction: Correction, material: Material) -> bool:
    if correction.role:
        return True
    if element.kind == "member" and words("elements").meaning(element.label) in ("stair", "cladding"):
        return False
    return element.kind in STRUCTURAL_KINDS and material.family not in ("light", "glass", "finish", "soil")


def _resized(piece: Piece, correction: Correction, element: Element) -> Piece:
    shape = piece.shape
    if correction.role in _SHAPES and not isinstance(shape, _SHAPES[correction.role]):
        raise InputError(
            f"{element.ifc_class} {element.guid} does not have the shape of a {correction.role}",
            "Narrow the selector, or give it the role weight or ignore.",
            correction.place,
        )
    if correction.section and isinstance(shape, Bar):
        # The top of a beam stays where it is, so that it still meets its slab.
        drop = (correction.section.bounds[3] - shape.section.bounds[3]) * (abs(shape.direction[2]) < 0.1)
        shift = shape.depth_axis * (0.0 if element.stated else drop)
        bar = Bar(shape.start - shift, shape.end - shift, shape.depth_axis, correction.section)
        return Piece(bar, correction.section.area * shape.length)
    if correction.thickness and isinstance(shape, Panel | Plate):
        return Piece(replace(shape, thickness=correction.thickness), shape.outline.area * correction.thickness)
    if correction.section or correction.thickness:
        raise InputError(
            f"this section does not fit {element.ifc_class} {element.guid}",
            "Give bars a section such as 400x600, and walls and slabs a thickness such as 200 mm.",
            correction.place,
        )
    return piece


_UNREADABLE = phrase("its shape is neither bar, wall nor slab")


def _first_role(element: Element, solid: Solid, material: Material, correction: Correction) -> tuple[Role, str]:
    shape, family = solid.shape, material.family
    named = words("elements").meaning(_without_ids(element.label))
    if correction.role:
        return _ROLES[correction.role], say("an override says so")
    if element.kind in ("footing", "pile"):
        return "foundation", say("it is an {ifc_class}", ifc_class=element.ifc_class)
    if element.kind == "stair" or element.predefined_type == "LANDING":
        return "weight", say("it is part of a stair or ramp")
    if element.kind == "cladding":
        return "weight", say("it is cladding")
    if named in ("stair", "cladding") and element.kind in ("member", "proxy", "plate") and not element.stated:
        if named == "stair":
            return "weight", say("its name says that it is part of a stair")
        return "weight", say("its name says that it is cladding")
    if solid.volume < tol.FIXING_VOLUME and 2 * solid.half.max() < tol.FIXING_LENGTH and not element.stated:
        return "ignored", say("it is as small as a fixing")
    if isinstance(shape, Bar):
        return _bar_role(element, shape, family, named)
    if element.kind == "proxy" and family == "unknown" and not _plain(solid) and not correction.load:
        return "ignored", say("nothing says that it is part of the building's fabric")
    if isinstance(shape, Lump):
        bulky = 2 * solid.half.max() > tol.FULL_STOREY and family in ("concrete", "steel", "unknown")
        return (
            "weight",
            say(_UNREADABLE) if bulky and element.kind in STRUCTURAL_KINDS else say("it is a block that spans nothing"),
        )
    if isinstance(shape, Panel):
        if family not in ("concrete", "masonry", "unknown"):
            return "weight", say("it is a wall of {family} material", family=family_name(family))
        if shape.thickness * material.core_share < tol.THINNEST_WALL:
            return "weight", say("it is too thin to bear")
        return "wall", say("it is a {family} wall", family=family_name(family))
    if family == "soil":
        return "weight", say("it is soil or paving")
    if shape.outline.area < 1.0 and not element.stated:
        return "weight", say("it is too small to be a floor")
    concrete = family == "concrete" or (
        family == "unknown" and element.kind != "roof" and shape.thickness >= tol.TOPPED_DECK
    )
    if concrete and shape.thickness * material.core_share >= tol.THINNEST_SLAB and shape.rise <= tol.FLOOR_FALL:
        return "slab", say("it is a concrete plate")
    return "deck", say("it slopes too much to be a diaphragm") if concrete else say(
        "it is a floor or roof that is no diaphragm"
    )


def _plain(solid: Solid) -> bool:
    """Whether a nameless solid is as large and as plain as a slab or a wall."""
    shape = solid.shape
    if isinstance(shape, Plate):
        return bool(
            shape.outline.area > tol.MEZZANINE_AREA and shape.thickness > 0.9 * (shape.top - shape.bottom) < 0.5
        )
    return (
        isinstance(shape, Panel) and solid.top - solid.bottom > tol.FULL_STOREY and solid.volume > 5 * solid.half.prod()
    )


def _bar_role(element: Element, bar: Bar, family: str, named: str | None) -> tuple[Role, str]:
    rise = abs(bar.end.item(2) - bar.start.item(2))
    upright = rise > tol.PLUMB * bar.length
    if named == "pile" and upright:
        return "foundation", say("its name says that it is a pile")
    if family not in _MEMBER_FAMILIES:
        return "weight", say("it is a bar of {family} material", family=family_name(family))
    if family == "masonry" and not upright:
        return "weight", say("it is a strip of masonry")
    tie = family in ("steel", "unknown") and bar.length > tol.FULL_STOREY and rise > tol.FLOOR_FALL and not upright
    if bar.section.size < tol.THINNEST_MEMBER and not tie and not element.stated:
        return "ignored", say("it is as slim as a fixing")
    if (
        family == "concrete"
        and min(bar.section.width, bar.section.depth) < tol.THINNEST_CONCRETE
        and not element.stated
    ):
        return "weight", say("it is too thin to be a concrete member")
    if element.kind == "proxy" and family == "unknown" and (bar.length < tol.LOWEST_STOREY or bar.section.size > 1.2):
        return "ignored", say("nothing says that it is part of the building's fabric")
    return ("column", say("it is an upright bar")) if upright else ("beam", say("it is a bar that spans"))


def _assumed(element: Element, shape: Shape, role: Role, conventions: Conventions) -> Material:
    """Where nothing names the material: a wall never gets concrete's stiffness without a sign that it bears."""
    if element.kind in ("cladding", "plate", "covering", "other") or (role == "deck" and element.kind == "roof"):
        family = "light"
    elif isinstance(shape, Panel) and not (element.load_bearing or element.stated):
        family = "masonry"
    elif isinstance(shape, Bar) and shape.section.size < 2 * tol.THINNEST_MEMBER:
        family = "steel"
    else:
        family = "concrete"
    return replace(as_family(family, conventions.materials, element.material, []), evidence="assumed")
