"""Reads reinforcing bars as centrelines. Swept disks are followed without meshing, which would take minutes."""

import math
from collections.abc import Callable, Iterator, Mapping
from typing import Any

import numpy as np
from ifcopenshell.util.placement import get_axis2placement
from scipy import sparse
from scipy.sparse.csgraph import connected_components, dijkstra

from ifcquake.building.model import Rebar
from ifcquake.building.shapes import Mesh
from ifcquake.common.arrays import Floats, cross, length, unit
from ifcquake.common.language import say
from ifcquake.common.text import count
from ifcquake.ifc.attributes import optional
from ifcquake.ifc.properties import Properties, text
from ifcquake.ifc.solids import mesh_all

Path = tuple[Floats, float | None]  # a centreline, and its diameter as drawn

_DIAMETERS = (0.003, 0.065)  # from mesh wire to the largest bar that is rolled
_RIBS = 0.25  # ribs and facets put the drawn diameter this share off the nominal one
_ARC_STEP = math.pi / 8  # chords then lie within 2 % of the radius from their arc
_SHARP_BEND = 0.1  # metres of chord below which an arc is a bend in a bar, and its three points will do
_DEEPEST_NESTING = 8  # of mapped items, curves or placements; it stops a file that refers to itself


class _NotFollowed(Exception):
    """Geometry that is left to the mesher."""


def read_rebars(
    model: Any, units: Mapping[str, float], properties: Properties, advance: Callable[[int, int], None]
) -> tuple[list[Rebar], list[str]]:
    """The bars, and notes on those that are doubtful or cannot be read."""
    products, metre = model.by_type("IfcReinforcingBar"), units["LENGTHUNIT"]
    follower = _Follower(metre, units.get("PLANEANGLEUNIT", 1.0))
    paths: dict[int, list[Path]] = {}
    for done, product in enumerate(products):
        advance(done, len(products))
        try:
            paths[product.id()] = follower.paths_of(product)
        except (_NotFollowed, AttributeError, TypeError, ValueError, IndexError):
            continue
    rest = [product for product in products if product.id() not in paths]
    for number, mesh in mesh_all(model, rest, lambda done: advance(done, len(rest))).items():
        paths[number] = list(_tubes(mesh))

    rebars: list[Rebar] = []
    unread = disputed = 0
    for product in products:
        kind = properties.type_of(product)
        stated = product.NominalDiameter or optional(kind, "NominalDiameter")
        # Some exports give it in millimetres whatever their unit.
        nominal = next((stated * size for size in (metre, 1e-3) if stated and _is_bar(stated * size)), None)
        steel = _steel(product, kind, properties)
        found = paths.get(product.id(), [])
        sized = [(points, round(min(filter(None, (drawn, nominal)), default=0.0), 5)) for points, drawn in found]
        disputed += bool(nominal and any(drawn and abs(drawn / nominal - 1) > _RIBS for _, drawn in found))
        good = [
            Rebar(text(product.GlobalId), points, diameter, *steel)
            for points, diameter in sized
            if _is_bar(diameter) and len(points) > 1 and np.abs(points).max() < 1e9
        ]
        unread += not good or len(good) < len(found)
        rebars += good
    notes = []
    if unread:
        notes.append(
            say(
                "No centreline and diameter could be read for {elements}.",
                elements=count(unread, "reinforcing element"),
            )
        )
    if disputed:
        notes.append(
            say(
                "The drawn and the nominal diameter differ in {elements}; the smaller is used.",
                elements=count(disputed, "reinforcing element"),
            )
        )
    # The order of entities in the file must not reach the result.
    return sorted(rebars, key=lambda bar: (bar.points[[0, -1]].round(4).tolist(), bar.diameter, bar.guid)), notes


def _is_bar(diameter: float) -> bool:
    return _DIAMETERS[0] <= diameter <= _DIAMETERS[1]


def _steel(product: Any, kind: Any, properties: Properties) -> tuple[str, float | None, bool]:
    """The names that may tell the grade, the most telling first; the yield stress; and whether the bar is plain."""
    clues = properties.material(product, properties.of(product))
    label = optional(kind, "Name") or product.ObjectType or product.Name
    names = (product.SteelGrade, *clues.grades, *(name for name, _ in clues.layers), label)
    surface = product.BarSurface or optional(kind, "BarSurface")
    return ", ".join(dict.fromkeys(filter(None, map(text, names)))), clues.fy, surface == "PLAIN"


