"""No pass hangs on a modelling choice that the project leaves open."""

import shapely

from buildings import LEVELS, STEEL, STEEL_FRAME, XS, YS, changed, check, in_storey
from ifcquake.geometry.sections import i_outline
from samples.builder import frame, rectangle

ONE = (0.0, 3.5)


def test_a_precast_frame_is_a_moment_frame_only_if_its_joints_are_said_to_be_rigid():
    stout = frame(XS, YS, ONE, rectangle(0.6, 0.6), rectangle(0.3, 0.6), 0.12)
    prisms = changed(stout, in_storey(1, "IfcBeam"), material="Precast concrete fc 30")
    rigid, pinned = (check(prisms, f"modelling.precast_joints={joints}", levels=ONE) for joints in ("rigid", "pinned"))
    unsaid = check(prisms, levels=ONE)
    assert (rigid.verdict, pinned.verdict, unsaid.verdict) == ("pass", "fail", "incomplete")
    assert "modelling.precast_joints: rigid" in unsaid.findings("system.moment-frame")[0].message


def test_a_limit_on_the_period_that_only_fixed_bases_meet_is_not_checked():
    tube = shapely.box(-0.2, -0.2, 0.2, 0.2).difference(shapely.box(-0.184, -0.184, 0.184, 0.184))
    prisms = frame(XS, YS, LEVELS, tube, i_outline(0.2, 0.6, 0.011, 0.017), 0.12, STEEL)
    old = (STEEL_FRAME, "code=sni-1726-2002", "site.zone=5", "site.soil=hard", "building.importance=1")
    fixed, pinned = (check(prisms, *old, f"modelling.steel_bases={bases}") for bases in ("fixed", "pinned"))
    assert fixed.period("x") < 0.16 * 3 < pinned.period("x")
    assert (fixed.verdict, pinned.verdict) == ("pass", "fail")
    assert {(f.rule, f.status) for f in check(prisms, *old).findings("")} == {("period.limit", "not_checked")}
