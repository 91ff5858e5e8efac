"""How near its limit a requirement is, and which of its parts governs."""

from typing import NamedTuple

import numpy as np

from kentei.evaluate.columns import KNOWN, both, choose, either, has_nan
from kentei.evaluate.frame import Frame
from kentei.evaluate.leaves import changed_frame
from kentei.evaluate.logic import open_branches
from kentei.evaluate.over_cases import open_cases
from kentei.evaluate.over_lists import per_item, per_subject
from kentei.plan.data import Node
from kentei.plan.formula_text import ORDERINGS, formula_text
from kentei.plan.plan import Kind
from kentei.quantity.bands import TOLERANCE
from kentei.read.batch import Array, take
from kentei.wording import verbatim

_NONE, _FAILED = np.float64("nan"), np.float64("inf")


class Rating(NamedTuple):
    ratio: Array = _NONE
    """Infinite where it fails with no ratio; NaN where it is unknown, or holds with none.

    An array here belongs to no column, and whoever asked for it may write over it.
    """
    governs: Array = KNOWN
    reason: Array = KNOWN
    """Both are codes of the ledger's phrases."""


def has_ratio(kind: Kind, node: Node) -> bool:
    """A requirement with a yes/no or a name among its parts has none."""
    op, args = node["op"], node["args"]
    if op in ORDERINGS:
        return "unit" not in node and all(part.get("value") != 0 for part in args)
    if op == "ref":
        step = kind.steps[node["name"]]
        return step["role"] != "input" and has_ratio(kind, step["body"])
    if op in ("and", "or"):
        return all(has_ratio(kind, part) for part in args)
    if op in ("cases", "over_cases"):
        return any(has_ratio(kind, part["args"][op == "cases"]) for part in args)
    return op in ("valid", "spread", "at", "over_list") and has_ratio(kind, args[0])


class Rater:
    def __init__(self, frame: Frame, naming: bool) -> None:
        self.frame, self.naming = frame, naming

    def rate(self, node: Node) -> Rating:
        truth = self.frame.kept(node)
        if truth.hopeless:
            return Rating()
        rating = self._by_operation(node)
        ratio = rating.ratio
        if node["op"] == "ref" and ratio.ndim and self.frame.given(node["name"]).nowhere:
            return rating  # Its formula's rating has been through what follows.
        if has_nan(ratio):
            ratio = choose(both(np.isnan(ratio), ~truth.may_hold), _FAILED, ratio)
        if node["op"] in ("or", "over_cases", "over_list"):
            # It may hold through a part with no ratio, and then its failing parts say nothing.
            misleading = both(truth.holds, ratio > 1 + TOLERANCE)
            ratio = choose(misleading, _NONE, ratio) if misleading.any() else ratio
        return rating._replace(ratio=choose(truth.doubt == 0, ratio, _NONE))

    def _named(self, name: str, title: dict[str, str] | None = None) -> Array:
        return self.frame.ledger.phrase(title or verbatim(name), name) if self.naming else KNOWN

    def _by_operation(self, node: Node) -> Rating:
        frame, op, args = self.frame, node["op"], node["args"]
        match op:
            case "<" | "<=" | ">" | ">=" if "unit" not in node:
                demand, limit = map(frame.kept, args[:: 1 if "<" in op else -1])
                ratio = demand.numbers / limit.numbers
                positive = limit.bounds or limit.numbers.min(initial=1) > 0
                return Rating(ratio if positive else choose(limit.numbers > 0, ratio, _NONE))
            case "fail":
                return Rating(reason=frame.ledger.phrase(node["reason"]))
            case "valid":
                return self.rate(args[0])
            case "ref":
                return self._step(node["name"])
            case "at":
                return Rater(changed_frame(frame, node), self.naming).rate(args[0])
            case "spread":
                return Rating(
                    *(per_item(each, frame.items(node["name"])) for each in self.rate(args[0]))
                )
            case "and" | "or":
                return self._worst([self._part(part) for part in args], op == "and")
            case "cases":
                return self._taken_branch(node)
            case "over_cases" if node["text"] in ("all", "any"):
                return self._over_cases(node)
            case "over_list" if node["text"] in ("all", "any"):
                return self._over_list(node)
        return Rating()

    def _step(self, name: str) -> Rating:
        step = self.frame.kind.steps[name]
        if step["role"] == "input" or (given := self.frame.given(name)).everywhere:
            return Rating()
        with self.frame.working_on(step):
            return _where(given.present, Rating(), self.rate(step["body"]))

    def _part(self, node: Node) -> Rating:
        rating = self.rate(node)
        if not self.naming:
            return rating
        title = self.frame.kind.steps[node["name"]]["title"] if node["op"] == "ref" else None
        own = self._named(formula_text(node), title)
        return rating._replace(governs=choose(rating.governs != 0, rating.governs, own))

    def _worst(self, parts: list[Rating], largest: bool) -> Rating:
        """`and` is as bad as its worst part, and `or` as good as its best. The first wins a tie."""
        if len(parts) > 1 and not self.naming:
            extreme = np.fmax if largest else np.fmin
            ratio, *others = (part.ratio for part in parts)
            for other in others:
                ratio = extreme(ratio, other, out=ratio if ratio.ndim else None)
            return Rating(ratio)
        best = parts[0] if parts else Rating()
        for part in parts[1:]:
            high, low = (part.ratio, best.ratio) if largest else (best.ratio, part.ratio)
            beats = either(high - low > abs(low) * TOLERANCE, np.isnan(best.ratio))
            best = _where(beats, part, best)
        nameless = np.isnan(best.ratio) if largest else ~np.isfinite(best.ratio)
        return best._replace(governs=choose(nameless, KNOWN, best.governs))

    def _taken_branch(self, node: Node) -> Rating:
        """Where the branch is unknown but all agree, the worst of them."""
        parts = [
            _where(rows, self.rate(branch["args"][1]), Rating())
            for branch, rows in open_branches(self.frame, node)[0]
            if branch
        ]
        return self._worst(parts, largest=True)

    def _over_cases(self, node: Node) -> Rating:
        titles, parts = self.frame.kind.data["sets"][node["name"]]["cases"], []
        for case, guard in open_cases(self.frame, node):
            item, key = case["args"][0], case["name"]
            counted = guard.holds
            if node["text"] == "all":
                counted = either(counted, both(guard.may_hold, self.frame.kept(item).holds))
            rating = self.rate(item)._replace(governs=self._named(key, titles[key]))
            parts.append(_where(counted, rating, Rating()))
        return self._worst(parts, node["text"] == "all")

    def _over_list(self, node: Node) -> Rating:
        items = self.frame.items(node["name"])
        rating = _where(
            self.frame.kept(node["args"][1]).holds, self.rate(node["args"][0]), Rating()
        )
        extreme = np.fmax if node["text"] == "all" else np.fmin
        ratio = per_subject(extreme, rating.ratio, items, _NONE)
        if not self.naming or not items.total:
            return Rating(ratio)
        beyond = int(items.counts.max())
        worst = choose(rating.ratio == per_item(ratio, items), items.positions, np.intp(beyond))
        position = per_subject(np.minimum, worst, items, beyond)
        names = [self._named(f"{node['name']}[{index + 1}]") for index in range(beyond)]
        reason = take(rating.reason, (items.starts + position).clip(max=items.total - 1))
        return Rating(
            ratio, np.array([*names, KNOWN])[position], choose(position < beyond, reason, KNOWN)
        )


def _where(rows: Array, chosen: Rating, other: Rating) -> Rating:
    return Rating(*(choose(rows, one, two) for one, two in zip(chosen, other, strict=True)))
