"""Weight and storeys that the model shows, but that the analysis would leave out unnoticed."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

import numpy as np
import shapely

from ifcquake.building.model import Element, MaterialClues, Space
from ifcquake.common.language import say
from ifcquake.common.text import count
from ifcquake.common.units import show
from ifcquake.geometry.meshes import enclosed_volume, faces_of
from ifcquake.idealise import tolerances as tol
from ifcquake.idealise.conventions import WATER, Conventions, LoadRules, MaterialRules
from ifcquake.idealise.floor_loads import DEAD
from ifcquake.idealise.materials import family_named
from ifcquake.idealise.parts import Fault, Part, solids, sources, with_role
from ifcquake.idealise.roles import FINISH, merged
from ifcquake.idealise.solids import plan_hull
from ifcquake.idealise.structure import Structure

_MINERAL = ("concrete", "masonry", "finish", "soil")


def unweighed_tanks(
    elements: Sequence[Element], structure: Structure, plan: shapely.Polygon, conventions: Conventions
) -> list[Fault]:
    """A model gives a tank's size, never its contents."""
    heights = structure.axes.origin[2] + np.array([0.0, *(floor.z for floor in structure.floors)])
    by_floor: dict[int, dict[int, float]] = defaultdict(dict)
    for index, element in enumerate(elements):
        if element.mesh and element.is_tank:
            low, high = element.mesh.vertices.min(axis=0), element.mesh.vertices.max(axis=0)
            correction = merged([conventions.corrections[number] for number in element.selected_by])
            floor = int(np.searchsorted(heights, low[2] + tol.FLOOR_STEP)) - 2
            filled = [family_named(name, conventions.materials) for name, _ in element.material.layers] == ["water"]
            settled = correction.load is not None or correction.role == "ignore" or (filled and element.kind == "proxy")
            if floor >= 0 and not settled and shapely.contains_xy(plan, *(low + high)[:2] / 2):
                area = shapely.multipoints(element.mesh.vertices[:, :2]).convex_hull.area
                by_floor[floor][index] = WATER * area * float(high[2] - low[2])
    heavy = {
        index: weight
        for floor, tanks in by_floor.items()
        if sum(tanks.values()) >= tol.TELLING_WEIGHT * structure.floors[floor].weight
        for index, weight in tanks.items()
    }
    detail = say(
        "Contents of up to {weight}, if they are water, are not weighed: {elements}.",
        weight=show(sum(heavy.values()), "kN"),
        elements=count(len(heavy), "element"),
    )
    return [Fault("tank", detail, tuple(sorted(heavy)))] if heavy else []


def finish_weights(
    elements: Sequence[Element], set_aside: Mapping[int, str], parts: Sequence[Part], rules: MaterialRules
) -> dict[int, float]:
    """By element, the weight of the mineral layers of what was left out as a finish."""
    reason = say(FINISH)
    volumes = {}
    for index, why in set_aside.items():
        if why == reason and (mesh := elements[index].mesh) and len((faces := faces_of(mesh)).areas):
            volumes[index] = enclosed_volume(faces) or 0.0
    for part in with_role(parts, "ignored"):
        if part.reason == reason:
            volumes[part.source] = volumes.get(part.source, 0.0) + part.solid.volume
    weights = {index: volume * _mineral_weight(elements[index].material, rules) for index, volume in volumes.items()}
    return {index: weight for index, weight in weights.items() if weight}


def _mineral_weight(clues: MaterialClues, rules: MaterialRules) -> float:
    """Per volume of the whole. Materials that are listed without thicknesses share it equally."""
    total = sum(depth for _, depth in clues.layers)
    return sum(
        rules.unit_weights[family] * (depth / total if total else 1 / len(clues.layers))
        for name, depth in clues.layers
        if (family := family_named(name, rules)) in _MINERAL
    )


def heavy_finishes(
    elements: Sequence[Element], weights: Mapping[int, float], structure: Structure, plan: shapely.Polygon
) -> list[Fault]:
    """Finishes are left to the superimposed load, which a thick screed, a roof garden or stone facing outweighs."""
    heights = structure.axes.origin[2] + np.array([0.0, *(floor.z for floor in structure.floors)])
    by_floor: dict[int, list[int]] = defaultdict(list)
    for index in weights:
        if mesh := elements[index].mesh:
            low, high = mesh.vertices.min(axis=0), mesh.vertices.max(axis=0)
            floor = int(np.abs(heights - (low[2] + high[2]) / 2).argmin()) - 1
            if floor >= 0 and shapely.contains_xy(plan, *(low + high)[:2] / 2):
                by_floor[floor].append(index)
    heavy, excesses = [], []
    for floor, finishes in sorted(by_floor.items()):
        allowed = sum(
            patch.gravity * patch.outline.area
            for patch in structure.loading.patches
            if patch.case == DEAD and abs(patch.z - heights[floor + 1]) < tol.TOUCH
        )
        excess = sum(weights[index] for index in finishes) - allowed
        if excess >= tol.TELLING_WEIGHT * structure.floors[floor].weight:
            heavy += finishes
            excesses.append(f"{structure.floors[floor].name} ({show(excess, 'kN')})")
    detail = say("The finishes that are drawn outweigh the superimposed load: {floors}.", floors=", ".join(excesses))
    return [Fault("finishes", detail, tuple(sorted(heavy)))] if heavy else []


def open_storeys_below(parts: Sequence[Part], base: float) -> list[Fault]:
    """A base that the user has raised is right over a walled basement, and hides a storey of bare columns."""
    low = base - tol.GROUND_FLOOR
    cut = [p for p in with_role(parts, "column", "wall") if p.solid.bottom < low < p.solid.top]
    walled = sum(wall.panel.length for wall in with_role(cut, "wall") if wall.material.family == "concrete")
    if not cut or walled >= tol.BASEMENT_WALLS * plan_hull(solids(cut)).length:
        return []
    detail = say(
        "No basement walls stand round what lies beneath building.base, and it is not checked: {elements}.",
        elements=count(len(sources(cut)), "element"),
    )
    return [Fault("base_raised", detail, sources(cut))]


def shapeless_rooms(spaces: Sequence[Space], rules: LoadRules) -> list[str]:
    """A note on the uses that are lost with the spaces that have no solid."""
    names = [name for space in spaces if space.mesh is None for name in space.names]
    uses = {use for words in rules.use_names for name in names for use in words.meanings(name)} - {rules.default_use}
    note = say("Spaces without a solid are left out, and their loads with them: {uses}.", uses=", ".join(sorted(uses)))
    return [note] if uses else []
