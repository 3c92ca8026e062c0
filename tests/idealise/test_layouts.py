"""Common ways of building, each against a closed form or against the same building drawn plainly."""

import math
from dataclasses import replace

import pytest
import shapely

import ifcquake
from buildings import (
    H300,
    LEVELS,
    STEEL,
    STEEL_FRAME,
    WF150,
    WF400,
    XS,
    YS,
    changed,
    check,
    concrete_frame,
    diagonal,
    in_storey,
    steel_frame,
    without,
    x_braces,
)
from samples.builder import bar, frame, placed, plate, rectangle, space, to_ifc, wall

BRACED = "building.system={x: steel-special-moment-frame, y: steel-special-concentric-brace}"
FIXED = "modelling.steel_bases=fixed"
E30, G = 4700e6 * 30**0.5, 9.80665
PLAN = shapely.box(-0.25, -0.25, 12.25, 10.25)


def renamed(prisms, prefix):
    return [replace(prism, name=prefix + prism.name) for prism in prisms]


def test_a_floor_weighs_its_slab_beams_half_its_columns_and_its_finishes():
    slab, beams = 12.5 * 10.5 * 0.12, 0.3 * 0.48 * (6 * 5.5 + 6 * 4.5)
    columns, finishes = 9 * 0.25 * (3.5 - 0.12), 1.5 * 12.5 * 10.5
    typical, roof = (24 * (slab + beams + share * columns) + finishes for share in (1, 0.5))
    assert check(concrete_frame()).weights == pytest.approx([typical, typical, roof], rel=1e-3)


@pytest.mark.parametrize(
    ("name", "seismic"), [("Gudang ringan", 6.0 / 4), ("Heavy storage", 11.97 / 4), ("Ruang kelas", 0)]
)
def test_a_storage_room_adds_a_quarter_of_its_live_load_and_moves_the_centre_of_mass(name, seismic):
    bare, used = check(concrete_frame()), check([*concrete_frame(), space(name, shapely.box(6, 0, 12, 10), 3.5)])
    assert used.weights[0] - bare.weights[0] == pytest.approx(60 * seismic, abs=1e-3)
    assert used.structure["storeys"][0]["centre_of_mass_m"] == pytest.approx(
        [6 + 3 * 60 * seismic / used.weights[0], 5]
    )


def test_the_architects_model_adds_its_rooms_and_walls_but_not_its_copy_of_the_frame():
    partition = wall("bata", (1, 2), (5, 2), (3.5, 6.88), 0.1, material="Bata merah")
    rooms = [space("Gudang", shapely.box(6, 0, 12, 10), 3.5), partition]
    both = check(concrete_frame(), others=[to_ifc(concrete_frame() + rooms, LEVELS, salt="architect")])
    assert sum(both.weights) - sum(check(concrete_frame()).weights) == pytest.approx(90 + 4 * 3.38 * 0.1 * 17, rel=1e-3)


def test_columns_with_stiff_beams_sway_as_a_shear_building():
    checked = check(
        frame((0, 20), (0, 20), (0, 4), rectangle(0.3, 0.3), rectangle(0.3, 0.6), 0.2),
        levels=(0, 4),
        overrides=[{"select": "IfcBeam", "section": "3000x3000"}],
    )
    flexibility = 4**3 / (12 * 0.7 * E30 * 0.3**4 / 12) + 4 / (E30 / 2.4 * 0.09 * 5 / 6)
    assert checked.period("x") == pytest.approx(
        2 * math.pi * (checked.weights[0] * 1e3 / G * flexibility / 4) ** 0.5, rel=0.01
    )


