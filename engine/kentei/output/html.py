"""Templates under reports/. All text in them is escaped, and an unknown name is an error."""

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from kentei.resources import REPORTS


def templates_in(folder: str) -> Environment:
    return Environment(
        loader=FileSystemLoader(REPORTS / folder),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
