"""An audit for the terminal, and as HTML, CSV and JSON."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from pathlib import Path
from typing import Any

from ifcquake.common.files import json_bytes
from ifcquake.common.language import say
from ifcquake.common.text import Line
from ifcquake.issues.audit import Audit, Remark
from ifcquake.issues.bcf_reading import StoredTopic, day_of
from ifcquake.issues.records import record_of
from ifcquake.report.plain_pages import template_at
from ifcquake.report.tables import csv_bytes

FORMAT = 1
_SHOWN = 10  # lines of one kind in the terminal
_COLUMNS = (
    *("guid", "title", "status", "closed", "type", "priority", "assignee", "author", "created", "age_days", "due"),
    *("labels", "rule", "comments", "viewpoints", "problems", "notes", "details"),
)


def audit_files(audit: Audit) -> dict[str, bytes]:
    rows = _rows(audit)
    return {
        "audit.html": _html(audit, rows),
        "audit.csv": _csv(audit, rows),
        "audit.json": json_bytes(_document(audit, rows)),
    }


def terminal_lines(audit: Audit) -> Iterator[Line]:
    yield 0, "heading", _summary(audit)
    for heading, counts in _tallies(audit):
        if listed := [f"{name} ({number})" for name, number in counts if number]:
            yield 1, "step", f"{heading}: {', '.join(listed)}"
    for heading, problem, remarks in _groups(audit):
        yield 0, "step", ""
        title = heading if problem else say("Noted: {heading}", heading=heading)
        yield 0, "heading" if problem else "note", f"{title} ({len(remarks)})"
        for remark in remarks[:_SHOWN] if problem else ():
            yield 1, "step", remark.subject
            yield 2, "note", remark.message
        if problem and len(remarks) > _SHOWN:
            yield 1, "note", say("{number} more are in audit.html.", number=len(remarks) - _SHOWN)
    yield 0, "step", ""
    yield 0, "heading", _verdict(audit)
    yield 0, "note", _scope(audit)


def _summary(audit: Audit) -> str:
    archive, still_open = audit.archive, len(audit.open_topics)
    return say(
        "{name}, BCF {version}. Topics: {total} ({open} open, {closed} closed).",
        name=audit.name,
        version=archive.version,
        total=len(archive.topics),
        open=still_open,
        closed=len(archive.topics) - still_open,
    )


def _verdict(audit: Audit) -> str:
    return (
        say("Problems in the issue list: {number}", number=len(audit.problems))
        if audit.problems
        else say("No problems in the issue list")
    )


def _scope(audit: Audit) -> str:
    if audit.models:
        return say("Compared with {models}. This is no verdict on the building.", models=", ".join(audit.models))
    return say("Not compared with a model: --model also finds missing elements and topics closed too early.")


def _tallies(audit: Audit) -> list[tuple[str, list[tuple[str, int]]]]:
    ages = [(say("{days} days", days=band) if band else say("no date"), n) for band, n in audit.by_age().items()]
    return [
        (say("By status"), [(name or say("no status"), n) for name, n in audit.by_status().items()]),
        (say("Open, by age"), ages),
        (say("Open, by assignee"), [(name or say("nobody"), n) for name, n in audit.by_assignee().items()]),
    ]


def _headings() -> dict[str, str]:
    """For each kind of remark, gravest first."""
    return {
        "closed_but_failing": say("Closed while the rule still fails"),
        "no_topic": say("Failures with no topic"),
        "overdue": say("Overdue"),
        "unreadable_date": say("Unreadable due dates"),
        "duplicate": say("Duplicates"),
        "missing_elements": say("Elements that no longer exist"),
        "broken_viewpoint": say("Broken viewpoints"),
        "open_but_holds": say("Open, though the rule holds"),
        "not_checked": say("Could not be checked"),
    }


def _groups(audit: Audit) -> list[tuple[str, bool, list[Remark]]]:
    return [
        (heading, problem, remarks)
        for problem in (True, False)
        for kind, heading in _headings().items()
        if (remarks := [remark for remark in audit.remarks if (remark.kind, remark.problem) == (kind, problem)])
    ]


def _rows(audit: Audit) -> list[dict[str, Any]]:
    remarks: dict[StoredTopic | None, list[Remark]] = defaultdict(list)
    for remark in audit.remarks:
        remarks[remark.topic].append(remark)
    return [
        {
            "guid": topic.guid,
            "title": topic.title,
            "status": topic.status,
            "closed": topic.closed,
            "type": topic.kind,
            "priority": topic.priority,
            "assignee": topic.assignee,
            "author": topic.author,
            "created": _day(topic.created),
            "age_days": audit.age(topic),
            "due": _day(topic.due),
            "labels": list(topic.labels),
            "rule": place.rule if (place := record_of(topic).place) else None,
            "comments": len(topic.comments),
            "viewpoints": len(topic.viewpoints),
            **_remarked(remarks[topic]),
        }
        for topic in sorted(audit.archive.topics, key=lambda topic: (topic.closed, topic.created))
    ]


def _day(written: str) -> str | None:
    day = day_of(written)
    return day.isoformat() if day and day != date.min else None


def _remarked(remarks: list[Remark]) -> dict[str, Any]:
    return {
        "problems": [remark.kind for remark in remarks if remark.problem],
        "notes": [remark.kind for remark in remarks if not remark.problem],
        "details": " ".join(remark.message for remark in remarks),
    }


def _document(audit: Audit, rows: list[dict[str, Any]]) -> dict[str, Any]:
    def entry(remark: Remark) -> dict[str, Any]:
        return {
            "kind": remark.kind,
            "topic": remark.topic.guid if remark.topic else None,
            "finding": remark.finding or None,
            "title": remark.subject,
            "message": remark.message,
            "elements": list(remark.elements),
        }

    return {
        "format": FORMAT,
        "verdict": "problems" if audit.problems else "clean",
        "date": audit.today.isoformat(),
        "archive": {"name": audit.name, "version": audit.archive.version, "project": audit.archive.project_name},
        "models": list(audit.models),
        "counts": {"topics": len(rows), "open": len(audit.open_topics), "problems": len(audit.problems)},
        "by_status": audit.by_status(),
        "open_by_age_days": audit.by_age(),
        "open_by_assignee": audit.by_assignee(),
        "problems": [entry(remark) for remark in audit.problems],
        "notes": [entry(remark) for remark in audit.remarks if not remark.problem],
        "topics": rows,
    }


def _csv(audit: Audit, rows: list[dict[str, Any]]) -> bytes:
    absent = [
        {"title": remark.title, "rule": remark.finding.partition("/")[0], **_remarked([remark])}
        for remark in audit.remarks
        if remark.topic is None
    ]
    cells = ([row.get(column) for column in _COLUMNS] for row in rows + absent)
    return csv_bytes(_COLUMNS, ([", ".join(cell) if isinstance(cell, list) else cell for cell in row] for row in cells))


def _html(audit: Audit, rows: list[dict[str, Any]]) -> bytes:
    page = template_at(Path(__file__).with_name("audit.html")).render(
        audit=audit,
        summary=_summary(audit),
        verdict=_verdict(audit),
        scope=_scope(audit),
        tallies=_tallies(audit),
        groups=_groups(audit),
        headings=_headings(),
        rows=rows,
    )
    return page.encode()