def test_a_ground_slab_or_tie_beams_become_the_base():
    stumps = [bar("IfcColumn", f"S {x}/{y}", (x, y, -1.5), (x, y, 0), rectangle(0.5, 0.5)) for x in XS for y in YS]
    ties = placed([prism for prism in concrete_frame() if in_storey(1, "IfcBeam")(prism)], 0, (0, 0, -3.5))
    for ground in ([plate("IfcSlab", "ground", PLAN, 0.0, 0.15)], renamed(ties, "T")):
        checked = check(concrete_frame() + stumps + ground)
        assert checked.structure["base_m"] == 0
        assert checked.periods == pytest.approx(check(concrete_frame()).periods)
    assert check(concrete_frame() + stumps).structure["base_m"] == -1.5


def test_a_named_base_leaves_the_basement_out():
    upper = check(concrete_frame((3.5, 7.0, 10.5)), "building.base=3.5 m")
    assert check(concrete_frame(), "building.base=Lantai 2").periods == pytest.approx(upper.periods)


def test_a_stepped_base_holds_each_column_on_its_own_footing():
    uphill = [f"K 2/{j}/1" for j in range(3)]
    short = [bar("IfcColumn", f"short {y}", (12, y, 1.5), (12, y, 3.5), rectangle(0.5, 0.5)) for y in YS]
    pads = [
        plate("IfcFooting", f"F {x}/{y}", shapely.box(x - 1, y - 1, x + 1, y + 1), 1.5 * (x == 12), 0.5)
        for x in XS
        for y in YS
    ]
    checked = check(without(concrete_frame(), *uphill) + short + pads)
    assert checked.findings("model.") == []
    assert checked.structure["storeys"][0]["centre_of_rigidity_m"][0] > 8


def test_a_column_on_a_transfer_beam_is_analysed_and_named():
    checked = check(without(concrete_frame(), "K 1/0/1"))
    assert checked.structure["connected_share"] == 1
    assert checked.blames("model.transfer", "K 1/0/2")


def test_a_mezzanine_is_a_floor_of_its_own():
    tall = concrete_frame((0, 7.0, 10.5))
    mezzanine = [
        p
        for p in frame((0, 6), YS, (0, 3.5), rectangle(0.5, 0.5), rectangle(0.3, 0.6), 0.12)
        if p.ifc_class != "IfcColumn"
    ]
    checked = check(tall + renamed(mezzanine, "M"))
    assert [storey["elevation_m"] for storey in checked.structure["storeys"]] == [3.5, 7.0, 10.5]
    assert checked.findings("model.") == []


def test_buildings_that_stand_apart_are_analysed_apart():
    low = concrete_frame((0, 3.5))
    both = check(concrete_frame() + renamed(placed(low, 0, (12.6, 0, 0)), "B"))
    alone = [check(prisms).periods[0] for prisms in (concrete_frame(), low)]
    assert [structure["modes"][0]["period_s"] for structure in both.document["structures"]] == pytest.approx(alone)


@pytest.mark.parametrize(("width", "ratios"), [(1.0, [4.0]), (2.0, [])])
def test_a_narrow_link_between_wings_is_not_taken_as_rigid_in_silence(width, ratios):
    wing = concrete_frame((0, 3.5))
    link = plate("IfcSlab", "link", shapely.box(12.25, 4, 15.75, 4 + width), 3.5, 0.12)
    checked = check([*wing, *renamed(placed(wing, 0, (16, 0, 0)), "B"), link])
    assert [finding.value for finding in checked.findings("model.diaphragm-span")] == pytest.approx(ratios)


def test_towers_on_one_podium_are_each_checked_for_torsion():
    podium = frame((0, 6, 12, 18, 24, 30), YS, (0, 3.5), rectangle(0.5, 0.5), rectangle(0.3, 0.6), 0.12)
    tower = concrete_frame((3.5, 7.0, 10.5))
    gable = [wall(f"W{z}", (30, 0.25), (30, 4.75), (z, z + 2.9), 0.2) for z in (0, 3.5, 7)]
    prisms = podium + renamed(tower, "A") + renamed(placed(tower, 0, (18, 0, 0)), "B")
    for extra, status in (([], "pass"), (gable, "fail")):
        findings = check(prisms + extra).findings("irregularity.torsion", "pass", "fail")
        assert [f.status for f in findings if (f.storey, f.direction) == ("Lantai 4", "y")] == [status]


