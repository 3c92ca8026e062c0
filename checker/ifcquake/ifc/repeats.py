"""Finds the products that are one extrusion in several places, so that it is meshed once.

Whatever is in any way unusual is left to IfcOpenShell.
"""

from collections import defaultdict
from collections.abc import Sequence
from functools import cache
from typing import Any

import ifcopenshell
import numpy as np

from ifcquake.common.arrays import Floats, cross, length, unit
from ifcquake.ifc.units import project_units

_OUTLINES = ("Axis", "FootPrint")  # representations that have no faces
_SQUARE = 1e-12  # the cosine between a placement's axes
# The parser accepts any value in any attribute, and references that go round in a circle.
_MALFORMED = (AttributeError, TypeError, ValueError, LookupError, RuntimeError)

Placed = tuple[Any, Floats]  # a product and its placement, whose rows are its three axes and its origin in metres


def find_repeats(model: Any, products: Sequence[Any]) -> list[list[Placed]]:
    """Groups of two or more products whose solids are the same in their own axes."""
    try:
        voided, placements = _voided(model), _Placements(project_units(model)["LENGTHUNIT"])
    except _MALFORMED:
        return []
    contents, alike = _Contents(), defaultdict(list)
    for product in products:
        try:
            if product.id() not in voided and (key := _extrusion(product, contents)):
                alike[key].append(product)
        except _MALFORMED:
            continue
    groups = (placements.of_each(group) for group in alike.values() if len(group) > 1)
    return [group for group in groups if len(group) > 1]


def _voided(model: Any) -> set[int]:
    """An opening cuts the parts of its element too."""
    found: set[int] = set()
    waiting = [relation.RelatingBuildingElement for relation in model.by_type("IfcRelVoidsElement")]
    parts: dict[Any, list[Any]] = defaultdict(list)
    for relation in model.by_type("IfcRelDecomposes") if waiting else ():
        if relation.is_a() in ("IfcRelAggregates", "IfcRelNests"):
            parts[relation.RelatingObject] += relation.RelatedObjects or ()
    while waiting:
        if (whole := waiting.pop()) and whole.id() not in found:
            found.add(whole.id())
            waiting += parts[whole]
    return found


class _Contents:
    """Gives entities the same number if all that they hold and refer to is the same."""

    def __init__(self) -> None:
        self._by_id: dict[int, int] = {}
        self._by_content: dict[tuple[object, ...], int] = {}

    def number(self, entity: Any) -> int:
        name = entity.id()  # 0 for a typed value
        if not name or name not in self._by_id:
            content = (entity.is_a(), *[self._plain(entity.get_argument(index)) for index in range(len(entity))])
            self._by_id[name] = self._by_content.setdefault(content, len(self._by_content))
        return self._by_id[name]

    def _plain(self, value: object) -> object:
        if isinstance(value, ifcopenshell.entity_instance):
            return "#", self.number(value)
        return tuple(map(self._plain, value)) if isinstance(value, tuple) else value


# From here on attributes are read by position, which is the same in every schema and several times as quick.


def _extrusion(product: Any, contents: _Contents) -> tuple[int, int] | None:
    """The context and the content of a body that is one extrusion."""
    shapes = product.get_argument(6).get_argument(2)
    bodies = [(name, shape) for shape in shapes if (name := shape.get_argument(1)) not in _OUTLINES]
    if len(bodies) != 1 or bodies[0][0] != "Body":
        return None
    body = bodies[0][1]
    items = body.get_argument(3)
    if len(items) != 1 or items[0].is_a() != "IfcExtrudedAreaSolid":
        return None
    return body.get_argument(0).id(), contents.number(items[0])


class _Placements:
    def __init__(self, metres: float) -> None:
        self._metres = metres
        self._known: dict[int, Floats] = {}
        self._axes = cache(_axes)

    def of_each(self, products: Sequence[Any]) -> list[Placed]:
        """Without those whose placement is not a plain one."""
        found = []
        for product in products:
            try:
                found.append((product, self._in_world(product.get_argument(5))))
            except _MALFORMED:
                continue
        return found

    def _in_world(self, placement: Any) -> Floats:
        name = placement.id()
        if name not in self._known:
            parent, own = placement.get_argument(0), placement.get_argument(1)
            if placement.is_a() != "IfcLocalPlacement" or own.is_a() != "IfcAxis2Placement3D":
                raise ValueError
            x, y, z = own.get_argument(0).get_argument(0)
            matrix = self._axes(_ratios(own.get_argument(1)), _ratios(own.get_argument(2))).copy()
            matrix[3] = x * self._metres, y * self._metres, z * self._metres, 1.0
            self._known[name] = matrix if parent is None else matrix @ self._in_world(parent)
        return self._known[name]


def _ratios(direction: Any) -> tuple[float, ...] | None:
    return None if direction is None else direction.get_argument(0)


def _axes(up: tuple[float, ...] | None, ahead: tuple[float, ...] | None) -> Floats:
    """Axes that are askew, or tilted with no x given, are refused: IfcOpenShell has its own way to settle those."""
    z, x = unit(np.array(up or (0.0, 0.0, 1.0))), unit(np.array(ahead or (1.0, 0.0, 0.0)))
    y = cross(z, x)
    if not (length(y) and abs(z @ x) <= _SQUARE) or (not ahead and z.tolist() != [0.0, 0.0, 1.0]):
        raise ValueError
    matrix = np.eye(4)
    matrix[:3, :3] = x, y, z
    return matrix
