"""What was stored in each format still opens, whole. The files in tests/stored are never written again."""

import gzip
import shutil
import zipfile
from pathlib import Path

import pytest

FORMATS = sorted((Path(__file__).parent.parent / "stored").iterdir())


@pytest.fixture(params=FORMATS, ids=lambda folder: folder.name)
def stored(request, cli):
    shutil.copytree(request.param, ".", dirs_exist_ok=True)
    Path("result.json").write_bytes(gzip.decompress(Path("result.json.gz").read_bytes()))
    return cli


def entries(archive):
    with zipfile.ZipFile(archive) as opened:
        return set(opened.namelist())


def test_a_project_file_and_its_pack_keep_their_meaning(stored):
    run = stored("check", "shed.ifc")
    drifts = {finding["direction"]: finding for finding in run.result["findings"] if finding["rule"] == "drift.office"}
    assert run.code == 1
    assert (drifts["x"]["limit"], drifts["x"]["unit"]) == (pytest.approx(0.002 * 4), "m")
    assert (drifts["x"]["waiver"], drifts["y"]["waiver"]["approver"]) == (None, "Engineer of record")
    assert stored("rules", "test", "office.yaml").code == 0


def test_a_result_serves_as_a_baseline_and_is_explained(stored):
    assert stored("check", "shed.ifc", "--baseline", "result.json").code == 0
    assert stored("check", "shed.ifc", "--baseline", "result.json", "--set", "site.Ss=1.5").code == 1
    assert "0.002 * storey.height" in stored("explain", "result.json", "drift.office").out


def test_an_archive_is_carried_on_with_its_topics(stored):
    assert stored("check", "shed.ifc", "--previous", "issues.bcf").code == 1
    before, after = entries("issues.bcf"), entries("ifcquake-out/issues.bcf")
    assert before <= after
    assert {name for name in after if name.endswith("markup.bcf")} <= before
