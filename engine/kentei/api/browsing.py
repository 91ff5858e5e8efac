"""See which packs there are and what they hold."""

from dataclasses import dataclass

from kentei.api import RulesFolder
from kentei.load.library import Library
from kentei.output.catalogue import show_lines
from kentei.output.template import template_text
from kentei.output.terminal import Terminal
from kentei.plans import load_plan, plan_of
from kentei.wording import Language


@dataclass(frozen=True)
class PackInfo:
    id: str
    edition: str
    digest: str
    title: str
    status: str
    """confirmed, partly_confirmed or superseded."""
    kinds: list[str]


def packs(*, rules: RulesFolder = None, lang: Language = "en") -> list[PackInfo]:
    """Every edition of every pack, each pack's oldest first."""
    library = Library(rules)
    plans = (plan_of(library.files(edition)).data for edition in library.editions())
    return [
        PackInfo(
            data["id"],
            data["edition"],
            data["digest"],
            data["title"][lang],
            data.get("status", "confirmed"),
            list(data["kinds"]),
        )
        for data in plans
    ]


def show(
    pack: str, name: str | None = None, *, rules: RulesFolder = None, lang: Language = "en"
) -> str:
    """A description, for people, of a pack or of one of its kinds or rules."""
    return "\n".join(show_lines(load_plan(pack, Library(rules)), name, Terminal(lang)))


def template(pack: str, kind: str, *, rules: RulesFolder = None, lang: Language = "en") -> str:
    """A commented YAML submission to fill in."""
    return template_text(load_plan(pack, Library(rules)).kind(kind), lang)
