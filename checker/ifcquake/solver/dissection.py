"""Nested dissection: an order of the nodes in which a factorisation stays sparse."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import dijkstra

from ifcquake.common.arrays import Flags, Floats, Ints

_LEAF = 200  # freedoms that are quicker to take as one dense block than to cut again
_HUB = 3  # a node with so many times its neighbour's links, as a diaphragm's master has, is the one to cut out


@dataclass(frozen=True, eq=False)
class Cut:
    """Nodes that keep the earlier cuts at `sides` apart. A cut without sides is a part too small to divide."""

    nodes: Ints
    sides: tuple[int, ...]


def dissect(points: Floats, links: Ints, sizes: Ints) -> list[Cut]:
    """Each cut follows its sides. `links` are two rows of nodes, and `sizes` count each node's freedoms.

    The points only steer the cuts: any points give a valid order.
    """
    if sizes.sum() <= _LEAF:
        return [Cut(np.arange(len(points)), ())]
    cuts: list[Cut] = []
    degrees = np.bincount(links.ravel(), minlength=len(points))
    # Rounded, so that round-off does not split a grid line.
    places = np.vstack([points.T.round(3), _steps_from_corners(points, links, degrees)])

    def divide(nodes: Ints, pairs: Ints) -> int:
        halves = _best_halves(places[:, nodes], pairs, sizes[nodes], degrees[nodes])
        sides = []
        for half in halves:
            if half.any():
                inside = pairs[:, half[pairs[0]] & half[pairs[1]]]
                sides.append(divide(nodes[half], (np.cumsum(half) - 1)[inside]))
        cuts.append(Cut(nodes[~(halves[0] | halves[1])] if halves else nodes, tuple(sides)))
        return len(cuts) - 1

    divide(np.arange(len(points)), links)
    return cuts


def _steps_from_corners(points: Floats, links: Ints, degrees: Ints) -> Floats:
    """How many links each node is from each lower corner. Equal steps cut a grid aslant, through fewer nodes."""
    first, second = degrees[links]
    plain = links[:, (first <= _HUB * second) & (second <= _HUB * first)]
    graph = sparse.csr_matrix((np.ones(plain.shape[1]), tuple(plain)), (len(points),) * 2)
    corners = (points @ np.array([[1, 1, -1, -1], [1, -1, 1, -1], [1, 1, 1, 1]])).argmin(axis=0)
    return np.asarray(dijkstra(graph, directed=False, indices=corners, unweighted=True).clip(max=len(points)))


def _best_halves(places: Floats, pairs: Ints, sizes: Ints, degrees: Ints) -> tuple[Flags, ...]:
    """Two sets of nodes with no link between them, across the axis that leaves the fewest freedoms out. Or none."""
    if sizes.sum() <= _LEAF:
        return ()
    best: tuple[Flags, ...] = ()
    least = np.inf
    for along, middle in zip(places, np.sort(places)[:, len(sizes) // 2], strict=True):
        beyond = along > middle if along.max() > middle else along >= middle
        if beyond.all():
            continue
        crossing = pairs[:, beyond[pairs[0]] != beyond[pairs[1]]]
        near, far = np.where(beyond[crossing[0]], crossing[::-1], crossing)
        kept = np.ones(len(sizes), bool)
        kept[np.where(degrees[far] > _HUB * degrees[near], far, near)] = False
        share = beyond.mean()
        if (cost := (1 + sizes[~kept].sum()) / (share * (1 - share))) < least:
            best, least = (kept & ~beyond, kept & beyond), cost
    return best
