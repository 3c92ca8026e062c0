"""Published problems, each to the tolerance that is stored with its answers."""

import numpy as np
import pytest
from scipy import signal

from ifcquake.solver.combination import combine
from ifcquake.solver.frames import end_forces
from ifcquake.solver.model import RZ, UX, UY, UZ, Diaphragm, Frames, Model, Shells
from ifcquake.solver.modes import find_modes
from ifcquake.solver.system import System
from stick_models import FIXED, PINNED, Sticks, assert_answers, eccentric_storey, problem, shear_frame

RULES = ("CQC", "SRSS", "ABS")


def assert_all_answers(case, ours):
    """Those of a time history are in test_nonlinear_published.py."""
    names = [answer["id"] for answer in case["answers"] if not answer["id"].startswith("history.")]
    assert_answers(case, {name: ours[name] for name in names})


class Frame:
    def __init__(self, case):
        self.case, data = case, case["model"]
        self.sticks = sticks = Sticks(planar=data["plane"] == "XZ")
        supports = {name: FIXED if kind == "fixed" else PINNED for name, kind in data["supports"].items()}
        self.nodes = {name: sticks.node(at, supports.get(name, [False] * 6)) for name, at in data["nodes"].items()}
        self.members, lumps = {}, []
        for member in data["members"]:
            s, i, j = data["sections"][member["section"]], self.nodes[member["i"]], self.nodes[member["j"]]
            self.members[member["id"]] = sticks.member(
                i,
                j,
                case.get("buckling", {}).get("segments_per_member", 1),
                EA=s["E"] * s["A"],
                EIy=s["E"] * s["I_major"],
                EIz=s["E"] * s.get("I_minor", 0),
            )
            half = s.get("mass_per_length", 0) * np.linalg.norm(np.subtract(sticks.points[i], sticks.points[j])) / 2
            lumps += [(node, dof, half) for node in (i, j) for dof in (UX, UZ)]
        self.floors = [sticks.diaphragm([*floor["centre"], floor["z"]]) for floor in data.get("diaphragms", [])]
        for master, floor in zip(self.floors, data.get("diaphragms", []), strict=True):
            lumps += [(master, UX, floor["mass"]), (master, UY, floor["mass"]), (master, RZ, floor["rotary_inertia"])]
        self.masses = sticks.at({})
        for node, dof, mass in lumps:
            self.masses[node, dof] += mass
        self.system = System(sticks.model())

    def outputs(self, displacements):
        forces = end_forces(self.system.model, displacements)
        return {
            name: displacements[6 * self.floors[out["floor"] - 1] + {"ux": UX, "uy": UY, "rz": RZ}[out["dof"]]]
            if "floor" in out
            else forces[self.members[out["member"]], {"axial": 6, "major_moment_i": 4}[out["force"]]]
            for name, out in self.case["outputs"].items()
        }

    def dynamics(self):
        spectrum, modes = self.case["spectrum"], find_modes(self.system, self.masses)
        used = slice(spectrum["modes"])
        accelerations = np.interp(modes.periods, *np.transpose(spectrum["period_and_sa_g"])) * spectrum["g"]
        peaks = self.outputs(modes.peak_displacements(0, accelerations)[:, used])
        return combined(peaks, modes.periods[used], spectrum["damping"]) | {
            "periods": modes.periods,
            "frequencies": 1 / modes.periods,
            "mass_percent_x": 100 * modes.mass_ratios[:, 0],
            "mass_percent_y": 100 * modes.mass_ratios[:, 1],
        }


def combined(peaks, periods, damping):
    return {f"{r}.{name}": combine(v, periods, damping, r.lower()) for r in RULES for name, v in peaks.items()}


def el_centro_accelerations(corpus, data, periods):
    time, ground = np.loadtxt(corpus / "records" / data["record"]["file"]).T
    peaks = []
    for omega in 2 * np.pi / periods:
        response = signal.lsim(([1], [1, 2 * data["damping"] * omega, omega**2]), ground * data["g"], time)[1]
        peaks.append(np.abs(response).max() * omega**2)
    return np.array(peaks)


def test_bathe_and_wilson_frame(corpus):
    frame = Frame(problem(corpus, 1))
    assert_all_answers(frame.case, {"omega_squared": (2 * np.pi / find_modes(frame.system, frame.masses).periods) ** 2})


def test_csi_seven_storey_frame(corpus):
    frame = Frame(problem(corpus, 2))
    loads = frame.sticks.at({(frame.nodes[name], UX): f for name, f in frame.case["static_forces_x"].items()})
    static = frame.outputs(frame.system.solve(loads.reshape(-1, 1)))
    assert_all_answers(frame.case, frame.dynamics() | {f"static.{name}": abs(value) for name, value in static.items()})


