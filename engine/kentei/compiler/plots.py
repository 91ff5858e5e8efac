"""Compile plots.yaml: each curve and mark is a formula over the names of a kind."""

from collections.abc import Iterator
from contextlib import suppress

from kentei.compiler import bodies, calls, expressions
from kentei.compiler.registry import pint_unit
from kentei.compiler.report import Abandoned
from kentei.compiler.scope import Scope
from kentei.compiler.signatures import parse_unit
from kentei.compiler.sources import Sources, listed, text_of
from kentei.compiler.terms import Context, Term, number_in, term_of
from kentei.errors import suggestion
from kentei.load.nodes import Map, Scalar
from kentei.plan.data import Curve, Node, Plot, PlotAxis, PlotMark, walk
from kentei.wording import Text


def declared_plots(sources: Sources) -> dict[Scalar, Map]:
    """A later edition replaces plots by name, and drops those under `removes`."""
    plots: dict[Scalar, Map] = {}
    for name in (f"{layer}/plots.yaml" for layer in sources.files.layers):
        root = (
            sources.document(name, "plots")[0] if name in sources.files.texts else None
        ) or Map()
        for key in root.get("removes", []):
            if plots.pop(key, None) is None:
                cause = f"no earlier edition has a plot `{key}` to remove"
                sources.report.refuse(key, cause, suggestion(key, plots))
        plots |= root.get("plots", {})
    for kind in (kind for spec in plots.values() for kind in listed(spec["kinds"])):
        if kind not in sources.kinds:
            sources.report.refuse(kind, f"unknown kind `{kind}`", suggestion(kind, sources.kinds))
    return plots


def plots_for(scope: Scope, declared: dict[Scalar, Map]) -> Iterator[Plot]:
    """Call it once the kind's steps are final."""
    known = frozenset(scope.steps)
    for key, spec in declared.items():
        if scope.kind in listed(spec["kinds"]):
            with suppress(Abandoned):
                for cases in scope.expansions(key):
                    yield _PlotCompiler(Context(scope, key, cases), known).plot(spec)


class _PlotCompiler:
    def __init__(self, context: Context, known: frozenset[str]) -> None:
        self.context, self.known = context, known

    def plot(self, spec: Map) -> Plot:
        (x, along), (y, up) = self._axis(spec["x"]), self._axis(spec["y"])
        naming = self.context.reading(spec["vary"])
        varied = calls.varied(naming, spec["vary"], bodies.whole(spec["vary"]))
        naming.require_like(term_of(varied), along, None)
        return Plot(
            title=self._title(spec),
            x=x,
            y=y,
            vary=varied["id"],
            start=self._formula(spec["from"], along),
            end=self._formula(spec["to"], along),
            curves=[
                Curve(title=self._title(each), y=self._formula(each["y"], up))
                for each in spec["curves"]
            ],
            marks=[self._mark(each, along, up) for each in spec.get("marks", [])],
        )

    def _title(self, spec: Map) -> Text:
        scope, cases = self.context.scope, self.context.cases
        return {
            lang: scope.filled(cases, text, spec["title"]["en"], lang)
            for lang, text in text_of(spec["title"]).items()
        }

    def _axis(self, spec: Map) -> tuple[PlotAxis, Term]:
        written = spec.get("unit", "")
        unit = parse_unit(written, written or self.context.text, self.context.scope.report)
        return PlotAxis(title=self._title(spec), unit=unit.text), number_in(pint_unit(unit))

    def _mark(self, spec: Map, along: Term, up: Term) -> PlotMark:
        mark = PlotMark(title=self._title(spec))
        if "x" in spec:
            mark["x"] = self._formula(spec["x"], along)
        if "y" in spec:
            mark["y"] = self._formula(spec["y"], up)
        return mark

    def _formula(self, text: Scalar, like: Term) -> Node:
        context = self.context.reading(text)
        term = context.require_like(expressions.formula(context, text), like, None)
        if term.each:
            raise context.refuse(None, f"this varies over `{term.each}`, and may not")
        if any(node["op"] == "ref" and node["name"] not in self.known for node in walk(term.node)):
            raise context.refuse(None, "a plot cannot call a function", "Make the call a value.")
        return term.node
