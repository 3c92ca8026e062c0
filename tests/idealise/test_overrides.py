"""Each override does what drawing the building that way would do."""

import math
from functools import cache

import pytest
import shapely

from buildings import bay_walls, changed, check, concrete_frame, in_storey, steel_frame, without, x_braces
from ifcquake import InputError
from samples.builder import frame, global_id, rectangle, space

E30, G = 4700e6 * 30**0.5, 9.80665


@cache
def clean():
    return check(concrete_frame())


def overridden(prisms, select, **keys):
    return check(prisms, overrides=[{"select": select, **keys}])


def assert_same(checked, drawn):
    assert checked.weights == pytest.approx(drawn.weights, rel=1e-3)
    assert checked.periods == pytest.approx(drawn.periods, rel=1e-3)


def of_class(name):
    return lambda prism: prism.ifc_class == name


def test_an_ignored_element_is_as_if_it_were_not_drawn():
    assert_same(overridden(concrete_frame() + bay_walls(), "IfcWall", role="ignore"), clean())


@pytest.mark.parametrize("role", ["weight", "infill"])
def test_a_wall_that_is_only_weight_adds_no_stiffness(role):
    prisms = concrete_frame() + bay_walls(material="Brick")
    heavy = check(prisms, "materials.masonry.unit_weight=24 kN/m3")
    assert_same(overridden(concrete_frame() + bay_walls(), "IfcWall", role=role), heavy)


def test_masonry_made_to_bear_stiffens_the_frame():
    checked = overridden(concrete_frame() + bay_walls(material="Brick"), "IfcWall", role="wall")
    assert checked.role("D 0/1")["status"] == "analysed"
    assert checked.period("x") < 0.7 * clean().period("x")


def test_a_tension_brace_has_half_of_the_axial_stiffness():
    prisms = steel_frame() + x_braces()
    ties = overridden(prisms, "IfcMember", role="tension-brace")
    assert_same(ties, overridden(prisms, "IfcMember", stiffness=0.5))
    assert ties.period("y") > 1.1 * check(prisms).period("y")


def test_a_material_replaces_the_models():
    checked = overridden(concrete_frame(), "IfcElement", material="K-225")
    assert checked.periods == pytest.approx([period * (30 / 18.675) ** 0.25 for period in clean().periods])


def test_a_section_replaces_the_drawn_one():
    def beams(section):
        return frame((0, 6, 12), (0, 5, 10), (0, 3.5, 7, 10.5), rectangle(0.5, 0.5), section, 0.12)

    assert_same(
        overridden(beams(rectangle(0.3, 0.6)), "IfcBeam", section="250x450"), check(beams(rectangle(0.25, 0.45)))
    )


def test_a_thickness_replaces_a_walls():
    checked = overridden(concrete_frame() + bay_walls(0.2), "IfcWall", section="300 mm")
    assert_same(checked, check(concrete_frame() + bay_walls(0.3)))


@pytest.mark.parametrize(
    ("select", "keys", "sway"),
    [
        ("IfcBeam", {"releases": "none"}, 12),
        ("IfcBeam", {"releases": "both"}, 3),
        ("IfcColumn", {"releases": "start"}, 3),
        ("IfcColumn", {"releases": "end"}, 3),
        ("IfcColumn", {"supports": "pinned"}, 3),
        ("IfcColumn", {"supports": "fixed"}, 12),
        ("IfcColumn", {"stiffness": 0.35}, 6),
    ],
)
def test_releases_supports_and_stiffness_give_the_closed_form_period(select, keys, sway):
    checked = check(
        frame((0, 20), (0, 20), (0, 4), rectangle(0.3, 0.3), rectangle(0.3, 0.6), 0.2),
        levels=(0, 4),
        overrides=[{"select": "IfcBeam", "section": "3000x3000"}, {"select": select, **keys}],
    )
    flexibility = 4**3 / (sway * 0.7 * E30 * 0.3**4 / 12) + 4 / (E30 / 2.4 * 0.09 * 5 / 6)
    expected = 2 * math.pi * (checked.weights[0] * 1e3 / G * flexibility / 4) ** 0.5
    assert checked.period("x") == pytest.approx(expected, rel=0.01)


