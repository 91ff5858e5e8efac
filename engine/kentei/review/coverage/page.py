"""Coverage as one HTML page that needs no other file and runs no script."""

from functools import partial

from kentei.output.html import templates_in
from kentei.review.coverage import figures
from kentei.review.coverage.model import Coverage
from kentei.version import __version__
from kentei.wording import Language, say


def coverage_page(coverage: Coverage, lang: Language) -> str:
    environment = templates_in("coverage")
    phrases = (
        "shares",
        "mutation_shares",
        "status_counts",
        "gap_text",
        "change_text",
        "reached_text",
    )
    environment.globals |= {name: partial(getattr(figures, name), lang=lang) for name in phrases}
    environment.globals["say"] = lambda key, **fields: say(key, **fields)[lang]
    return environment.get_template("page.html").render(
        coverage=coverage, lang=lang, version=__version__
    )