def test_a_flat_slab_bends_as_a_frame_but_is_no_special_one():
    flat = frame(XS, YS, LEVELS, rectangle(0.5, 0.5), None, 0.25)
    checked = check(flat)
    assert checked.structure["connected_share"] == 1
    assert checked.period("x") > check(concrete_frame()).period("x")
    assert [finding.direction for finding in checked.findings("system.moment-frame")] == ["x", "y"]
    assert check(flat, "building.system=concrete-intermediate-moment-frame").findings("system.moment-frame") == []


def test_beams_that_run_one_way_make_a_moment_frame_that_way_only():
    checked = check([prism for prism in concrete_frame() if not prism.name.startswith("BY")])
    assert [finding.direction for finding in checked.findings("system.moment-frame")] == ["y"]


def test_pinned_beams_make_no_moment_frame():
    checked = check(steel_frame((0, 3.5)), STEEL_FRAME, FIXED, overrides=[{"select": "IfcBeam", "releases": "both"}])
    assert len(checked.findings("system.moment-frame")) == 2


def chevrons(gap):
    return [
        diagonal(f"V {x}/{foot}/{z}", (x, foot, z - 0.32 * (z > 0)), (x, head, z + 3.5 - 0.32))
        for z in LEVELS[:-1]
        for x in (0, 12)
        for foot, head in ((0, 2.5 - gap / 2), (5, 2.5 + gap / 2))
    ]


@pytest.mark.parametrize(("braces", "linked"), [(x_braces(), False), (chevrons(0), False), (chevrons(1.0), True)])
def test_only_braces_with_links_are_eccentric(braces, linked):
    checked = check(steel_frame() + braces, BRACED, FIXED, "building.system.y=steel-eccentric-brace")
    assert checked.findings("model.") == []
    assert (checked.findings("system.") == []) == linked


@pytest.mark.parametrize(("section", "working"), [(rectangle(0.08, 0.08), 2), (rectangle(0.03, 0.03), 1)])
def test_x_braces_give_a_pinned_frame_their_axial_stiffness_and_slender_ones_half(section, working):
    braces = [brace for brace in x_braces(section=section) if brace.name.endswith("/1")]
    stiff = [{"select": "IfcColumn", "section": "600x600"}, {"select": "IfcBeam, Name=/^BY/", "releases": "both"}]
    checked = check(steel_frame((0, 3.5)) + braces, BRACED, "modelling.steel_bases=pinned", overrides=stiff)
    stiffness = 2 * working * 200e9 * section.area * 5**2 / math.hypot(5, 3.5) ** 3
    assert checked.period("y") == pytest.approx(
        2 * math.pi * (checked.weights[0] * 1e3 / G / stiffness) ** 0.5, rel=0.01
    )


def test_posts_in_roof_trusses_make_no_storey():
    prisms = steel_frame((0, 4.0), slabs=None)
    for y in YS:
        prisms += [bar("IfcBeam", f"R {y}/{x}", (x, y, 4.0), (6, y, 6.6), WF150, material=STEEL) for x in (0, 12)]
        prisms.append(bar("IfcColumn", f"post {y}", (6, y, 4.0), (6, y, 6.6), WF150, material=STEEL))
    prisms = without(prisms, *(f"K 1/{j}/1" for j in range(3)))
    prisms.append(bar("IfcBeam", "ridge", (6, 0, 6.6), (6, 10, 6.6), WF150, material=STEEL))
    checked = check(prisms, STEEL_FRAME, FIXED, "loads.floor_weight=0.3 kN/m2", levels=(0, 4.0))
    assert [storey["elevation_m"] for storey in checked.structure["storeys"]] == [4.0]
    assert checked.findings("model.transfer") == []


