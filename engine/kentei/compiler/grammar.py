"""The closed grammar of formulas. It yields a tree as written, and never runs the text."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from kentei import limits
from kentei.plan.formula_text import COMPARISONS

KEYWORDS = frozenset(
    {"and", "or", "not", "in", "if", "then", "else", "over", "where", "true", "false", "pi"}
)
_TOKEN = re.compile(
    rf"""(?P<number>\d+(?:\.\d+)?(?:[eE][-+]?\d{{1,3}})?)
         (?:\s*(?!(?:{"|".join(KEYWORDS)})\b)(?P<unit>%|[A-Za-z]\w*(?:[*/^]\w+)*))?
       |(?P<name>(?:[A-Za-z_]|\{{\w+\}})(?:\w|\{{\w+\}})*)
       |'(?P<text>[^']*)'|"(?P<quoted>[^"]*)"
       |(?P<sign><=|>=|==|!=|[-+*/^<>=(),.\[\]≤≥])""",
    re.VERBOSE | re.ASCII,
)


class BadFormula(Exception):
    def __init__(self, cause: str, span: tuple[int, int], remedy: str | None = None) -> None:
        super().__init__(cause)
        self.cause, self.span, self.remedy = cause, span, remedy


@dataclass(frozen=True)
class Syntax:
    form: str
    """number, text, name, call, over, argument, cell, index, if, in, negate, or an operator."""
    span: tuple[int, int]
    word: str = ""
    parts: tuple["Syntax", ...] = ()
    unit: str = ""
    labelled: dict[str, "Syntax"] = field(default_factory=dict)
    depth: int = 1


class _Token(NamedTuple):
    kind: str
    word: str
    start: int
    end: int
    unit: str = ""


@lru_cache(maxsize=4096)
def parse_formula(text: str) -> Syntax:
    if len(text) > limits.FORMULA_LENGTH:
        raise BadFormula(f"a formula may have {limits.FORMULA_LENGTH} characters at most", (0, 1))
    parser = _Parser(list(_tokens(text)))
    syntax = parser.expression()
    parser.expect("end")
    return syntax


def _tokens(text: str) -> Iterator[_Token]:
    at = 0
    while (at := len(text) - len(text[at:].lstrip())) < len(text):
        found = _TOKEN.match(text, at)
        if found is None:
            raise BadFormula(f"`{text[at]}` has no meaning in a formula", (at, at + 1))
        if found["number"]:
            yield _Token("number", found["number"], at, found.end(), found["unit"] or "")
        elif found["name"]:
            kind = found["name"] if found["name"] in KEYWORDS else "name"
            yield _Token(kind, found["name"], at, found.end())
        elif found["sign"]:
            sign = {"≤": "<=", "≥": ">="}.get(found["sign"], found["sign"])
            yield _Token(sign, sign, at, found.end())
        else:
            yield _Token("text", found["text"] or found["quoted"] or "", at, found.end())
        at = found.end()
    last = max(len(text.rstrip()) - 1, 0)
    yield _Token("end", "", last, last + 1)


class _Parser:
    def __init__(self, tokens: list[_Token]) -> None:
        self.tokens, self.at, self.nesting = tokens, 0, 0

    def peek(self, ahead: int = 0) -> _Token:
        return self.tokens[min(self.at + ahead, len(self.tokens) - 1)]

    def accept(self, *kinds: str) -> _Token | None:
        if (token := self.peek()).kind not in kinds:
            return None
        self.at += 1
        return token

    def expect(self, kind: str) -> _Token:
        if token := self.accept(kind):
            return token
        wanted = {"end": "an operator or the end", "name": "a name"}.get(kind, f"`{kind}`")
        raise self.unexpected(wanted)

    def unexpected(self, wanted: str) -> BadFormula:
        token = self.peek()
        found = "the formula ends" if token.kind == "end" else f"found `{token.word}`"
        remedy = {"=": "Compare with ==.", "*": "Write a power with ^."}.get(token.kind)
        return BadFormula(f"expected {wanted}, but {found}", (token.start, token.end), remedy)

    def made(
        self, form: str, start: int, *parts: Syntax, word: str = "", **labelled: Syntax
    ) -> Syntax:
        span = (start, self.tokens[self.at - 1].end)
        depth = 1 + max((part.depth for part in (*parts, *labelled.values())), default=0)
        if depth > limits.FORMULA_DEPTH:
            raise self.too_deep()
        return Syntax(form, span, word, parts, labelled=labelled, depth=depth)

    def too_deep(self) -> BadFormula:
        cause = f"a formula may be {limits.FORMULA_DEPTH} operations deep at most"
        return BadFormula(cause, (0, 1), "Give its parts names of their own.")

    def nested(self, rule: Callable[[], Syntax]) -> Syntax:
        self.nesting += 1
        if self.nesting > limits.FORMULA_DEPTH // 2:
            raise self.too_deep()
        syntax = rule()
        self.nesting -= 1
        return syntax

    def expression(self) -> Syntax:
        start = self.peek().start
        if not self.accept("if"):
            return self.series("or", lambda: self.series("and", self.negation))
        condition = self.nested(self.expression)
        self.expect("then")
        chosen = self.nested(self.expression)
        self.expect("else")
        return self.made("if", start, condition, chosen, self.nested(self.expression))

    def series(self, word: str, operand: Callable[[], Syntax]) -> Syntax:
        start, parts = self.peek().start, [operand()]
        while self.accept(word):
            parts.append(operand())
        return parts[0] if len(parts) == 1 else self.made(word, start, *parts)

    def negation(self) -> Syntax:
        if token := self.accept("not"):
            return self.made("not", token.start, self.nested(self.negation))
        return self.comparison()

    def comparison(self) -> Syntax:
        start, left = self.peek().start, self.sum()
        if token := self.accept("in", "not"):
            if token.kind == "not":
                self.expect("in")
            self.expect("(")
            member = self.made("in", start, left, *self.arguments())
            return member if token.kind == "in" else self.made("not", start, member)
        links = []
        while sign := self.accept(*COMPARISONS):
            right = self.sum()
            links.append(self.made(sign.kind, left.span[0], left, right))
            left = right
        return self.made("and", start, *links) if len(links) > 1 else links[0] if links else left

    def sum(self) -> Syntax:
        return self.chain(("+", "-"), lambda: self.chain(("*", "/"), self.signed))

    def chain(self, signs: tuple[str, ...], operand: Callable[[], Syntax]) -> Syntax:
        start, left = self.peek().start, operand()
        while sign := self.accept(*signs):
            left = self.made(sign.kind, start, left, operand())
        return left

    def signed(self) -> Syntax:
        start = self.peek().start
        if self.accept("-"):
            return self.made("negate", start, self.nested(self.signed))
        base = self.primary()
        return self.made("^", start, base, self.nested(self.signed)) if self.accept("^") else base

    def primary(self) -> Syntax:
        if self.accept("("):
            inner = self.nested(self.expression)
            self.expect(")")
            return inner
        if token := self.accept("number", "text", "true", "false", "pi"):
            return Syntax(token.kind, (token.start, token.end), token.word, unit=token.unit)
        if self.peek().kind != "name":
            raise self.unexpected("a number, a name or `(`")
        token = self.expect("name")
        syntax = self.made("name", token.start, word=token.word)
        if self.accept("["):
            key = self.nested(self.expression)
            self.expect("]")
            syntax = self.made("index", token.start, syntax, key)
        if self.accept("("):
            syntax = self.made("call", token.start, syntax, *self.arguments())
        if self.accept("."):
            syntax = self.made("cell", token.start, syntax, word=self.expect("name").word)
        return syntax

    def arguments(self) -> list[Syntax]:
        found = [self.nested(self.argument)]
        while self.accept(","):
            found.append(self.nested(self.argument))
        self.expect(")")
        return found

    def argument(self) -> Syntax:
        first = self.peek()
        if first.kind == "name" and self.peek(1).kind == "=":
            self.at += 2
            return self.made("argument", first.start, self.expression(), word=first.word)
        item = self.expression()
        if not self.accept("over"):
            return item
        over = self.expect("name").word
        labelled = {word: self.expression() for word in ("where", "else") if self.accept(word)}
        return self.made("over", first.start, item, word=over, **labelled)
