"""Refuse rules that are short to write and endless to evaluate, as a record's may be."""

from kentei import limits
from kentei.compiler.scope import Scope
from kentei.plan.data import Node, Step, formulas_of, walk

_TRIALS = 45
_STEPPED_TRIALS = 750


def refuse_endless(scope: Scope, order: list[str]) -> None:
    """`order` has each step after those that it reads."""
    work = _Work(scope.steps)
    for name in order:
        if not work.add(scope.steps[name]):
            cause = "this would take too long to evaluate"
            remedy = "Nest fewer conditions, solves, selects and changed inputs within each other."
            scope.report.refuse(scope.defined[scope.steps[name]["name"]], cause, remedy)
            return


class _Work:
    """Upper bounds on the operations for one subject."""

    def __init__(self, steps: dict[str, Step]) -> None:
        self.steps = steps
        self.total = 0
        self.own: dict[str, int] = {}
        self.rated: dict[str, tuple[int, int]] = {}
        """A ratio looks through boolean values at each use: how many nodes, and how deep."""

    def add(self, step: Step) -> bool:
        name = step["id"]
        size, depth = self._rating(step["body"]) if "body" in step else (0, 0)
        self.rated[name] = (size, depth) if step["type"] == "boolean" else (0, 0)
        self.own[name] = self.rated[name][0] + sum(map(self._cost, formulas_of(step)))
        self.total += self.own[name]
        return self.total <= limits.OPERATIONS and self.rated[name][1] <= limits.CONDITION_DEPTH

    def _rating(self, node: Node) -> tuple[int, int]:
        parts = [self._rating(each) for each in node["args"]]
        parts.append(self.rated.get(node["name"], (0, 0)) if node["op"] == "ref" else (0, 0))
        return 1 + sum(size for size, _ in parts), 1 + max(depth for _, depth in parts)

    def _cost(self, node: Node) -> int:
        cost = 1 + sum(map(self._cost, node["args"]))
        if node["op"] not in ("at", "solve", "select") or self.total > limits.OPERATIONS:
            return cost
        trials = len(node["names"]) if node["op"] == "select" else 1
        if node["op"] == "solve":
            trials = _STEPPED_TRIALS if len(node["args"]) > 3 else _TRIALS
        return trials * (cost + self._redone(node))

    def _redone(self, node: Node) -> int:
        """The steps between the varied input and what is asked of it."""
        needed = {each["name"] for each in walk(node) if each.get("name") in self.own}
        for name in reversed(self.own):
            if name in needed:
                needed.update(self.steps[name]["reads"])
        fed = set(node["names"] if node["op"] == "at" else [node["name"]])
        for name in self.own:
            if name in needed and not fed.isdisjoint(self.steps[name]["reads"]):
                fed.add(name)
        # The walk itself counts, so that it too is bounded.
        self.total += len(self.own) // 10
        return sum(self.own.get(name, 0) for name in fed)
