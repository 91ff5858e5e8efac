"""What a rule says about itself: its title, its clauses and its notes."""

from collections.abc import Callable, Iterable
from typing import Any

from kentei.compiler.sources import Sources, listed, text_of
from kentei.errors import suggestion
from kentei.load.nodes import Map, Scalar
from kentei.plan.data import Cited
from kentei.wording import LANGUAGES

Fill = Callable[[Scalar, str | None], str]
"""Writes the current case into a text, in the given language or as its key."""


def unchanged(text: Scalar, language: str | None = None) -> str:
    return str(text)


def clauses_of(spec: Map, sources: Sources, fill: Fill = unchanged) -> list[str]:
    remedy = "List it in clauses.yaml, or cite a clause that is listed."
    clauses = _known(spec.get("clause"), sources.clauses, "clause", sources, fill, remedy)
    sources.cited.update(clauses)
    return clauses


def notes_of(spec: Map, sources: Sources, fill: Fill = unchanged) -> list[str]:
    return _known(spec.get("notes"), sources.notes, "note", sources, fill, "Add it to notes.yaml.")


def _known(
    said: Any, known: Iterable[str], what: str, sources: Sources, fill: Fill, remedy: str
) -> list[str]:
    names = []
    for word in listed(said):
        names.append(name := fill(word, None))
        if name not in known:
            hint = suggestion(name, known, most_listed=0) or remedy
            sources.report.refuse(word, f"{what} `{name}` is not listed", hint)
    return names


def cited(name: str, key: Scalar, spec: Map, sources: Sources, fill: Fill = unchanged) -> Cited:
    title = spec.get("title") or spec["otherwise"]
    result = Cited(
        name=name,
        title={lang: fill(title.get(lang, title["en"]), lang).strip() for lang in LANGUAGES},
        clauses=clauses_of(spec, sources, fill),
        notes=notes_of(spec, sources, fill),
        file=sources.name_of(key.source),
        line=key.line,
    )
    if "equation" in spec:
        result["equation"] = fill(spec["equation"], None)
    if "help" in spec:
        result["help"] = text_of(spec["help"])
    return result


def main_clause(spec: Map | None) -> str:
    return str(next(iter(listed((spec or Map()).get("clause"))), ""))
