"""The room that a piece takes up, and fast tests for which pieces touch."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import chain

import numpy as np
import shapely
from shapely import Polygon

from ifcquake.building.shapes import Bar, Lump, Panel, Piece, Plate, Shape
from ifcquake.common.arrays import Floats, Ints

_SIGNS = np.array([[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]])
_BAND = 3.0  # metres of height that are searched at a time, so that stacked floors are not compared


@dataclass(frozen=True, eq=False)
class Solid:
    """A shape with a box round it. The box's first axis runs along a bar or a wall."""

    shape: Shape
    volume: float
    centre: Floats
    axes: Floats
    half: Floats
    top: float
    bottom: float
    packed: bytes  # centre, axes and half: many such are joined far sooner than as many arrays

    @cached_property
    def footprint(self) -> Polygon:
        if not isinstance(self.shape, Bar | Panel):
            return self.shape.outline
        return _box_plan(self.packed[:16], self.packed[24:])


@lru_cache(4096)
def _box_plan(centre: bytes, form: bytes) -> Polygon:
    """Storeys repeat, and boxes over one another get the very same polygon, which `for_pairs` then works on once."""
    middle, rows = np.frombuffer(centre), np.frombuffer(form).reshape(4, 3)
    turn, arms = rows[:3], rows[:3, :2] * rows[3, :, None]
    upright = int(np.abs(turn[:, 2]).argmax())
    if abs(turn[upright, 2]) > 0.99999:
        return shapely.polygons(middle + _SIGNS @ arms[[upright - 1, upright - 2]])
    corners = middle + _SIGNS @ arms[1:]
    return shapely.multipoints(np.vstack([corners - arms[0], corners + arms[0]])).convex_hull


def solids_of(pieces: Sequence[Piece]) -> list[Solid]:
    bars = iter(_bar_solids([(piece.shape, piece.volume) for piece in pieces if isinstance(piece.shape, Bar)]))
    return [next(bars) if isinstance(piece.shape, Bar) else _other_solid(piece.shape, piece.volume) for piece in pieces]


def _bar_solids(bars: Sequence[tuple[Bar, float]]) -> list[Solid]:
    starts = np.array([bar.start for bar, _ in bars], float).reshape(-1, 3)
    ends = np.array([bar.end for bar, _ in bars], float).reshape(-1, 3)
    alike = defaultdict(list)
    for index, ((bar, _), span) in enumerate(zip(bars, _rows_as_bytes(ends - starts), strict=True)):
        alike[span, bar.depth_axis.astype(float, copy=False).tobytes(), bar.section].append(index)
    found: dict[int, Solid] = {}
    for (span, depth_axis, section), indices in alike.items():
        axes, half, shifts = _bar_box(Bar(np.zeros(3), np.frombuffer(span), np.frombuffer(depth_axis), section))
        centres = sum(shifts, (starts[indices] + ends[indices]) / 2)
        reach, form = float(np.abs(axes[:, 2]) @ half), axes.tobytes() + half.tobytes()
        for index, centre, z in zip(indices, centres, centres[:, 2].tolist(), strict=True):
            found[index] = Solid(*bars[index], centre, axes, half, z + reach, z - reach, centre.tobytes() + form)
    return [found[index] for index in range(len(bars))]


def _rows_as_bytes(points: Floats) -> list[bytes]:
    return list(points.view("V24").ravel().tolist())


def _other_solid(shape: Panel | Plate | Lump, volume: float) -> Solid:
    if isinstance(shape, Panel):
        (x, y), (_, low, _, high) = shape.direction, shape.outline.bounds
        axes = np.array([[x, y, 0.0], [-y, x, 0.0], [0.0, 0.0, 1.0]])
        centre = np.array([*(shape.start + shape.end) / 2, (low + high) / 2])
        half = np.array([shape.length, shape.thickness, high - low]) / 2
    else:
        corners = np.array([[*shape.outline.bounds[:2], shape.bottom], [*shape.outline.bounds[2:], shape.top]])
        axes, centre, half = np.eye(3), corners.mean(axis=0), (corners[1] - corners[0]) / 2
    reach = float(np.abs(axes[:, 2]) @ half)
    z, packed = float(centre[2]), centre.tobytes() + axes.tobytes() + half.tobytes()
    return Solid(shape, volume, centre, axes, half, z + reach, z - reach, packed)