def test_a_building_without_supports_is_not_analysed():
    checked = overridden(concrete_frame(), "IfcColumn", supports="none")
    assert not checked.structure["analysed"]
    assert checked.verdict != "pass"


@pytest.mark.parametrize(
    ("name", "load", "kilonewtons"),
    [("Pelat 2", "2 kN/m2", 2 * 12.5 * 10.5), ("BX 1/0/2", "10 kN/m", 55), ("BX 1/0/2", "2000 kg", 2 * G)],
)
def test_a_load_is_added_to_its_own_floor(name, load, kilonewtons):
    checked = overridden(concrete_frame(), global_id(name), load=load)
    added = [after - before for after, before in zip(checked.weights, clean().weights, strict=True)]
    assert added == pytest.approx([0, kilonewtons, 0], abs=0.01)


def test_a_use_replaces_a_rooms_name():
    plan = shapely.box(0, 0, 6, 5)
    checked = overridden([*concrete_frame(), space("R 12", plan, 3.5)], "IfcSpace", use="gudang ringan")
    assert_same(checked, check([*concrete_frame(), space("Gudang ringan", plan, 3.5)]))
    assert checked.weights[0] > clean().weights[0]


def test_a_later_override_wins_key_by_key():
    overrides = [
        {"select": "IfcColumn", "material": "fc 20", "stiffness": 0.1},
        {"select": "IfcColumn", "stiffness": 0.7},
    ]
    drawn = changed(concrete_frame(), of_class("IfcColumn"), material="fc 20")
    assert_same(check(concrete_frame(), overrides=overrides), check(drawn))


def test_a_selector_picks_by_name():
    checked = overridden(concrete_frame(), r"IfcColumn, Name=/K.*1$/", material="fc 20")
    assert_same(checked, check(changed(concrete_frame(), in_storey(1), material="fc 20")))


def test_an_ignored_column_leaves_the_same_findings_as_a_missing_one():
    checked = overridden(concrete_frame(), global_id("K 1/1/1"), role="ignore")
    missing = check(without(concrete_frame(), "K 1/1/1"))
    assert [f.rule for f in checked.findings("model.")] == [f.rule for f in missing.findings("model.")] != []


@pytest.mark.parametrize(
    ("select", "keys", "words"),
    [
        ("IfcWall", {"role": "weight"}, "matches no element"),
        (global_id("absent"), {"role": "weight"}, "matches no element"),
        ("IfcColumn, Name=", {"role": "weight"}, "not a valid selector"),
        ("IfcColumn", {"role": "slab"}, "does not have the shape of a slab"),
        ("IfcSlab", {"section": "400x600"}, "does not fit"),
        ("IfcColumn", {"section": "200 mm"}, "does not fit"),
        ("IfcColumn", {"material": "cheese"}, "not a known material"),
        ("IfcColumn", {"material": "fc 300"}, "not a known material"),
        ("IfcSlab", {"load": "2 m"}, "not a load"),
        ("IfcSlab", {"use": "heavy-storage"}, "a use is for spaces"),
    ],
)
def test_an_override_that_cannot_apply_is_refused(select, keys, words):
    with pytest.raises(InputError, match=words):
        overridden(concrete_frame(), select, **keys)


@pytest.mark.parametrize(
    ("body", "keys", "words"),
    [
        ("none", {"use": "heavy-storage"}, "a use is for spaces"),
        ("none", {"load": "5 kN/m2"}, "solid to carry the load"),
        ("extruded", {"load": "5 kN/m"}, "cannot take a load in kN/m"),
    ],
)
def test_a_load_that_would_be_lost_is_refused(body, keys, words):
    room = changed([space("R1", shapely.box(0, 0, 12, 10), 3.5)], bool, body=body)
    with pytest.raises(InputError, match=words):
        overridden(concrete_frame() + room, "IfcSpace", **keys)
