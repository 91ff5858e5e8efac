"""Keep a pack open in the compiler, so that a change costs only the steps that are made from it."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from copy import copy
from typing import Any

from kentei.compiler import expressions  # noqa: F401  (first, as the stages below call each other)
from kentei.compiler.graph import order_steps
from kentei.compiler.pack import rule_files
from kentei.compiler.report import Abandoned, Report
from kentei.compiler.scope import PackState, Scope
from kentei.compiler.sources import Sources
from kentei.compiler.steps import compile_step
from kentei.errors import Place
from kentei.load.nodes import Map, Scalar
from kentei.plan.data import Step, formulas_of, walk
from kentei.plan.plan import Plan
from kentei.review.mutation.sites import Site, sites_in, sites_in_set
from kentei.review.usage import used_steps

_COMPILED = ("body", "applies", "exists", "advice")


class _WatchedPack(PackState):
    """Notes each formula that is read. The steps need no places, as nothing is traced."""

    def __init__(self, sources: Sources) -> None:
        super().__init__(sources)
        self.read: set[Place] = set()

    def place_index(self, text: Scalar, offset: int = 0) -> int:
        self.read.add(text.place())
        return 0


class Workshop:
    def __init__(self, plan: Plan) -> None:
        self.sources = Sources(plan.files, Report())
        self.pack = _WatchedPack(self.sources)
        groups = {
            str(name): list(self.sources.groups_for(rule_files(self.sources, name)))
            for name in self.sources.kinds
        }
        self.scopes = {name: Scope(name, own, self.pack) for name, own in groups.items()}
        self.sites: dict[Place, Site] = {}
        readers = {name: self._compile_kind(scope) for name, scope in self.scopes.items()}
        kinds = {name: self._kind_data(plan, scope) for name, scope in self.scopes.items()}
        data: Any = {**plan.data, "kinds": kinds}
        self.plan = Plan(data, plan.files)
        for name, scope in self.scopes.items():
            for site, spec, steps in self._sites(scope, readers[name]):
                self._keep(scope, site, spec, steps)

    def recompiled(self, kind: str, names: Iterable[str]) -> dict[str, Any]:
        """The kind's steps and order, as the rule files now stand. Raises KenteiError."""
        scope, proved = copy(self.scopes[kind]), set(self.pack.proved)
        scope.steps = dict(scope.steps)
        scope.calls = {key: step for key, step in scope.calls.items() if step["id"] in scope.steps}
        scope.report = self.sources.report = Report()
        self.pack.nodes, rewired = 0, False
        for name in names:
            old = scope.steps[name]
            new: Any = {key: said for key, said in old.items() if key not in _COMPILED}
            scope.steps[name] = new
            with suppress(Abandoned):
                compile_step(scope, scope.rules[old["name"]], new)
            rewired |= _wiring(new) != _wiring(old)
        self.pack.proved = proved
        scope.report.raise_problems()
        order = order_steps(scope) if rewired else self.plan.kinds[kind].data["order"]
        scope.report.raise_problems()
        return {"steps": scope.steps, "order": order}

    def _compile_kind(self, scope: Scope) -> dict[object, set[str]]:
        """Returns the steps that read each formula, by its place, and each function, by name."""
        readers: dict[object, set[str]] = {}
        for rule in scope.rules.values():
            for step in rule.steps:
                self.pack.read, self.pack.called = set(), set()
                compile_step(scope, rule, step)
                for read in (*self.pack.read, *(name for _, name in self.pack.called)):
                    readers.setdefault(read, set()).add(step["id"])
        return readers

    def _kind_data(self, plan: Plan, scope: Scope) -> dict[str, Any]:
        return {**plan.kinds[scope.kind].data, "order": order_steps(scope), "steps": scope.steps}

    def _sites(
        self, scope: Scope, readers: dict[object, set[str]]
    ) -> Iterator[tuple[Site, Map, set[str]]]:
        """Each formula that the kind uses, with its rule and the steps that are made from it."""
        kind = self.plan.kinds[scope.kind]
        used = {name for name, step in used_steps(kind).items() if step["role"] != "function"}
        for rule in scope.rules.values():
            steps = used & {step["id"] for step in rule.steps}
            if steps and (rule.steps[0]["role"], rule.steps[0]["type"]) != ("input", "text"):
                for site in sites_in(rule.spec, rule.entry.key):
                    # A declaration's own `require` is made by the compiler.
                    if site.text.place() != rule.entry.key.place():
                        yield site, rule.spec, steps
        for name, (_, spec) in scope.functions.items():
            if steps := used & readers.get(name, set()):
                yield from ((site, spec, steps) for site in sites_in(spec, name))
        for name, spec in scope.sets.items():
            for site in sites_in_set(spec, name):
                yield site, spec, used & readers.get(site.text.place(), used)
        for site in sites_in(Map(valid=scope.valid), "valid"):
            yield site, Map(), set(kind.checks)

    def _keep(self, scope: Scope, found: Site, spec: Map, steps: set[str]) -> None:
        site = self.sites.setdefault(found.text.place(), found)
        site.slots += [
            slot
            for slot in found.slots
            if not any(slot[0] is holder and slot[1] == key for holder, key in site.slots)
        ]
        site.steps.setdefault(scope.kind, set()).update(steps)
        named = [scope.rules[name].steps[0] for name in site.names if name in scope.rules]
        site.counts |= {step["name"] for step in named if step["type"] == "integer"}
        own = [scope.steps[name] for name in sorted(steps)[:1]]
        near = [*named, *own, *(scope.steps[name] for step in own for name in step["reads"])]
        units = [step["unit"] for step in near] + [
            spec.get("unit"),
            *spec.get("parameters", {}).values(),
        ]
        site.units |= dict.fromkeys(filter(None, units))


def _wiring(step: Step) -> list[str]:
    roots = [*formulas_of(step), *(advice["when"] for advice in step.get("advice", []))]
    return [node["name"] for root in roots for node in walk(root) if "name" in node]
