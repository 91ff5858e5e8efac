"""The templates of reports/sheet/. All text is escaped, unless it is markup that was built here."""

from functools import cache
from typing import Any

from jinja2 import Environment
from markupsafe import Markup

from kentei.errors import printable
from kentei.evaluate.verdicts import VERDICTS
from kentei.output.html import templates_in
from kentei.resources import REPORTS
from kentei.sheet import charts, graph
from kentei.sheet.grids import Grid
from kentei.trace.figures import ratio_text
from kentei.wording import Language, say


@cache
def _environment(lang: Language) -> Environment:
    environment = templates_in("sheet")
    environment.finalize = _visible
    environment.globals |= {
        "lang": lang,
        "t": lambda key, **fields: say(key if "." in key else f"sheet.{key}", **fields)[lang],
        "VERDICTS": VERDICTS,
        "charts": charts,
        "BOX_HEIGHT": graph.HEIGHT,
    }
    environment.filters |= {"ratio": ratio_text, "thousands": "{:,}".format}
    environment.tests["grid"] = lambda entry: isinstance(entry, Grid)
    return environment


def _visible(value: object) -> object:
    """A control character in users' text could reorder or hide what follows it."""
    if type(value) is Markup or not isinstance(value, str):
        return value
    return printable(" ".join(value.splitlines()))


def rendered(template: str, lang: Language, **context: Any) -> Markup:
    return Markup(_environment(lang).get_template(template).render(context))


@cache
def stylesheet(*names: str) -> Markup:
    """`steps` alone styles a typeset rule or derivation within another page."""
    paths = (REPORTS / "sheet" / f"{name}.css" for name in names)
    return Markup("".join(path.read_text(encoding="utf-8") for path in paths))