class _Follower:
    """Works in the file's units until the last step."""

    def __init__(self, metre: float, radian: float) -> None:
        self._metre, self._radian = metre, radian
        self._frames: dict[int, Floats] = {}
        self._shapes: dict[int, list[Path]] = {}

    def paths_of(self, product: Any) -> list[Path]:
        shapes = product.Representation.Representations
        bodies = [shape for shape in shapes if shape.RepresentationIdentifier not in ("Axis", "FootPrint", "Box")]
        shape = (bodies or [shape for shape in shapes if shape.RepresentationIdentifier == "Axis"])[0]
        return _moved(self._shape(shape, 0), self._placement(product.ObjectPlacement) * self._metre)

    def _placement(self, placement: Any) -> Floats:
        frame: Floats = np.eye(4)
        for _ in range(4 * _DEEPEST_NESTING):
            if placement is None:
                return frame
            frame, placement = self._frame(placement.RelativePlacement) @ frame, placement.PlacementRelTo
        raise _NotFollowed

    def _frame(self, position: Any) -> Floats:
        if position is None:
            return np.eye(4)
        if position.id() not in self._frames:
            frame = np.array(get_axis2placement(position), float)
            # The reference direction need not be square to the axis.
            frame[:3, 0] = unit(cross(frame[:3, 1], frame[:3, 2]))
            frame[:3, 1] = cross(frame[:3, 2], frame[:3, 0])
            self._frames[position.id()] = frame
        return self._frames[position.id()]

    def _shape(self, shape: Any, depth: int) -> list[Path]:
        if depth > _DEEPEST_NESTING:
            raise _NotFollowed
        if shape.id() not in self._shapes:
            self._shapes[shape.id()] = [path for item in shape.Items for path in self._item(item, depth)]
        return self._shapes[shape.id()]

    def _item(self, item: Any, depth: int) -> list[Path]:
        if item.is_a("IfcSweptDiskSolid"):
            if item.Directrix.is_a("IfcLine"):
                return [(_on_line(item.Directrix, [item.StartParam, item.EndParam]), 2 * item.Radius)]
            # Exports disagree on what the parameters of other curves mean, and always sweep the whole of them.
            return [(self._curve(item.Directrix, 0), 2 * item.Radius)]
        if item.is_a("IfcMappedItem"):
            source = item.MappingSource
            frame = _operator(item.MappingTarget) @ self._frame(source.MappingOrigin)
            return _moved(self._shape(source.MappedRepresentation, depth + 1), frame)
        if item.is_a() == "IfcExtrudedAreaSolid" and item.SweptArea.is_a() == "IfcCircleProfileDef":
            start = self._frame(item.SweptArea.Position)[:3, 3]
            end = start + item.Depth * unit(np.array(item.ExtrudedDirection.DirectionRatios))
            return _moved([(np.array([start, end]), 2 * item.SweptArea.Radius)], self._frame(item.Position))
        return [(self._curve(item, 0), None)]

    def _curve(self, curve: Any, depth: int) -> Floats:
        if curve.is_a("IfcPolyline"):
            return _spatial([point.Coordinates for point in curve.Points])
        if curve.is_a("IfcIndexedPolyCurve"):
            points = _spatial(curve.Points.CoordList)
            pieces = [(points[np.array(part.wrappedValue) - 1], part.is_a()) for part in curve.Segments or ()]
            runs = [self._arc_through(*run) if kind == "IfcArcIndex" else run for run, kind in pieces]
            return np.vstack([runs[0][:1], *(run[1:] for run in runs)]) if runs else points
        if curve.is_a("IfcCompositeCurve") and depth < _DEEPEST_NESTING:
            return _chained([self._curve(part.ParentCurve, depth + 1) for part in curve.Segments])
        if curve.is_a("IfcCircle"):
            return self._arc(curve, 0.0, 2 * math.pi)
        if curve.is_a("IfcTrimmedCurve"):
            return self._trimmed(curve)
        raise _NotFollowed

    def _trimmed(self, curve: Any) -> Floats:
        basis = curve.BasisCurve
        by_point = curve.MasterRepresentation != "PARAMETER"
        trims = [
            max(trim, key=lambda t: t.is_a("IfcCartesianPoint") == by_point) for trim in (curve.Trim1, curve.Trim2)
        ]
        ends = [_spatial([t.Coordinates])[0] if t.is_a("IfcCartesianPoint") else float(t.wrappedValue) for t in trims]
        if basis.is_a("IfcLine"):
            return np.array([_on_line(basis, [end])[0] if isinstance(end, float) else end for end in ends])
        if not basis.is_a("IfcCircle"):
            raise _NotFollowed
        frame = self._frame(basis.Position)
        start, stop = (
            end * self._radian if isinstance(end, float) else math.atan2(*(end - frame[:3, 3]) @ frame[:3, [1, 0]])
            for end in ends
        )
        sense = 1 if curve.SenseAgreement else -1
        return self._arc(basis, start, sense * ((sense * (stop - start)) % (2 * math.pi) or 2 * math.pi))

    def _arc(self, circle: Any, start: float, sweep: float) -> Floats:
        frame = self._frame(circle.Position)
        return _arc(frame[:3, 3], circle.Radius * frame[:3, :2].T, start, sweep)

    def _arc_through(self, a: Floats, b: Floats, c: Floats) -> Floats:
        u, v = a - b, c - b
        if max(length(u), length(v)) * self._metre < _SHARP_BEND / 2:
            return np.array([a, b, c])
        normal = cross(v, u)
        if length(normal) <= 1e-9 * length(u) * length(v):
            return np.array([a, b, c])
        centre = b + cross((v @ v) * u - (u @ u) * v, normal) / (2 * normal @ normal)
        arms = np.array([a - centre, cross(unit(normal), a - centre)])
        return _arc(centre, arms, 0.0, math.atan2(*(arms @ (c - centre))[::-1]) % (2 * math.pi))


