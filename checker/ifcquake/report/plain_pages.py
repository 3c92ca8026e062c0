"""Templates of the pages that show no building. Unlike `report.html`, this loads none of the analysis."""

from pathlib import Path

import jinja2

from ifcquake.common.language import language, say
from ifcquake.common.text import printable


def template_at(path: Path) -> jinja2.Template:
    """It may use the files beside it, and `head.html`. Whatever is not `Markup` is escaped."""
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader([path.parent, Path(__file__).with_name("html")]),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: "" if value is None else printable(value) if type(value) is str else value,
    )
    return environment.get_template(path.name, globals={"say": say, "language": language})
