"""Run existing designs under two editions, and keep the verdicts that differ."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from typing import Any

from kentei.errors import KenteiError, Place, Problem
from kentei.read.submission import Submission, SubmissionSource, open_submission
from kentei.record.opening import is_record
from kentei.record.reopening import intact_record, submission_in
from kentei.record.tables import table_in
from kentei.results.model import PackUsed, pack_used
from kentei.revision.comparing import rule_changes, warnings_about
from kentei.revision.designs import Reading, paired
from kentei.revision.editions import Found
from kentei.revision.flips import Comparison, Flip, Judged
from kentei.tabular.opening import open_table
from kentei.tabular.options import SourceOptions, is_table
from kentei.tabular.table import Table
from kentei.wording import Language, say


@dataclass
class Impact:
    old: PackUsed
    new: PackUsed
    warnings: list[str]
    subjects: int = 0
    """How many were compared."""
    flips: list[Flip] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    """One for each subject that neither edition can read, and that was not compared."""

    def to_dict(self) -> dict[str, Any]:
        flips = [
            {
                **vars(flip),
                "old": vars(flip.old).copy(),
                "new": vars(flip.new).copy(),
                "causes": [vars(cause).copy() for cause in flip.causes],
                "subject_verdicts": dict(zip(("old", "new"), flip.subject_verdicts, strict=True)),
            }
            for flip in self.flips
        ]
        return {"format": 1, **asdict(replace(self, flips=[])), "flips": flips}


class Study:
    def __init__(self, old: Found, new: Found, options: SourceOptions, lang: Language) -> None:
        self.sides, self.options, self.lang = (old, new), options, lang
        self.changes = rule_changes(old.plan, new.plan)
        self.packs = {
            layer.partition("@")[0] for each in self.sides for layer in each.plan.files.layers
        }
        warnings = warnings_about(old.plan, new.plan, lang)
        self.impact = Impact(pack_used(old.plan), pack_used(new.plan), warnings)

    def of(self, sources: Sequence[SubmissionSource]) -> Impact:
        others = []
        for source in sources:
            name = "" if isinstance(source, Mapping) else os.fspath(source)
            design, pack, only = self._opened(source, name)
            if pack in self.packs:
                self._compare(design, name, only)
            else:
                others.append(Problem(say("revision.other_pack", pack=pack), Place(name)))
        if len(others) == len(sources):
            raise KenteiError(*others or [Problem(say("revision.no_files"))])
        self.impact.warnings += [problem.describe(self.lang) for problem in others]
        return self.impact

    def _opened(
        self, source: SubmissionSource, name: str
    ) -> tuple[Submission | Table, str, list[str]]:
        """The subjects, the pack that they are for, and the checks of a partial record."""
        if name and is_record(name):
            record = intact_record(name)
            design = (
                table_in(record, name) if "table" in record.data else submission_in(record, name)
            )
            packs = [layer.partition("@")[0] for layer in record.data["rules"]["layers"]]
            pack = next((each for each in packs if each in self.packs), packs[-1])
            return design, pack, record.data["only"]
        if name and is_table(name, self.options):
            table = self._table(name)
            return table, table.plan.data["id"], []
        submission = open_submission(source)
        return submission, submission.pack.strip().partition("@")[0], []

    def _table(self, name: str) -> Table:
        """One edition may take a heading that only the other knows for a misspelling."""
        errors = []
        for plan, library in self.sides[::-1]:
            try:
                return open_table(name, replace(self.options, pack=plan.reference), library)
            except KenteiError as error:
                errors.append(error)
        raise errors[0]

    def _compare(self, design: Submission | Table, name: str, only: list[str]) -> None:
        old, new = (each.plan for each in self.sides)
        readings, impact = (Reading(old, new), Reading(new, old)), self.impact
        for pair in paired(design, *readings):
            size = next(block.batch.size for block in pair if block)
            before, after = sides = [Judged(block, size, only) for block in pair]
            unread = sorted(set.intersection(*(set(each.faults) for each in sides if each.block)))
            faults = before.faults | after.faults
            impact.errors += [faults[row][0].describe(self.lang) for row in unread]
            impact.subjects += size - len(unread)
            impact.flips += Comparison(name, before, after, self.changes, self.lang).flips()
        notices = [say("result.partial", checks=", ".join(only))] if only else []
        for side, reading in zip(("old", "new"), readings, strict=True):
            if reading.left_out:
                notices.append(
                    say(f"revision.not_in_{side}", names=", ".join(sorted(reading.left_out)))
                )
        impact.warnings += [Problem(text, Place(name)).describe(self.lang) for text in notices]
