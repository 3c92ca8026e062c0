"""The public surface is what docs/api.md says."""

import inspect
from dataclasses import fields

import pytest

import ifcquake
from huts import project, save, stout
from tools.reference import DOCS


def test_the_manual_names_every_public_name_and_parameter():
    page = (DOCS / "api.md").read_text("utf-8")
    members = [name for name in dir(ifcquake.Result) if not name.startswith("_")]
    calls = (ifcquake.check, ifcquake.Result.write, ifcquake.Result.regressions)
    parameters = {name for call in calls for name in inspect.signature(call).parameters} - {"self"}
    names = [*ifcquake.__all__, *members, *parameters, *(field.name for field in fields(ifcquake.Finding))]
    quoted = " ".join(page.split("`")[1::2])
    assert [name for name in names if name not in quoted] == []


@pytest.mark.parametrize(
    "slip", [{"settings": "site.Ss=1.2"}, {"settings": {"site.Ss": 1.2}}, {"with_models": "architecture.ifc"}]
)
def test_one_item_where_a_list_is_needed_is_refused_in_those_words(slip):
    with pytest.raises(ifcquake.InputError, match="is not a list"):
        ifcquake.check("hut.ifc", **slip)


def test_settings_may_come_from_a_generator(tmp_path):
    save(tmp_path, {"hut.ifc": stout(), "ifcquake.yaml": project()})
    result = ifcquake.check(tmp_path / "hut.ifc", settings=(f"site.{key}=0.5" for key in ("Ss", "S1")))
    assert [result.to_dict()["settings"][key] for key in ("site.Ss", "site.S1")] == [0.5, 0.5]
