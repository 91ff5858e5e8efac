"""The one change that is made to each constant, operator and inequality of a formula."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Context, Decimal

from kentei.compiler.grammar import Syntax, parse_formula
from kentei.plan.formula_text import COMPARISONS

# An inequality only gains or loses its edge: any example at all would notice it turned round.
_SIGNS = {"+": "-", "-": "+", "*": "/", "/": "*", "and": "or", "or": "and"}
_SIGNS |= {"<": "<=", "<=": "<", ">": ">=", ">=": ">", "==": "!=", "!=": "=="}
_SIGN = re.compile(r"[<>=!]=|[-+*/<>≤≥]|and|or")
_PAIRS = (
    ("min", "max"),
    ("all", "any"),
    ("first", "last"),
    ("previous", "next"),
    ("passes", "fails"),
    ("round_up", "round_down"),
    ("sin", "cos"),
    ("asin", "acos"),
    ("ln", "log10"),
    ("true", "false"),
)
OPPOSITES = {word: other for pair in _PAIRS for word, other in (pair, pair[::-1])}
_WORDS = OPPOSITES | {"pi": "3", "round": "round_down", "sum": "max", "tan": "sin", "atan": "asin"}
_WORDS |= {"abs": "", "sqrt": "", "exp": "", "cbrt": "sqrt"}
_LOWER = Decimal("0.96")


@dataclass(frozen=True)
class Token:
    start: int
    end: int
    options: tuple[str, ...]
    """What to write instead: the first that compiles."""
    edge: tuple[str, str] | None = None
    """The lesser and the greater side of the inequality that it is part of."""
    within: tuple[str, int] = ("", 0)
    """Which side that is, and where in it."""

    def mirrors(self, other: "Token") -> bool:
        """As the 40 of `x <= 40` does the 40 of `x > 40`."""
        opposed = self.edge is not None and self.edge[::-1] == other.edge
        return opposed and self.within == other.within


def lowered(figure: str, whole: bool = False) -> str:
    """4 % less, to three digits, so 1.25 becomes 1.2. A count loses 1, and 0 becomes 1."""
    number = Decimal(figure)
    changed = 1 if not number else number - 1 if whole else Context(prec=3).multiply(number, _LOWER)
    return f"{Decimal(changed).normalize():f}"


def tokens_of(text: str, counts: Collection[str], units: Sequence[str]) -> list[Token]:
    """`counts` names what is always whole. A bare 0 may need one of `units` to become 1."""
    found = _Reader(text, counts, units).tokens(parse_formula(text))
    # The middle of `a < b < c` is in two comparisons.
    return sorted({token.start: token for token in found}.values(), key=lambda each: each.start)


@dataclass(frozen=True)
class _Reader:
    text: str
    counts: Collection[str]
    units: Sequence[str]

    def tokens(self, syntax: Syntax, whole: bool = False) -> Iterator[Token]:
        form, parts, (start, _) = syntax.form, syntax.parts, syntax.span
        if form in COMPARISONS:
            yield from self._comparison(syntax)
            return
        if form == "number":
            yield self._number(syntax, whole)
        elif form in _SIGNS:
            yield from self._signs(syntax)
        elif form in _WORDS or (form == "call" and parts[0].word in _WORDS):
            word = parts[0].word if parts else form
            yield Token(start, start + len(word), (_WORDS[word],))
        elif form == "in":
            yield self._membership(syntax)
        elif form == "negate" or (form == "not" and parts[0].span[0] > start):
            yield Token(start, start + len("-" if form == "negate" else form), ("",))
        for part in (*parts, *syntax.labelled.values()):
            yield from self.tokens(part)

    def _number(self, syntax: Syntax, whole: bool) -> Token:
        start, word = syntax.span[0], syntax.word
        options = [lowered(word, whole)]
        if not Decimal(word) and not syntax.unit:
            options += [f"1 {unit}" for unit in self.units]
        elif word.isdigit():
            options.append(lowered(word, whole=True))
        return Token(start, start + len(word), tuple(options))

    def _signs(self, syntax: Syntax) -> Iterator[Token]:
        for left, right in zip(syntax.parts, syntax.parts[1:], strict=False):
            if found := _SIGN.search(self.text, left.span[1], right.span[0]):
                yield Token(*found.span(), (_SIGNS[syntax.form],))

    def _membership(self, syntax: Syntax) -> Token:
        found = re.compile(r"(not\s+)?in").search(self.text, syntax.parts[0].span[1])
        assert found is not None
        return Token(*found.span(), ("in" if found[1] else "not in",))

    def _comparison(self, syntax: Syntax) -> Iterator[Token]:
        left, right = (self.text[slice(*part.span)] for part in syntax.parts)
        edge = (
            (left, right) if "<" in syntax.form else (right, left) if ">" in syntax.form else None
        )
        whole = any(map(self._is_count, syntax.parts))
        yield from (replace(token, edge=edge) for token in self._signs(syntax))
        for side, part in zip((left, right), syntax.parts, strict=True):
            for token in self.tokens(part, whole):
                yield replace(token, edge=edge, within=(side, token.start - part.span[0]))

    def _is_count(self, syntax: Syntax) -> bool:
        if syntax.form == "call":
            return syntax.parts[0].word in ("count", "position")
        return syntax.form == "name" and syntax.word in self.counts
