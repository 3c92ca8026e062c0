"""Checks each model of a folder in a process of its own, and prints a Markdown table of what came out.

python -m benchmarks.exports FOLDER
"""

import json
import sys
import tempfile
from pathlib import Path

from benchmarks.measuring import run_module, table

_HEADINGS = ("Export", "Verdict", "Analysed", "Connected", "First period", "Time", "Memory", "Model errors")


def measure(model: Path) -> list[str]:
    with tempfile.TemporaryDirectory() as folder:
        used = run_module("ifcquake", ["check", model.resolve(), "--out", folder], Path(folder, "log.txt"))
        cost = [f"{used.wall:.1f} s", f"{used.memory:.0f} MB"]
        written = Path(folder, "result.json")
        if not written.exists():
            return [model.name, "refused", "", "", "", *cost, ""]
        result = json.loads(written.read_text("utf-8"))
    structures = result["structures"]
    errors = {
        finding["rule"].removeprefix("model.")
        for finding in result["findings"]
        if finding["rule"].startswith("model.")
        and finding["severity"] == "error"
        and finding["status"] not in ("pass", "not_applicable")
    }
    return [
        model.name,
        result["verdict"],
        f"{sum(structure['analysed'] for structure in structures)} of {len(structures)}",
        f"{100 * min(structure['connected_share'] for structure in structures):.1f} %" if structures else "",
        ", ".join(f"{structure['modes'][0]['period_s']:.3f} s" for structure in structures if structure["modes"]),
        *cost,
        ", ".join(sorted(errors)),
    ]


if __name__ == "__main__":
    print(table(_HEADINGS, map(measure, sorted(Path(sys.argv[1]).glob("*.ifc*")))), end="")
