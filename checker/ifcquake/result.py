"""The result of a check, as programs see it."""

import copy
import os
from collections.abc import Mapping
from dataclasses import dataclass, fields
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from ifcquake.common.language import speaking
from ifcquake.common.progress import Progress, silent

if TYPE_CHECKING:
    from ifcquake.seismic.outcome import Outcome

EXIT_CODES = {"pass": 0, "fail": 1, "incomplete": 3}
PathLike = str | os.PathLike[str]


@dataclass(frozen=True, kw_only=True)
class Finding:
    """One rule applied in one place. `value` and `limit` are in `unit`; `elements` are GlobalIds.

    `usage` is how much of the limit is used, and is above 1 past it. A `waived` finding still has the status `fail`.
    """

    id: str
    rule: str
    clause: str
    confidence: str
    status: Literal["pass", "fail", "not_checked", "not_applicable"]
    severity: Literal["error", "warning", "info"]
    message: str
    advice: str
    structure: str | None
    storey: str | None
    direction: str | None
    value: float | None
    limit: float | None
    unit: str
    elements: tuple[str, ...]
    usage: float | None
    waived: bool


class Result:
    """Made by `ifcquake.check`."""

    def __init__(self, outcome: "Outcome") -> None:
        from ifcquake.report.result_json import result_document

        self._outcome = outcome
        with speaking(outcome.language):
            self._document = result_document(outcome)

    def __repr__(self) -> str:
        return f"<Result {self.verdict}: {sum(finding.status == 'fail' for finding in self.findings)} failing findings>"

    @property
    def verdict(self) -> Literal["pass", "fail", "incomplete"]:
        return self._outcome.verdict

    @property
    def exit_code(self) -> int:
        return EXIT_CODES[self.verdict]

    @property
    def findings(self) -> tuple[Finding, ...]:
        return tuple(map(_finding, self._document["findings"]))

    @property
    def assumptions(self) -> tuple[str, ...]:
        return tuple(self._outcome.assumptions)

    def to_dict(self) -> dict[str, Any]:
        """The contents of `result.json`."""
        return copy.deepcopy(self._document)

    def regressions(self, baseline: PathLike) -> tuple[Finding, ...]:
        """The error-level findings that are new or worse since the `result.json` at `baseline`."""
        from ifcquake.report.baseline import regressions
        from ifcquake.report.stored import read_result

        return tuple(map(_finding, regressions(self._document, read_result(Path(baseline)))))

    def write(
        self,
        folder: PathLike,
        *,
        previous: PathLike | None = None,
        baseline: PathLike | None = None,
        bcf_version: str | None = None,
        progress: Progress = silent,
    ) -> list[Path]:
        """Writes all of the outputs or none, and returns their paths.

        `previous` is a BCF archive whose topics are carried on. `baseline` marks what is new in the files for CI.
        """
        from ifcquake.outputs import write_outputs

        archive, accepted = (None if path is None else Path(path) for path in (previous, baseline))
        paths, _ = write_outputs(self._outcome, self._document, Path(folder), archive, accepted, bcf_version, progress)
        return paths


def _finding(entry: Mapping[str, Any]) -> Finding:
    known = {**entry, "elements": tuple(entry["elements"]), "waived": entry["waiver"] is not None}
    return Finding(**{field.name: known[field.name] for field in fields(Finding)})
