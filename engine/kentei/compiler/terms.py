"""A compiled expression with its type and unit, and the context that it is compiled in."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any, TypeVar

from kentei import limits
from kentei.compiler.grammar import Syntax
from kentei.compiler.registry import PintUnit, named, same_dimension, unit_text
from kentei.compiler.report import Abandoned
from kentei.errors import suggestion
from kentei.load.nodes import Scalar
from kentei.plan.data import Node, Step, Value
from kentei.quantity.units import Unit
from kentei.wording import Text

if TYPE_CHECKING:
    from kentei.compiler.scope import Scope

_Part = TypeVar("_Part")
_TYPE_WORDS = {"number": "a number", "boolean": "true or false", "text": "text"}


@dataclass(frozen=True)
class Term:
    node: Node
    type: str
    """number, boolean or text; `none` for an outcome with no value, which fits anywhere."""
    unit: PintUnit | None = None
    """None for a bare 0, which has whatever unit its place needs."""
    each: str | None = None
    """The list that it varies over, if it has a value for each item."""
    constant: Value | None = None
    choices: frozenset[str] | None = None
    from_cell: bool = False
    """A constant that is a case's cell: as a factor, its 0 drops a term and its 1 is left out."""
    origin: str = ""

    @property
    def shown_unit(self) -> str:
        """For a trace to show a part of a formula in: the unit, or `text` or `boolean`."""
        if self.type != "number":
            return self.type
        return "" if self.unit is None else unit_text(self.unit)

    @property
    def described(self) -> str:
        if self.type != "number" or self.unit is None:
            return _TYPE_WORDS.get(self.type, self.type)
        return unit_text(self.unit) or "a plain number"


def constant_term(value: bool | str) -> Term:
    kind = "boolean" if isinstance(value, bool) else "text"
    choices = None if isinstance(value, bool) else frozenset({value})
    return Term(Node(op=kind, args=[], value=value), kind, constant=value, choices=choices)


def valueless(op: str, **fields: Any) -> Term:
    node: Any = {"op": op, "args": [], **fields}
    return Term(node, "none")


def term_of(step: Step, origin: str = "") -> Term:
    kind = "number" if step["type"] == "integer" else step["type"]
    closed = kind == "text" and not step.get("open")
    return Term(
        Node(op="ref", args=[], name=step["id"]),
        kind,
        named(step["unit"]) if kind == "number" else None,
        step.get("each"),
        choices=frozenset(step["choices"]) if closed else None,
        origin=origin,
    )