class TestDoubtedDefaults:
    """This frame meets its drift limit with fixed bases only."""

    LEVELS = (0, 4.5, 8.0)
    SITE = (STEEL_FRAME, "site.Ss=0.9", "site.S1=0.35")

    def frame(self):
        return frame(XS, YS, self.LEVELS, H300, WF400, 0.12, STEEL)

    def verdicts(self, prisms):
        choices = ((), (FIXED,), ("modelling.steel_bases=pinned",))
        return [check(prisms, *self.SITE, *choice, levels=self.LEVELS) for choice in choices]

    def test_a_pass_that_needs_fixed_bases_waits_for_the_project_to_say_so(self):
        unsaid, fixed, pinned = self.verdicts(self.frame())
        assert [unsaid.verdict, fixed.verdict, pinned.verdict] == ["incomplete", "pass", "fail"]
        assert "modelling.steel_bases: fixed" in unsaid.findings("drift.")[0].message
        assert unsaid.periods == fixed.periods

    def test_so_does_one_on_concrete_pedestals(self):
        pedestals = [
            bar("IfcColumn", f"P {x}/{y}", (x, y, -0.8), (x, y, 0), rectangle(0.7, 0.7)) for x in XS for y in YS
        ]
        assert [checked.verdict for checked in self.verdicts(self.frame() + pedestals)] == [
            "incomplete",
            "pass",
            "fail",
        ]

    def test_precast_joints_are_doubted_too(self):
        precast = changed(
            concrete_frame(), lambda prism: prism.ifc_class == "IfcBeam", material="Precast concrete fc 30"
        )
        assert "modelling.precast_joints: rigid" in check(precast).findings("drift.")[0].message
        assert check(precast, "modelling.precast_joints=rigid").verdict == "pass"


class TestOverrides:
    def test_one_that_matches_nothing_is_an_error(self):
        with pytest.raises(ifcquake.InputError, match="matches no element"):
            check(concrete_frame(), overrides=[{"select": "IfcWall", "role": "ignore"}])

    def test_a_section_is_as_good_as_drawing_it(self):
        drawn = check(frame(XS, YS, LEVELS, rectangle(0.5, 0.5), rectangle(0.4, 0.7), 0.12))
        given = check(concrete_frame(), overrides=[{"select": "IfcBeam", "section": "400x700"}])
        assert given.periods == pytest.approx(drawn.periods, rel=1e-3)

    def test_a_stronger_concrete_shortens_the_period_by_the_fourth_root(self):
        stronger = check(concrete_frame(), overrides=[{"select": "IfcElement", "material": "fc 60"}])
        assert stronger.periods == pytest.approx([period / 2**0.25 for period in check(concrete_frame()).periods])

    def test_a_stiffness_factor_replaces_the_packs(self):
        picked = check(concrete_frame(), overrides=[{"select": "IfcBeam", "stiffness": 0.5}])
        assert picked.periods == pytest.approx(check(concrete_frame(), "stiffness.beam=0.5").periods)

    @pytest.mark.parametrize(
        ("select", "load", "added"),
        [
            ('Name="Pelat 1"', "2 kN/m2", 2 * PLAN.area),
            ('Name="BX 1/0/1"', "10 kN/m", 55),
            ('Name="BX 1/0/1"', "7 kN", 7),
        ],
    )
    def test_a_load_is_added_to_its_floor(self, select, load, added):
        loaded = check(concrete_frame(), overrides=[{"select": select, "load": load}])
        assert loaded.weights[0] - check(concrete_frame()).weights[0] == pytest.approx(added)

    def test_pinned_supports_lengthen_the_period(self):
        pinned = check(concrete_frame(), overrides=[{"select": "IfcColumn", "supports": "pinned"}])
        assert pinned.period("x") > 1.3 * check(concrete_frame()).period("x")
