"""What the analysis leaves out of a model is told."""

from dataclasses import replace

import pytest
import shapely

from buildings import LEVELS, XS, YS, check, concrete_frame
from samples.builder import frame, plate, rectangle, space, wall


def tank(ifc_class="IfcTank", side=4.0, foot=LEVELS[-1], x=1.0):
    plan = shapely.box(x, 1, x + side, 1 + side)
    return plate(ifc_class, "Tandon air", plan, foot + side / 2, side / 2, material=None)


@pytest.mark.parametrize("ifc_class", ["IfcTank", "IfcBuildingElementProxy"])
def test_a_large_tank_on_the_roof_cannot_pass_until_it_is_weighed(ifc_class):
    prisms = [*concrete_frame(), tank(ifc_class)]
    checked = check(prisms)
    assert (checked.verdict, checked.blames("model.tank", "Tandon air")) == ("incomplete", True)
    assert "314 kN" in checked.findings("model.tank")[0].message  # 32 m3 of water
    assert check(prisms, overrides=[{"select": ifc_class, "load": "320 kN"}]).verdict == "pass"


@pytest.mark.parametrize("more", [{"side": 1.0}, {"foot": 0.0}, {"x": 30.0}])
def test_a_tank_that_is_small_on_the_ground_or_elsewhere_needs_nothing(more):
    assert check([*concrete_frame(), tank(**more)]).verdict == "pass"


def test_a_base_that_is_set_above_an_open_storey_is_told_but_not_one_above_a_basement():
    corners = [(0, 0), (12, 0), (12, 10), (0, 10)]
    basement = [wall(f"D {i}", corners[i - 1], corners[i], (0, 2.9), 0.25) for i in range(4)]
    assert check(concrete_frame(), "building.base=Lantai 2").blames("model.base-raised", "K 1/1/1")
    assert not check(concrete_frame() + basement, "building.base=Lantai 2").findings("model.base-raised")
    assert not check(concrete_frame(), "building.base=Lantai 1").findings("model.base-raised")


def test_floors_that_are_drawn_as_thin_surfaces_cannot_pass_until_they_are_given_a_thickness():
    prisms = frame(XS, YS, LEVELS, rectangle(0.5, 0.5), rectangle(0.3, 0.6), 0.01)
    checked = check(prisms)
    assert (checked.verdict, checked.blames("model.deck-weight", "Pelat 1")) == ("incomplete", True)
    assert check(prisms, overrides=[{"select": "IfcSlab", "section": "120 mm"}]).verdict == "pass"


def test_a_load_on_a_marker_as_small_as_a_fixing_counts():
    marked = check([*concrete_frame(), tank(side=0.1)], overrides=[{"select": "IfcTank", "load": "400 kN"}])
    assert marked.weights[-1] - check(concrete_frame()).weights[-1] == pytest.approx(400, abs=0.1)


def test_the_assumptions_name_stiffness_overrides_and_stores_without_a_solid():
    store = replace(space("Gudang berat", shapely.box(0, 0, 12, 10), 3.5), body="none")
    notes = check([*concrete_frame(), store], overrides=[{"select": "IfcBeam", "stiffness": 2}]).result.assumptions
    assert "Stiffness set by overrides, as a share of gross: 2 (36 elements)." in notes
    assert [note for note in notes if "without a solid" in note and "heavy-storage" in note]