@dataclass(frozen=True)
class Context:
    scope: "Scope"
    text: Scalar
    """What is being compiled; errors point into it."""
    cases: dict[str, str] = field(default_factory=dict)
    parameters: dict[str, Term] = field(default_factory=dict)
    empirical: dict[str, Unit] = field(default_factory=dict)
    within: tuple[str, ...] = ()
    """The functions and cells that are being written out, to catch one that needs itself."""
    assumed: tuple[Node, ...] = ()

    def reading(self, text: Scalar) -> "Context":
        return replace(self, text=text)

    def in_case(self, name: str, key: str) -> "Context":
        return replace(self, cases=self.cases | {name: key})

    def entering(self, name: str, syntax: Syntax) -> "Context":
        if name in self.within:
            path = " -> ".join([*self.within[self.within.index(name) :], name])
            raise self.refuse(syntax, f"these depend on each other: {path}", "Break the circle.")
        if len(self.within) >= limits.CALL_DEPTH:
            raise self.refuse(syntax, f"functions may nest {limits.CALL_DEPTH} deep at most")
        return replace(self, within=(*self.within, name))

    def fill(self, text: Scalar, language: str | None = None) -> str:
        return self.scope.fill(self.cases, text, language)

    def name(self, syntax: Syntax) -> str:
        if syntax.form != "name":
            raise self.refuse(syntax, "a name is needed here")
        return self.scope.filled(self.cases, syntax.word, self.text)

    def refuse(self, at: Syntax | None, cause: str, remedy: Text | str | None = None) -> Abandoned:
        return self.scope.report.refuse(self.text, cause, remedy, at.span if at else None)

    def unknown(self, at: Syntax, name: str, what: str, known: Iterable[str]) -> Abandoned:
        return self.scope.unknown(self.text, name, what, list(known), at.span)

    def place(self, at: Syntax | None = None) -> int:
        return self.scope.pack.place_index(self.text, at.span[0] if at else 0)

    def require(self, term: Term, wanted: str, at: Syntax | None) -> Term:
        if term.type not in (wanted, "none"):
            cause = f"expected {_TYPE_WORDS[wanted]}, but this is {term.described}"
            raise self.refuse(at, cause, term.origin or None)
        return term

    def require_like(self, term: Term, model: Term, at: Syntax | None) -> Term:
        """The term must be usable where the model stands."""
        self.require(term, model.type, at)
        if not _same_unit(term, model):
            cause = f"expected {model.described}, but this is {term.described}"
            raise self.refuse(at, cause, term.origin or model.origin or None)
        if model.choices is not None and (
            foreign := (term.choices or frozenset[str]()) - model.choices
        ):
            remedy = suggestion(min(foreign), sorted(model.choices))
            raise self.refuse(at, f"'{min(foreign)}' is not among the choices", remedy)
        return term

    def common(self, terms: Sequence[Term], places: Sequence[Syntax | None], verb: str) -> Term:
        """The first term that has a type and a unit, once all are shown to agree with it."""
        typed = [term for term in terms if term.type != "none"] or terms
        model = next((term for term in typed if term.unit is not None), typed[0])
        for term, at in zip(terms, places, strict=True):
            if term.type not in (model.type, "none") or not _same_unit(term, model):
                cause = f"cannot {verb} {model.described} and {term.described}"
                origins = " ".join(filter(None, (model.origin, term.origin)))
                raise self.refuse(at, cause, origins or "Check the units of both sides.")
        return model

    def combine(
        self, op: str, terms: Sequence[Term], at: Syntax | None, like: Term, /, **fields: Any
    ) -> Term:
        """An operation on terms, with the type and unit of `like`."""
        lists = sorted({term.each for term in terms if term.each})
        if len(lists) > 1:
            raise self.refuse(at, f"this mixes items of {' and '.join(lists)}")
        each = lists[0] if lists else None
        self.scope.pack.nodes += 1
        if self.scope.pack.nodes > limits.NODES_PER_PACK:
            self.refuse(at, f"a pack may have {limits.NODES_PER_PACK} operations at most")
            self.scope.report.raise_problems()
        node: Any = {"op": op, "args": [spread(term, each) for term in terms], **fields}
        return Term(node, like.type, like.unit, each, choices=like.choices)


def spread(term: Term, each: str | None) -> Node:
    """The term's node, repeated for each item if it is the subject's and items are wanted."""
    if each is None or term.each or term.constant is not None or term.type == "none":
        return term.node
    return Node(op="spread", args=[term.node], name=each)


def each_of(parts: Iterable[_Part], compile_part: Callable[[_Part], Term]) -> list[Term]:
    """Compile every part before giving up, so that all their faults are reported."""
    terms, failed = [], False
    for part in parts:
        try:
            terms.append(compile_part(part))
        except Abandoned:
            failed = True
    if failed:
        raise Abandoned
    return terms


def _same_unit(one: Term, other: Term) -> bool:
    if one.unit is not None and other.unit is not None:
        return same_dimension(one.unit, other.unit)
    # A bare 0 could be 0 °C or 0 K.
    unit = other.unit if one.unit is None else one.unit
    bare = one if one.unit is None else other
    return unit is None or bare.type != "number" or not same_dimension(unit, named("K"))


BOOLEAN = Term(Node(op="boolean", args=[]), "boolean")
TEXT = Term(Node(op="text", args=[]), "text")


def number_in(unit: PintUnit | None) -> Term:
    return Term(Node(op="number", args=[]), "number", unit)
