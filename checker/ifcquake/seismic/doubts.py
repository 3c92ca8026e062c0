"""A pass must not hang on a default: what neither the model nor the project settles is also solved the soft way."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from ifcquake.common.language import phrase, say
from ifcquake.common.text import continuing
from ifcquake.engine.judge import Ruling, unchecked_message
from ifcquake.idealise.structure import Structure
from ifcquake.seismic.basis import Basis
from ifcquake.seismic.mechanics import Choices, is_pinned
from ifcquake.seismic.rivals import with_rivals

# By `modelling` key: what is assumed, the stiff value, and the soft one
DOUBTS = {
    "steel_bases": (phrase("steel column bases are fixed"), "fixed", "pinned"),
    "steel_joints": (
        phrase("steel beams outside the declared moment frames are rigidly joined to their columns"),
        "rigid",
        "pinned",
    ),
    "precast_joints": (phrase("precast beams are rigidly joined"), "rigid", "pinned"),
    "walls": (phrase("walls stay uncracked"), "uncracked", "cracked"),
}
_LOST_IN_A_MECHANISM = ("period.", "drift.", "stability.", "irregularity.", "member.", "performance.")
_BADNESS = {"not_checked": 1, "fail": 2}

Judge = Callable[[Choices], Sequence[Ruling] | None]  # None for a mechanism


def chosen(basis: Basis) -> Choices:
    project = basis.project
    soft = frozenset(key for key, (_, _, value) in DOUBTS.items() if project.text(f"modelling.{key}") == value)
    if "steel_joints" in soft:
        return Choices(soft, struts=project.text("infill") == "struts")
    # Declaring a steel moment frame says that its joints are rigid.
    x, y = (basis.context.given(system).step("steel_moment_frame").value is not True for system in basis.systems)
    return Choices(soft, (x, y), project.text("infill") == "struts")


def open_doubts(structure: Structure, basis: Basis, choices: Choices) -> list[str]:
    all_soft, points = replace(choices, soft=frozenset(DOUBTS)), structure.points
    present = {str(pin) for pin in structure.supports.values()} | {
        str(pin)
        for member in structure.members
        for pin in member.pins
        if pin and is_pinned(pin, all_soft, points[member.nodes[1]] - points[member.nodes[0]])
    }
    if "stiffness.wall" not in basis.project.settings and any(
        not cell.part.correction.stiffness for cell in structure.cells
    ):
        present.add("walls")
    return [key for key in DOUBTS if key in present and f"modelling.{key}" not in basis.project.settings]


def doubt_note(key: str) -> str:
    assumed, _, soft = DOUBTS[key]
    return say(
        "The figures assume that {assumed}; a pass must also hold with {setting}.",
        assumed=say(assumed),
        setting=f"modelling.{key}: {soft}",
    )


def _by_place(rulings: Sequence[Ruling]) -> dict[tuple[str, str], Ruling]:
    return {(ruling.rule.id, ruling.subject.place): ruling for ruling in rulings}


def with_soft_choices(rulings: Sequence[Ruling], doubts: Sequence[str], choices: Choices, judge: Judge) -> list[Ruling]:
    """An error-level rule that holds only with the stiff choices becomes not checked, and names the key."""
    settled = {
        place: ruling
        for place, ruling in _by_place(rulings).items()
        if ruling.rule.severity == "error" and ruling.status != "not_checked"
    }
    swaying = {
        place: ruling
        for place, ruling in settled.items()
        if ruling.status != "not_applicable" and ruling.rule.id.startswith(_LOST_IN_A_MECHANISM)
    }
    if not doubts or not swaying:
        return list(rulings)

    def broken_by(keys: Sequence[str]) -> dict[tuple[str, str], Ruling]:
        softer = judge(replace(choices, soft=choices.soft.union(keys)))
        if softer is None:
            message = say("the structure is a mechanism.")
            return {place: replace(ruling, status="not_checked", message=message) for place, ruling in swaying.items()}
        return {p: other for p, other in _by_place(softer).items() if p in settled and other.status in _BADNESS}

    broken = broken_by(doubts)
    to_blame = len(doubts) > 1 and any(settled[place].status != "fail" for place in broken)
    alone = {key: broken_by([key]) for key in doubts} if to_blame else {}
    doubted = []
    for place, ruling in _by_place(rulings).items():
        if place in broken and ruling.status == "fail":
            message = say(
                "With {settings}: {finding}",
                settings=", ".join(f"modelling.{key}: {DOUBTS[key][2]}" for key in doubts),
                finding=continuing(broken[place].message),
            )
            ruling = with_rivals(ruling, [replace(broken[place], message=message)])
        elif place in broken:
            keys = [key for key in alone if place in alone[key]] or doubts
            reason = say(
                "it holds only if {assumed} (say so with {settings})",
                assumed=f" {say('and')} ".join(say(DOUBTS[key][0]) for key in keys),
                settings=", ".join(f"modelling.{key}: {DOUBTS[key][1]}" for key in keys),
            )
            otherwise = say("Otherwise {finding}", finding=continuing(broken[place].message))
            message = f"{unchecked_message(ruling.rule, reason)} {otherwise}"
            advice = say(
                "Confirm the assumption in the project file, or stiffen the structure until it holds either way."
            )
            ruling = replace(ruling, status="not_checked", message=message, reason=reason, advice=advice)
        doubted.append(ruling)
    return doubted


def with_infill(rulings: Sequence[Ruling], choices: Choices, judge: Judge) -> list[Ruling]:
    """Whatever it is in the figures, infill that has not yet cracked makes storeys soft or twisted."""
    filled, found = _by_place(judge(replace(choices, struts=True, uncracked_struts=True)) or ()), []
    for place, ruling in _by_place(rulings).items():
        other = filled.get(place)
        if other and other.status in _BADNESS and ruling.rule.id.startswith("irregularity."):
            message = say("With the masonry infill as struts: {finding}", finding=continuing(other.message))
            pair = (ruling, replace(other, message=message))
            ruling = with_rivals(max(pair, key=lambda one: _BADNESS.get(one.status, 0)), pair)
        found.append(ruling)
    return found