def _arc(centre: Floats, arms: Floats, start: float, sweep: float) -> Floats:
    angles = start + np.linspace(0, sweep, math.ceil(abs(sweep) / _ARC_STEP) + 1)
    return np.asarray(centre + np.column_stack([np.cos(angles), np.sin(angles)]) @ arms)


def _spatial(coordinates: Any) -> Floats:
    points = np.array(coordinates, float)
    return points if points.shape[1] == 3 else np.column_stack([points, np.zeros(len(points))])


def _on_line(line: Any, parameters: list[float]) -> Floats:
    start, along = _spatial([line.Pnt.Coordinates, line.Dir.Orientation.DirectionRatios])
    return np.asarray(start + np.outer([float(value) for value in parameters], line.Dir.Magnitude * unit(along)))


def _chained(runs: list[Floats]) -> Floats:
    """Joins runs by their nearest ends, since exports set their senses carelessly."""
    if len(runs) > 1:
        gaps = np.linalg.norm(runs[0][[0, -1], None] - runs[1][[0, -1]], axis=2).min(axis=1)
        runs[0] = runs[0][::-1] if gaps[0] < gaps[1] - 1e-9 else runs[0]
    for index in range(1, len(runs)):
        tip, run = runs[index - 1][-1], runs[index]
        runs[index] = run[::-1] if length(run[-1] - tip) < length(run[0] - tip) else run
    return np.vstack(runs)


def _operator(operator: Any) -> Floats:
    x, y, z = (
        unit(_spatial([axis.DirectionRatios])[0]) if axis else None
        for axis in (operator.Axis1, operator.Axis2, optional(operator, "Axis3"))
    )
    z = np.eye(3)[2] if z is None else z
    x = np.eye(3)[int(abs(z[0]) > 1 - 1e-9)] if x is None else x
    x = unit(x - (x @ z) * z)
    y = cross(z, x) * (-1 if y is not None and y @ cross(z, x) < 0 else 1)
    first = operator.Scale or 1.0
    scales = [first, optional(operator, "Scale2") or first, optional(operator, "Scale3") or first]
    frame = np.eye(4)
    frame[:3, :3], frame[:3, 3] = np.column_stack([x, y, z]) * scales, _spatial([operator.LocalOrigin.Coordinates])[0]
    return frame


def _moved(paths: list[Path], frame: Floats) -> list[Path]:
    scale = math.sqrt((frame[:3, :3] ** 2).sum(axis=0).min())
    return [(points @ frame[:3, :3].T + frame[:3, 3], drawn and drawn * scale) for points, drawn in paths]


def _tubes(mesh: Mesh) -> Iterator[Path]:
    """The centreline of each separate body: the shortest way along its skin from tip to tip, moved to its middle."""
    _, first, welded = np.unique(mesh.vertices.round(5), axis=0, return_index=True, return_inverse=True)
    points, triangles = mesh.vertices[first], welded.ravel()[mesh.triangles]
    a, b = np.unique(np.sort(triangles[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2), axis=1), axis=0).T
    graph = sparse.csr_matrix((np.linalg.norm(points[a] - points[b], axis=1), (a, b)), shape=(len(points),) * 2)
    bodies, body_of = connected_components(graph, directed=False)
    corners = points[triangles]
    areas = np.linalg.norm(np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]), axis=1) / 2
    for body, area in enumerate(np.bincount(body_of[triangles[:, 0]], areas, bodies)):
        own = np.flatnonzero(body_of == body)
        if area > 0:
            yield _tube(points[own], graph[own][:, own], float(area))


def _tube(points: Floats, graph: Any, area: float) -> Path:
    tip = int(dijkstra(graph, directed=False, indices=0).argmax())
    distances, previous = dijkstra(graph, directed=False, indices=tip, return_predecessors=True)
    way = [int(distances.argmax())]
    while way[-1] != tip:
        way.append(int(previous[way[-1]]))
    reach = 1.25 * area / (math.pi * distances.max())  # a little over one diameter, even with four facets
    # A hook may touch its own bar, so a ring's vertices must be near along the skin too.
    near = (points[np.abs(distances - distances[at]) < 2 * reach] for at in way)
    rings = [ring[np.linalg.norm(ring - points[at], axis=1) < reach] for ring, at in zip(near, way, strict=True)]
    centres = np.array([ring.mean(axis=0) for ring in rings])
    diameter = 2 * min(float(np.median(np.linalg.norm(rings[end] - centres[end], axis=1))) for end in (0, -1))
    apart = np.linalg.norm(np.diff(centres, axis=0), axis=1) > 1e-5
    # A body that is no tube gives a line of one point, which is no bar.
    return centres[np.r_[True, apart]] if distances.max() > 4 * diameter > reach else centres[:1], diameter
