"""Which kinds of member, and which materials, carry the storey shear."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ifcquake.common.arrays import Flags, Floats
from ifcquake.idealise import tolerances as tol
from ifcquake.idealise.structure import Structure
from ifcquake.seismic.crossings import Crossing
from ifcquake.seismic.mechanics import Mechanics
from ifcquake.solver.model import RY

_KINDS = ("frame", "wall", "brace", "concrete", "steel", "masonry", "beam_frame", "slab_frame", "linked")
_TELLING = 0.25  # of a storey's shear; with more in masonry or timber, they are part of its system
_MOST = 0.5
_ALONG = 0.45  # cosine; a beam within about 60 degrees of the force restrains its column


@dataclass(frozen=True, eq=False)
class Shares:
    """For one storey: each crossing piece's share of the shear, infill aside, and the kinds that each belongs to.

    `borne` is the share of the seismic weight that stands on the storey.
    """

    carried: Floats
    kinds: dict[str, Flags]
    borne: float

    def of(self, marked: Flags) -> float:
        return float(np.clip(round(float(self.carried @ marked), 9), 0, 1))


def shear_shares(
    structure: Structure, mechanics: Mechanics, forces: Sequence[Floats], crossings: Sequence[Crossing], axis: int
) -> list[Shares]:
    """`forces` are those on the nodes of the frames and of the shells."""
    model = mechanics.model
    active = dict(zip(mechanics.members, _labels(structure, mechanics, axis), strict=True))
    labels = [active.get(member, set()) for member in structure.members]
    labels += [{"wall", cell.part.material.family} for cell in structure.cells]
    in_model = np.flatnonzero([member in active for member in structure.members] + [True] * len(structure.cells))
    groups = zip((model.frames.nodes, model.shells.nodes), forces, strict=True)
    pushes = [(own[:, :, axis].T.copy(), model.points[nodes.T, 2]) for nodes, own in groups]
    labelled = np.array([bool(own) for own in labels], bool)
    marks = {kind: np.array([kind in own for own in labels], bool) for kind in (*_KINDS, "timber")}
    borne = np.cumsum([floor.weight for floor in structure.floors[::-1]])[::-1] / structure.weight
    found = []
    for crossing, above in zip(crossings, borne.tolist(), strict=True):
        carried = np.zeros(len(labels))
        carried[in_model] = np.concatenate([(push * (heights > crossing.cut)).sum(axis=0) for push, heights in pushes])
        carried = carried[crossing.numbers] * labelled[crossing.numbers]
        kinds = {kind: marked[crossing.numbers] for kind, marked in marks.items()}
        found.append(Shares(carried / carried.sum() if abs(carried.sum()) > 1e-9 else 0 * carried, kinds, above))
    return found


def median_shares(storeys: Sequence[Shares]) -> dict[str, float]:
    """The median over the storeys, so that a walled basement or a penthouse does not decide.

    A storey of a lesser system would hide in it, so the weight on the lowest such storey is told too.
    """
    loaded = [shares for shares in storeys if shares.carried.any()]

    def weight_on(marks: Callable[[dict[str, Flags]], Flags], least: float) -> float:
        return max((shares.borne for shares in loaded if shares.of(marks(shares.kinds)) > least), default=0.0)

    return {
        "direction.framed_storeys": float(sum(shares.kinds["frame"].any() for shares in storeys)),
        "direction.weight_on_masonry": weight_on(lambda kinds: kinds["masonry"] | kinds["timber"], _TELLING),
        "direction.weight_on_beamless": weight_on(lambda kinds: kinds["frame"] & ~kinds["beam_frame"], _MOST),
        "direction.weight_on_cantilevers": weight_on(
            lambda kinds: kinds["frame"] & ~kinds["beam_frame"] & ~kinds["slab_frame"], _MOST
        ),
    } | {
        f"direction.{kind}_share": float(np.median([shares.of(shares.kinds[kind]) for shares in loaded] or [0.0]))
        for kind in _KINDS
    }


def _labels(structure: Structure, mechanics: Mechanics, axis: int) -> list[set[str]]:
    points, members = structure.points, mechanics.members
    heights = np.array([floor.z for floor in structure.floors])
    restraints: dict[int, set[str]] = defaultdict(set)
    meeting: dict[int, list[str]] = defaultdict(list)
    upwards = {}
    runs = np.diff(points[mechanics.model.frames.nodes, :2], axis=1)[:, 0]
    along = np.abs(runs[:, axis]) > _ALONG * np.hypot(*runs.T)
    holding = along[:, None] & ~mechanics.model.frames.released[:, [RY, 6 + RY]]
    for member, holds in zip(members, holding.tolist(), strict=True):
        a, b = member.nodes
        for end, node in enumerate(member.nodes):
            meeting[node].append(member.role)
            if member.role in ("beam", "strip") and holds[end]:
                restraints[node].add(member.role)
        if member.role == "column":
            upwards[a if points[a, 2] < points[b, 2] else b] = b if points[a, 2] < points[b, 2] else a
    # A link is the stretch of beam between a brace's end and the next joint.
    ends = {
        node
        for node, roles in meeting.items()
        if "beam" in roles and "column" not in roles and roles.count("brace") == 1
    }
    linked = {member.part.number for member in members if member.role == "brace" and ends.intersection(member.nodes)}

    def frame_kind(node: int) -> set[str]:
        """What restrains a column in the storey that this node is in."""
        ceiling = heights[min(np.searchsorted(heights, points[node, 2] - 1e-6), len(heights) - 1)] + tol.FLOOR_FALL
        found = set(restraints[node])
        while node in upwards and (points[upwards[node], 2] <= ceiling or ceiling > heights[-1]):
            node = upwards[node]
            found |= restraints[node]
        return {"beam_frame"} if "beam" in found else {"slab_frame"} if found else set()

    labels = []
    for member in members:
        own = {member.material.family, "brace" if member.role == "brace" else "frame"}
        if member.role == "column":
            own |= frame_kind(max(member.nodes, key=lambda node: points[node, 2]))
        elif member.role == "beam":  # an arch or a rafter that crosses the storey
            own.add("beam_frame")
        elif member.part.number in linked:
            own.add("linked")
        labels.append(set() if member.role == "strut" else own)
    return labels
