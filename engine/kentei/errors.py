"""The one exception that kentei raises for a wrong submission, pack or request."""

import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass

from kentei.wording import Language, Text, say, verbatim


@dataclass(frozen=True)
class Place:
    """A spot in a file. `field` is its path in the data, as in `subjects[0].inputs.span`."""

    file: str = ""
    line: int = 0
    column: int = 0
    field: str = ""

    def __str__(self) -> str:
        parts = (self.file, self.line, self.column) if self.line else (self.file, self.field)
        return ":".join(str(part) for part in parts if part)


@dataclass(frozen=True)
class Problem:
    """One thing that is wrong: where, why, and what to do about it."""

    cause: Text
    place: Place = Place()
    remedy: Text | None = None
    clause: str = ""
    excerpt: str = ""
    width: int = 1

    def describe(self, lang: Language = "en") -> str:
        head = f"{self.place}: " if str(self.place) else ""
        lines = [head + self.cause[lang] + (f" (clause {self.clause})" if self.clause else "")]
        if self.excerpt.strip():
            shown = self.excerpt.lstrip()
            start = self.place.column - 1 - (len(self.excerpt) - len(shown))
            marked = shown[start : start + self.width]
            lines.append(f"    {shown}")
            lines.append("    " + " " * text_width(shown[:start]) + "^" * (text_width(marked) or 1))
        if self.remedy:
            lines.append(f"    {self.remedy[lang]}")
        return "\n".join(printable(line) for line in lines)


class KenteiError(Exception):
    """The submission, the rules or the request are wrong. `problems` lists each fault."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return self.describe()

    def describe(self, lang: Language = "en", most: int = 100) -> str:
        lines = [problem.describe(lang) for problem in self.problems[:most]]
        if len(self.problems) > most:
            lines.append(say("input.more_problems", count=len(self.problems) - most)[lang])
        return "\n".join(lines)


def suggestion(word: str, known: Iterable[str], most_listed: int = 12) -> Text | None:
    """The nearest known names or, failing that, all of them if they are few."""
    from difflib import get_close_matches

    by_lower_case = {name.casefold(): name for name in known}
    half_width = unicodedata.normalize("NFKC", word[:100]).casefold()
    near = get_close_matches(half_width, by_lower_case, n=3, cutoff=0.6)
    if near:
        return say("input.did_you_mean", names=", ".join(by_lower_case[name] for name in near))
    if 0 < len(by_lower_case) <= most_listed:
        return say("input.allowed", names=", ".join(by_lower_case.values()))
    return None


def unknown(what: str, name: str, known: Iterable[str], place: Place | None = None) -> KenteiError:
    """The error for a pack, kind, check, subject or rule that does not exist."""
    cause = say("input.unknown", what=say(f"input.a_{what}"), name=verbatim(name))
    return KenteiError(Problem(cause, place or Place(), suggestion(name, known, most_listed=40)))


def printable(text: str) -> str:
    """Spell out control characters, so that users' text cannot steer a terminal."""
    if text.isprintable():
        return text
    return "".join(
        ascii(letter)[1:-1] if unicodedata.category(letter) in _CONTROLS else letter
        for letter in text
    )


def text_width(text: str) -> int:
    """Terminal columns; a full-width character takes two."""
    if text.isascii():
        return len(text)
    return sum(
        2 if unicodedata.east_asian_width(letter) in "WF" else 1
        for letter in text
        if not unicodedata.combining(letter)
    )


_CONTROLS = frozenset({"Cc", "Cf", "Cs", "Zl", "Zp"})
