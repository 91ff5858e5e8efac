"""Check a subject in full with a few values of one input, as `kentei check` would."""

from collections.abc import Sequence

from kentei.evaluate.frame import Frame
from kentei.evaluate.verdicts import VERDICTS
from kentei.read.batch import batch_of
from kentei.results.checks import check_results
from kentei.results.model import CheckResult, worst
from kentei.results.run import broken_constraints
from kentei.sizing.model import Blocker, Trial
from kentei.sizing.target import Target
from kentei.wording import Language


class Trials:
    def __init__(
        self, target: Target, checks: Sequence[str], values: Sequence[float | str], lang: Language
    ) -> None:
        self.results: dict[float | str, dict[str, CheckResult]] = {value: {} for value in values}
        self._broken: dict[float | str, list[Blocker]] = {value: [] for value in values}
        subjects = [target.subject_with(value) for value in self.results]
        frame = Frame(target.kind, batch_of(target.kind, subjects))
        for name in checks:
            found = check_results(frame, name, lang)
            for results, result in zip(self.results.values(), found, strict=True):
                results[name] = result
        for step, rows in broken_constraints(frame):
            reason = f"{step['about']}: {step['title'][lang]}"
            for blockers, broken in zip(self._broken.values(), rows, strict=True):
                if broken:
                    blockers.append(Blocker(step["id"], "refused", None, None, [], reason))

    def __getitem__(self, value: float | str) -> Trial:
        if broken := self._broken[value]:
            return Trial(value, "refused", None, broken[0].name, broken)
        results = self.results[value]
        by_severity = sorted(
            results.items(),
            key=lambda pair: (-VERDICTS.index(pair[1].verdict), -(pair[1].ratio or 0)),
        )
        blockers = [
            Blocker(name, each.verdict, each.clause, each.ratio, each.missing, each.reason)
            for name, each in by_severity
            if each.verdict not in ("pass", "not_applicable")
        ]
        ratios = {name: each.ratio for name, each in results.items() if each.ratio is not None}
        greatest = max(ratios, key=ratios.__getitem__, default=None)
        return Trial(
            value,
            worst(each.verdict for each in results.values()),
            max(ratios.values(), default=None),
            blockers[0].name if blockers else greatest,
            blockers,
        )

    def bounding(self, value: float, beyond: float) -> str | None:
        """What changes from one value to the next."""
        if (outside := self[beyond]).blockers:
            return outside.check
        here, there = self.results[value], self.results[beyond]
        return next(name for name in here if here[name].verdict != there[name].verdict)

    def readings(self) -> set[str]:
        """The inferred readings that the passing values rest on."""
        passing = [results for value, results in self.results.items() if not self[value].blockers]
        return {note for results in passing for each in results.values() for note in each.readings}