@pytest.mark.parametrize("number", [3, 4], ids=["two storeys with off-centre mass", "braced L-shaped building"])
def test_csi_space_frames(corpus, number):
    frame = Frame(problem(corpus, number))
    assert_all_answers(frame.case, frame.dynamics())


def test_csi_planar_shear_walls(corpus):
    case = problem(corpus, 5)
    data, tops = case["model"], []
    for wall in case["model"]["cases"]:
        rows, size = 8 * wall["storeys"], data["storey_height"] / 8
        columns = round(wall["length"] / size)
        grid = np.arange((rows + 1) * (columns + 1)).reshape(rows + 1, -1)
        points = [(c * size, 0, r * size) for r in range(rows + 1) for c in range(columns + 1)]
        floors = [Diaphragm(grid.size + s, grid[8 * s + 8]) for s in range(wall["storeys"])]
        points += [(0, 0, data["storey_height"] * (s + 1)) for s in range(wall["storeys"])]
        restrained = np.zeros((len(points), 6), bool)
        restrained[grid[0]] = True
        cells = np.stack([grid[:-1, :-1], grid[:-1, 1:], grid[1:, 1:], grid[1:, :-1]], axis=-1).reshape(-1, 4)
        shells = Shells(cells, *(np.full(len(cells), float(data[key])) for key in ("thickness", "E", "poisson")))
        none = Frames(np.zeros((0, 2), int), np.zeros((0, 3)), *[np.zeros(0)] * 6, np.zeros((0, 12), bool))
        loads = np.zeros((restrained.size, 1))
        loads[6 * floors[-1].master] = data["top_force"]
        moved = System(Model(np.array(points, float), restrained, none, shells, tuple(floors))).solve(loads)
        tops.append(moved[6 * floors[-1].master, 0])
    assert_all_answers(case, {"top_displacement": tops})


def test_aisc_design_guide_25_sway_columns(corpus):
    case = problem(corpus, 6)
    data, ours = case["model"], {}
    for name, top_support in (("free", [False] * 6), ("guided", [False] * 4 + [True, False])):
        sticks = Sticks(planar=True)
        base, top = sticks.node((0, 0, 0), FIXED), sticks.node((0, 0, data["length"]), top_support)
        sticks.member(base, top, segments=2, EA=data["E"] * data["A"], EIy=data["E"] * data["I"])
        loads = sticks.at({(top, UX): data["lateral_force"]}).reshape(-1, 1)
        for compression in data["axial_compression"]:
            system = System(sticks.model(), tension=np.full(2, -compression))
            moved = system.solve(loads)[:, 0]
            ours.setdefault(f"{name}.sway", []).append(moved[6 * top])
            ours.setdefault(f"{name}.base_moment", []).append(abs(system.nodal_forces(moved)[0][0, 0, 4]))
    assert_all_answers(case, ours)


def test_timoshenko_portal_buckling(corpus):
    frame = Frame(problem(corpus, 7))
    loads = frame.sticks.at({(frame.nodes[name], UZ): -1 for name in frame.case["buckling"]["unit_downward_force_at"]})
    tension = end_forces(frame.system.model, frame.system.solve(loads.reshape(-1, 1)))[:, 6, 0]
    assert_all_answers(frame.case, {"critical_force_per_column": frame.system.buckling_factor(tension)})


def test_chopra_five_storey_shear_frame(corpus):
    case = problem(corpus, 11)
    data = case["model"]
    (sticks, nodes, masses), height = shear_frame(data), data["storey_height"]
    modes = find_modes(System(sticks.model()), masses)
    moved = modes.peak_displacements(0, el_centro_accelerations(corpus, data, modes.periods))
    shears = end_forces(sticks.model(), moved)[:, 8]
    peaks = {
        "base_shear": shears[0],
        "top_storey_shear": shears[-1],
        "base_moment": shears.sum(axis=0) * height / 12,
        "roof": moved[6 * nodes[-1]],
    }
    assert_all_answers(case, combined(peaks, modes.periods, data["damping"]) | {"modal_base_shear": abs(shears[0])})


def test_chopra_one_storey_torsion(corpus):
    case = problem(corpus, 12)
    data = case["model"]
    sticks, roof, masses = eccentric_storey(data)
    modes = find_modes(System(sticks.model()), masses)
    omega = 2 * np.pi / modes.periods
    moved = modes.peak_displacements(1, el_centro_accelerations(corpus, data, modes.periods))
    shears = end_forces(sticks.model(), moved)[:, 8]
    peaks = {
        "uy": 12 * moved[6 * roof + UY],
        "edge_twist": 12 * moved[6 * roof + RZ] * data["plan"][0] / 2,
        "base_shear": shears[0],
        "base_torque": masses[roof, RZ] * omega**2 * moved[6 * roof + RZ],
        "frame_B_shear": shears[1],
    }
    assert_all_answers(case, combined(peaks, modes.periods, data["damping"]) | {"omega": omega})
