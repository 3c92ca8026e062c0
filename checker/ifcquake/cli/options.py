"""Arguments that several commands share, and how commands print."""

from collections.abc import Iterable
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from ifcquake.common.language import say
from ifcquake.common.text import Line, in_encoding, printable

DEFAULT_OUT = Path("ifcquake-out")
Model = Annotated[Path, typer.Argument(metavar="MODEL", help="An .ifc or .ifczip file.", readable=False)]
Others = Annotated[
    list[Path] | None,
    typer.Option("--with", metavar="MODEL", help="Another model of the same building.", readable=False),
]
ProjectFile = Annotated[
    Path | None,
    typer.Option(metavar="FILE", help="Default: MODEL.ifcquake.yaml, else the nearest ifcquake.yaml.", readable=False),
]
Settings = Annotated[
    list[str] | None, typer.Option("--set", metavar="KEY=VALUE", help="Replace a key of the project file.")
]


class Language(StrEnum):
    EN = "en"
    ID = "id"


Out = Annotated[Path, typer.Option(metavar="DIR", help="Folder for the outputs.")]
Lang = Annotated[Language, typer.Option(case_sensitive=False, help="Language of the reports: English or Indonesian.")]
Previous = Annotated[
    Path | None, typer.Option(metavar="ISSUES.bcf", help="An earlier archive whose topics go on.", readable=False)
]


def new_app(about: str) -> typer.Typer:
    return typer.Typer(
        help=about, add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None
    )


def wrote(paths: Iterable[Path]) -> None:
    first, *others = paths
    print(printable(", ".join([say("Wrote {path}", path=first), *(path.name for path in others)])))


def print_lines(lines: Iterable[Line]) -> None:
    from rich.console import Console
    from rich.text import Text

    console, styles = Console(highlight=False, soft_wrap=True), {"heading": "bold", "note": "dim"}
    for depth, kind, text in lines:
        console.print(Text("  " * depth + in_encoding(printable(text), console.encoding), styles.get(kind, "")))
