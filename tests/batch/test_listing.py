import unicodedata
from pathlib import Path

import pytest

from huts import save
from ifcquake.batch.search import files_named, models_named
from ifcquake.batch.table import read_table
from ifcquake.common.errors import InputError
from ifcquake.project.loading import load_project

PLAIN = "model,Ss,class,TL\nsub/école.ifc,0.8,SD,20\nb.ifc,1.25,SE,16\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(save(tmp_path, {"sub/école.ifc": "", "b.ifc": ""}))
    return tmp_path


def read(content, encoding="utf-8"):
    Path("sites.csv").write_bytes(content.encode(encoding))
    return list(read_table(Path("sites.csv")))


@pytest.mark.parametrize(
    ("content", "encoding"),
    [
        *((PLAIN, encoding) for encoding in ("utf-8", "utf-8-sig", "utf-16", "cp1252", "cp850", "mac_roman")),
        (PLAIN.replace("\n", "\r"), "utf-8"),
        (PLAIN.replace("TL", "TL （s）"), "utf-8"),
        (PLAIN.replace("TL\n", "TL\n,(g),-,s\n"), "utf-8"),
        (PLAIN.encode().decode("latin-1") + "# \xa7", "latin-1"),
        (PLAIN.replace(",", "\t").replace("/", "\\"), "utf-16"),
        (unicodedata.normalize("NFD", PLAIN), "utf-8"),
        ('Model,SS,Site Class,TL\nsub/école.ifc,"0,8",SD,20\n\n,,,\nb.ifc, "1,250" , SE ,16,,\n', "utf-8"),
        (
            "sep=;\r\nModel;;;\r\nSekolah, 2027;;;\r\n;;;\r\nBerkas;Ss (g);Kelas situs;TL [detik];Alamat\r\n"
            'sub/école.ifc;0,8;SD;20;"Jl. A;\r\nNo. 2"\r\n# diperiksa\r\nb.ifc;1,25;SE;16\r\n',
            "cp1252",
        ),
    ],
)
def test_a_table_reads_alike_however_it_was_saved(folder, content, encoding):
    entries = read(content, encoding)
    assert [Path(entry.model) for entry in entries] == [folder / "sub/école.ifc", folder / "b.ifc"]
    assert [load_project(None, entry.settings).settings for entry in entries] == [
        {"site.Ss": 0.8, "site.class": "SD", "site.TL": 20.0},
        {"site.Ss": 1.25, "site.class": "SE", "site.TL": 16.0},
    ]


@pytest.mark.parametrize(
    ("row", "words"),
    [("b.ifc,0,8,SD", "more cells"), (",0.8,SD", "names no model"), ('"b.ifc,0.8,SD', "quotation mark")],
)
def test_a_bad_row_costs_only_its_own_row(row, words):
    first, bad, *rest = read(f'model,Ss,class\nb.ifc,1,SD\n{row}\nb.ifc,1.1,SD\n"b.ifc",1.2,SD')
    assert bad.fault.startswith("sites.csv, line 3") and words in bad.fault
    assert [(e.fault, e.settings[0]) for e in (first, *rest)] == [("", f"site.Ss={Ss}") for Ss in (1, 1.1, 1.2)]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("model,Sss\nb.ifc,1", "Did you mean 'site.Ss'"),
        ("model,risk categry\nb.ifc,IV", "Did you mean 'building.risk_category'"),
        ("model,site.hazard\nb.ifc,1", "not a key"),
        ("model,Ss,site.Ss\nb.ifc,1,2", "two columns give site.Ss"),
        ("b.ifc,1", "no column is headed"),
        ("model,Ss\n", "no rows"),
        ("PK\x03\x04", "workbook"),
    ],
)
def test_headings_that_would_spoil_every_row_are_refused(content, words):
    with pytest.raises(InputError, match=words):
        read(content)


def test_a_decimal_comma_does_not_spill_into_an_empty_note():
    split, padded = read("model,Ss,District\nb.ifc,1,2,\nb.ifc,1,Palu,\n")
    assert "more cells" in split.fault
    assert (padded.fault, padded.settings) == ("", ["site.Ss=1"])


@pytest.mark.parametrize("heading", ["note risk category", "Note: building.system", "note_Ss"])
def test_a_heading_that_begins_with_note_is_one_however_like_a_key(heading):
    (entry,) = read(f"model,{heading}\nb.ifc,old")
    assert (entry.notes, entry.settings) == ({heading: "old"}, [])


def test_a_glob_names_tables_where_the_shell_expands_none(folder):
    save(folder, dict.fromkeys(("a.csv", "sub/b.csv", "ifcquake-out/portfolio.csv"), ""))
    assert files_named("**/*.csv") == [Path("a.csv"), Path("sub/b.csv")]
    assert files_named("none*.csv") == [Path("none*.csv")]


def test_paths_start_at_the_table_and_other_columns_are_notes(folder, monkeypatch):
    read('name,model,with,project,packs,District\nSD 1,b.ifc,c.ifc | d.ifc,p.yaml,"ours.yaml, sni-2847-2019",Palu')
    monkeypatch.chdir("sub")
    (entry,) = read_table(Path("../sites.csv"))
    assert (entry.name, entry.notes) == ("SD 1", {"District": "Palu"})
    assert [*entry.others, entry.project] == [str(folder / name) for name in ("c.ifc", "d.ifc", "p.yaml")]
    assert load_project(None, entry.settings).packs == (str(folder / "ours.yaml"), "sni-2847-2019")


@pytest.mark.parametrize(
    ("given", "found"),
    [
        (".", ["a [1].IFCZIP", "b.ifc", "sub/école.ifc"]),
        ("**/*.ifc", ["b.ifc", "sub/école.ifc"]),
        ("s*", ["sub/école.ifc"]),
        ("a [1].IFCZIP", ["a [1].IFCZIP"]),
    ],
)
def test_folders_and_globs_give_models_and_nothing_else(folder, given, found):
    save(folder, dict.fromkeys(("a [1].IFCZIP", "._b.ifc", "ifcquake-out/retrofit.ifc", ".git/c.ifc", "s.txt"), ""))
    assert [path.as_posix() for path in models_named(given)] == found