def _bar_box(bar: Bar) -> tuple[Floats, Floats, tuple[Floats, ...]]:
    """The box's axes and half sizes, and its shifts from the centroid's line."""
    axes, (left, low, right, high) = bar.axes, bar.section.bounds
    shifts = (axes[1] * ((left + right) / 2), axes[2] * ((low + high) / 2)) if left + right or low + high else ()
    half = np.array([bar.length / 2, (right - left) / 2, (high - low) / 2])
    axes.flags.writeable = half.flags.writeable = False  # bars that are alike share them
    return axes, half, shifts


@dataclass(frozen=True, eq=False)
class Boxes:
    centres: Floats
    axes: Floats
    halves: Floats

    @staticmethod
    def of(solids: Sequence[Solid]) -> "Boxes":
        rows = np.frombuffer(b"".join([solid.packed for solid in solids])).reshape(-1, 5, 3)
        return Boxes(rows[:, 0].copy(), rows[:, 1:4].copy(), rows[:, 4].copy())

    def grown(self, along: Floats | float, across: float) -> "Boxes":
        halves = self.halves + across
        halves[:, 0] = self.halves[:, 0] + along
        return Boxes(self.centres, self.axes, halves)

    def spanning(self, bottoms: Floats, tops: Floats) -> "Boxes":
        """Upright boxes stretched to reach these heights too. NaN leaves a box as it is."""
        rows, upright = np.arange(len(self.centres)), np.abs(self.axes[:, :, 2]).argmax(axis=1)
        low = np.fmin(self.centres[:, 2] - self.halves[rows, upright], bottoms)
        high = np.fmax(self.centres[:, 2] + self.halves[rows, upright], tops)
        centres, halves = self.centres.copy(), self.halves.copy()
        centres[:, 2], halves[rows, upright] = (low + high) / 2, (high - low) / 2
        return Boxes(centres, self.axes, halves)

    def bounds(self) -> tuple[Floats, Floats]:
        reach = np.einsum("nij,ni->nj", np.abs(self.axes), self.halves)
        return self.centres - reach, self.centres + reach


def _rectangles(low: Floats, high: Floats) -> np.ndarray:
    """The plans of bounds. Those over one another share a polygon, since making one takes longer than finding it."""
    corners = np.hstack([low[:, :2], high[:, :2]])
    _, first, kind = np.unique(corners.view("V32").ravel(), return_index=True, return_inverse=True)
    return np.asarray(shapely.box(*corners[first].T)[kind])


def _overlapping_bounds(a: tuple[Floats, Floats], b: tuple[Floats, Floats]) -> Ints:
    (low_a, high_a), (low_b, high_b) = a, b
    pairs = [np.zeros((0, 2), int)]
    if len(low_a) and len(low_b):
        plans_a, plans_b = _rectangles(*a), _rectangles(*b)
        for band in np.unique(np.floor(np.r_[low_a[:, 2], low_b[:, 2]] / _BAND)):
            in_a, in_b = (
                np.flatnonzero((low[:, 2] < (band + 1) * _BAND) & (high[:, 2] >= band * _BAND)) for low, high in (a, b)
            )
            found = shapely.STRtree(plans_b[in_b]).query(plans_a[in_a])
            i, j = in_a[found[0]], in_b[found[1]]
            start = np.maximum(low_a[i, 2], low_b[j, 2])
            own = (np.floor(start / _BAND) == band) & (start <= np.minimum(high_a[i, 2], high_b[j, 2]))
            pairs.append(np.column_stack([i[own], j[own]]))
    joined = np.concatenate(pairs)
    return joined[np.argsort(joined[:, 0] * len(low_b) + joined[:, 1])]


def touching(a: Boxes, b: Boxes) -> list[tuple[int, int]]:
    """Pairs of boxes that overlap."""
    return _listed(_meeting(a, b, _overlapping_bounds(a.bounds(), b.bounds())))


