import json
import shutil
from pathlib import Path

import pytest

from buildings import PROJECT
from samples.builder import frame, rectangle, to_ifc

WAIVER = {
    "rule": "drift.design",
    "bound": "200 mm",
    "reason": "Braces follow in [red]phase 2",
    "approver": "The engineer of record",
}


@pytest.fixture
def shaky(cli):
    def run(*arguments, waivers=(), Ss=2.0):
        prisms = frame((0, 6), (0, 6), (0, 4), rectangle(0.3, 0.3), rectangle(0.25, 0.4), 0.15)
        Path("shaky.ifc").write_text(to_ifc(prisms, (0, 4)).to_string())
        site = {"site": {"Ss": Ss, "S1": 0.7, "class": "SD"}, "building": PROJECT["building"] | {"risk_category": "IV"}}
        Path("ifcquake.yaml").write_text(json.dumps(PROJECT | site | {"waivers": list(waivers)}))
        return cli("check", "shaky.ifc", *arguments)

    return run


def drifts(run):
    return [(f["status"], bool(f["waiver"])) for f in run.result["findings"] if f["rule"] == "drift.design"]


def test_a_waived_failure_passes_and_stays_visible(shaky):
    assert shaky().code == 1
    run = shaky(waivers=[WAIVER | {"expires": "2999-01-31"}])
    assert (run.code, drifts(run)) == (0, [("fail", True)] * 2)
    assert "Waived: 2 failures" in run.result["covers"]
    assert "Waived by The engineer of record up to 200 mm, until 2999-01-31: Braces follow in [red]phase 2" in " ".join(
        run.out.split()
    )
    assert "The design drift is" in run.out


@pytest.mark.parametrize(
    ("change", "state"),
    [
        ({"bound": "3,1 cm"}, "exceeded"),
        ({"expires": "2020-01-31"}, "expired"),
        ({"storey": "Lantai 9"}, "unused"),
        ({"rule": "drift.desing"}, "unused"),
    ],
)
def test_a_stale_waiver_waives_nothing_and_is_reported(shaky, change, state):
    run = shaky(waivers=[WAIVER | change])
    assert (run.code, [waiver["state"] for waiver in run.result["waivers"]]) == (1, [state])
    assert "is stale" in run.out


def test_a_waiver_holds_only_in_its_place_and_never_for_what_is_not_checked(shaky):
    run = shaky(waivers=[WAIVER | {"direction": "X", "storey": "lantai 2"}])
    assert (run.code, drifts(run)) == (1, [("fail", True), ("fail", False)])
    assert shaky("--set", "site.Ss=", waivers=[WAIVER]).code == 3


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"approver": " "}, "'approver' is missing"),
        ({"bound": "80"}, "has no unit"),
        ({"expires": "01/02/2027"}, "year first"),
    ],
)
def test_a_faulty_waiver_is_refused(shaky, change, words):
    run = shaky(waivers=[WAIVER | change])
    assert run.code == 2
    assert words in run.error


def test_against_a_baseline_only_what_is_new_or_worse_fails(shaky):
    shaky()
    shutil.copy("ifcquake-out/result.json", "baseline.json")
    same = shaky("--baseline", "baseline.json")
    assert (same.code, same.result["verdict"]) == (0, "fail")
    assert shaky("--baseline", "baseline.json", Ss=1.9).code == 0
    worse = shaky("--baseline", "baseline.json", "--set", "loads.roof_superimposed_dead=2 kN/m2")
    assert worse.code == 1
    assert "New or worse since the baseline: 2" in worse.out
    assert shaky("--baseline", "baseline.json", "--set", "site.Ss=").code == 3


def test_a_scenario_that_gets_worse_cannot_hide_behind_the_worst(shaky):
    def scenarios(stiffness):
        shares = {"ruin": 0.2, "worn": stiffness}
        lines = {name: [{"select": "IfcColumn", "stiffness": share}] for name, share in shares.items()}
        return "--set", f"scenarios={json.dumps(lines)}"

    shaky(*scenarios(0.6))
    shutil.copy("ifcquake-out/result.json", "baseline.json")
    assert shaky("--baseline", "baseline.json", *scenarios(0.6)).code == 0
    worse = shaky("--baseline", "baseline.json", *scenarios(0.4))
    assert (worse.code, worse.result["scenario"]) == (1, "ruin")
    assert "The scenario 'worn' is new or worse" in worse.out


def test_a_run_never_replaces_its_own_baseline(shaky):
    shaky()
    assert "overwrite an input" in shaky("--baseline", "ifcquake-out/result.json").error
