"""Walls that are weight in the analysis, and yet harm the frame."""

import pytest
import shapely

from buildings import LEVELS, YS, check, concrete_frame
from samples.builder import CONCRETE, placed, wall

BRICK = "Bata merah"


def bay(heights=(0, 2.2), gap=0.0, material=BRICK, openings=()):
    """In a bay whose columns are 2.9 m high below the beam."""
    return wall(f"D {heights}", (0.25 + gap, 0), (5.75 - gap, 0), heights, 0.15, openings, material=material)


@pytest.mark.parametrize("degrees", [0, 30])
@pytest.mark.parametrize(
    "walls", [[bay()], [bay(material=CONCRETE)], [bay((0, 2.9), openings=[shapely.box(0.05, 1.8, 5.45, 2.6)])]]
)
def test_a_wall_that_leaves_less_than_half_of_a_column_free_is_a_warning(walls, degrees):
    checked = check(placed(concrete_frame() + walls, degrees))
    assert [checked.blames("model.short-column", f"K {i}/0/1") for i in range(3)] == [True, True, False]


@pytest.mark.parametrize(
    "walls",
    [
        [bay((0, 2.9))],
        [bay((0, 1.0))],
        [bay(gap=0.04)],
        [bay(), bay((2.2, 2.9))],
        [bay(material="Gypsum")],
        [bay((0, 2.9), openings=[shapely.box(1, 1.8, 4, 2.6)])],
    ],
)
def test_a_full_low_parted_or_light_wall_is_none(walls):
    assert not check(concrete_frame() + walls).findings("model.short-column")


def test_infill_that_is_named_for_its_plaster_still_makes_an_open_storey_soft():
    def infilled(material):
        walls = [
            wall(f"D {x}/{y}/{z}", (x, y + 0.25), (x, y + 4.75), (z, z + 2.9), 0.15, material=material)
            for x in (0, 12)
            for y in YS[:-1]
            for z in LEVELS[1:-1]
        ]
        return check(concrete_frame() + walls)

    plastered, brick = infilled("Plaster"), infilled(BRICK)
    assert plastered.findings("irregularity.soft-storey")
    assert plastered.weights == pytest.approx(brick.weights)