def touching_within(boxes: Boxes) -> list[tuple[int, int]]:
    """Each pair once, with the earlier first."""
    pairs = _overlapping_bounds(*[boxes.bounds()] * 2)
    return _listed(_meeting(boxes, boxes, pairs[pairs[:, 0] < pairs[:, 1]]))


def _meeting(a: Boxes, b: Boxes, pairs: Ints) -> Ints:
    """Those of the pairs that pass the separating-axis test."""
    i, j = pairs.T
    # Pairs run along the last axis, because numpy is slow along a short one.
    ours, theirs = (np.ascontiguousarray(box.axes.transpose(1, 2, 0)).take(k, 2) for box, k in ((a, i), (b, j)))
    arms = np.concatenate([ours * a.halves[i].T[:, None], theirs * b.halves[j].T[:, None]])
    offset, meet = np.ascontiguousarray((b.centres[j] - a.centres[i]).T), np.ones(len(pairs), bool)
    for test in chain(ours, theirs, (np.cross(u, v, axis=0).copy() for u in ours for v in theirs)):
        reach = np.abs(np.einsum("axn,xn->an", arms, test)).sum(axis=0)
        meet &= np.abs(np.einsum("xn,xn->n", offset, test)) <= reach + 1e-9
    return pairs[meet]


def near(a: Sequence[Solid], b: Sequence[Solid], plan: float, height: float) -> list[tuple[int, int]]:
    """Pairs whose footprints are within `plan` of each other and whose heights are within `height`."""
    if not a or not b:
        return []
    bounds = Boxes.of(a).bounds()
    pairs = _overlapping_bounds(_widened(bounds, plan, height), bounds if b is a else Boxes.of(b).bounds())
    return _listed(_close(footprints(a), footprints(b), pairs, plan))


def near_within(solids: Sequence[Solid], plan: float, height: float) -> Ints:
    """As `near`, but as an array that has each pair once, with the later first."""
    bounds, plans = Boxes.of(solids).bounds(), footprints(solids)
    pairs = _overlapping_bounds(_widened(bounds, plan, height), bounds)
    return _close(plans, plans, pairs[pairs[:, 0] > pairs[:, 1]], plan)


def _widened(bounds: tuple[Floats, Floats], plan: float, height: float) -> tuple[Floats, Floats]:
    margin = np.array([plan, plan, height])
    return bounds[0] - margin, bounds[1] + margin


def _close(a: np.ndarray, b: np.ndarray, pairs: Ints, gap: float) -> Ints:
    return pairs.compress(for_pairs(lambda ours, theirs: shapely.dwithin(ours, theirs, gap + 1e-9), a, b, pairs), 0)


def for_pairs(
    operation: Callable[[np.ndarray, np.ndarray], np.ndarray], a: np.ndarray, b: np.ndarray, pairs: Ints
) -> np.ndarray:
    """A shapely operation on pairs of indices into `a` and `b`, done once where the same two objects recur."""
    ours, theirs = distinct_plans(a)[1], distinct_plans(b)[1]
    i, j = pairs.T
    _, first, kind = np.unique(ours[i] * len(b) + theirs[j], return_index=True, return_inverse=True)
    return operation(a[i[first]], b[j[first]])[kind]


def distinct_plans(plans: np.ndarray) -> tuple[np.ndarray, Ints]:
    """Each object once, and which of those each of `plans` is."""
    _, first, kind = np.unique(np.fromiter(map(id, plans), np.uint64), return_index=True, return_inverse=True)
    return plans[first], kind


def _listed(pairs: Ints) -> list[tuple[int, int]]:
    return list(zip(pairs[:, 0].tolist(), pairs[:, 1].tolist(), strict=True))


def footprints(solids: Sequence[Solid]) -> np.ndarray:
    return np.fromiter((solid.footprint for solid in solids), object, len(solids))


def plan_hull(solids: Sequence[Solid]) -> Polygon:
    corners = shapely.get_coordinates(footprints(solids))
    # One line through them all is far quicker to make than as many points.
    return (shapely.linestrings(corners) if len(corners) > 1 else shapely.multipoints(corners)).convex_hull
