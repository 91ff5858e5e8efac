"""Set what was measured out by clause and by chapter."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import reduce
from operator import or_

from kentei.output.catalogue import written_rule
from kentei.plan.data import Clause
from kentei.plan.table_index import rows_in
from kentei.results.caveats import warnings_of
from kentei.results.model import pack_used
from kentei.review.coverage.evidence import Evidence, Subjects
from kentei.review.coverage.inventory import Key, Rule
from kentei.review.coverage.measure import Measured
from kentei.review.coverage.model import (
    STATUSES,
    Chapter,
    ClauseCoverage,
    Coverage,
    ExampleUsed,
    Gap,
    NoteUsed,
    Reached,
    RuleCoverage,
    Status,
    Totals,
)
from kentei.review.examples import Example
from kentei.review.mutation.model import Share
from kentei.wording import Language, say


def coverage_of(measured: Measured, lang: Language) -> Coverage:
    assembly, plan = _Assembly(measured, lang), measured.inventory.plan
    data = plan.data
    clauses = {name: assembly.clause(name, said) for name, said in data["clauses"].items()}
    own = [each for name, each in clauses.items() if not data["clauses"][name]["shared"]]
    shared = [
        each for name, each in clauses.items() if data["clauses"][name]["shared"] and each.rules
    ]
    titles = [*data["chapters"].items(), (None, say("coverage.other_clauses"))]
    chapters = [
        Chapter(key, title[lang], [each.id for each in own if each.chapter == key])
        for key, title in titles
    ]
    reached = (each.submission for each in own if each.status in ("computed", "declared"))
    return Coverage(
        pack=pack_used(plan),
        title=data["title"][lang],
        standard=data["standard"][lang],
        warnings=warnings_of(plan, (), lang) + [notice[lang] for notice in measured.notices],
        totals=assembly.totals(own, shared),
        chapters=[chapter for chapter in chapters if chapter.clauses],
        clauses=own,
        shared_clauses=shared,
        unplaced_gaps=[gap for gap, cited in assembly.gaps if not cited],
        examples=[_used(example) for example in measured.examples],
        differing=[_used(example) for example in measured.differing],
        submission=_share(each.subjects for each in reached if each)
        if measured.submitted
        else None,
    )


def chapter_of(clause: str, chapters: Iterable[str]) -> str | None:
    fitting = (key for key in chapters if f"{clause}.".startswith(f"{key}."))
    return max(fitting, key=len, default=None)


class _Assembly:
    def __init__(self, measured: Measured, lang: Language) -> None:
        self.measured, self.lang = measured, lang
        self.tested, self.rules = measured.tested, measured.inventory.rules
        self.plan = measured.inventory.plan
        self.printed = sum(each.printed << index for index, each in enumerate(measured.examples))
        self.written: dict[tuple[str, int], Subjects] = defaultdict(int)
        """A rule with `{set}` in its name is one rule, under however many names."""
        for key in (key for key, rule in self.rules.items() if rule.states_a_figure):
            self.written[key[:2]] |= self.tested.rules[key]
        self.gaps = [gap for key, rule in self.rules.items() for gap in self._gaps(key, rule)]

    def clause(self, name: str, said: Clause) -> ClauseCoverage:
        citing = {key: rule for key, rule in self.rules.items() if name in rule.notes}
        status, encoding = _status(said, citing)
        exercising = _exercising(self.tested, encoding, name)
        direct = exercising & reduce(or_, (self.tested.asked[key] for key in encoding), 0)
        notes = {note for rule in citing.values() for note in rule.notes[name]}
        submitted = self.measured.submitted
        return ClauseCoverage(
            id=name,
            title=said["title"][self.lang],
            chapter=None if said["shared"] else chapter_of(name, self.plan.data["chapters"]),
            treatment=said["treatment"],
            status=status,
            document=said["document"][self.lang] if "document" in said else None,
            rules=[self._rule(key, rule, name) for key, rule in citing.items()],
            examples=exercising.bit_count(),
            printed=(exercising & self.printed).bit_count(),
            exercised_by=[*rows_in(direct), *rows_in(exercising ^ direct)],
            gaps=[gap for gap, cited in self.gaps if name in cited],
            notes=[
                NoteUsed(key, note["standing"], note["discrepancy"], note["text"][self.lang])
                for key, note in self.plan.data["notes"].items()
                if key in notes
            ],
            submission=self._reached(submitted, encoding, name) if submitted else None,
        )

    def totals(self, own: list[ClauseCoverage], shared: list[ClauseCoverage]) -> Totals:
        wanted = [each for each in own if each.wanted]
        declared = [
            each for each in wanted if each.treatment == "declare" or each.status == "declared"
        ]
        computed = [each for each in wanted if each not in declared]
        statuses = Counter(each.status for each in own)
        rules = self.rules.items()
        return Totals(
            statuses={status: statuses[status] for status in STATUSES},
            computed=_share(each.examples for each in computed),
            declared=_share(each.examples for each in declared),
            printed=_share(each.printed for each in computed),
            shared=_share(each.examples for each in shared),
            rules=_share(self.written.values()),
            branches=_share(at in self.tested.forks for at in self.measured.inventory.owners),
            outcomes=_share(
                self.tested.outcomes[key][each] for key, rule in rules for each in rule.outcomes
            ),
        )

    def _rule(self, key: Key, rule: Rule, clause: str) -> RuleCoverage:
        exercising = self.tested.citing[key, clause]
        return RuleCoverage(
            name=rule.cited["name"],
            role=rule.role,
            title=rule.cited["title"][self.lang],
            file=self._shown(rule.cited["file"]),
            line=rule.cited["line"],
            kinds=list(rule.kinds),
            written=written_rule(self.plan, rule.cited),
            examples=exercising.bit_count(),
            printed=(exercising & self.printed).bit_count(),
            rows=Share(len(self.tested.rows[key]), rule.rows) if rule.rows else None,
        )

    def _gaps(self, key: Key, rule: Rule) -> Iterator[tuple[Gap, list[str]]]:
        """Each with the clauses to show it under."""
        (file, line, name), clauses = key, rule.cited["clauses"]
        if rule.states_a_figure and not rule.outcomes and not self.written[file, line]:
            yield Gap("rule", "", name, self._shown(file), line), clauses
        for outcome in rule.outcomes:
            if not self.tested.outcomes[key][outcome]:
                yield Gap("outcome", outcome, name, self._shown(file), line), clauses
        for at, node in rule.forks.items():
            if at not in self.tested.forks:
                file, line, column = self.measured.inventory.place(node)
                text = self.plan.files.texts[file].split("\n")[line - 1][column - 1 :].strip()
                gap = Gap(
                    "limit" if node["op"] == "limit" else "branch",
                    text,
                    name,
                    self._shown(file),
                    line,
                )
                yield gap, node.get("clauses") or clauses

    def _reached(self, evidence: Evidence, keys: list[Key], clause: str) -> Reached:
        verdicts: Counter[str] = Counter()
        for key in keys:
            if clause in self.rules[key].cited["clauses"]:
                verdicts += evidence.outcomes[key]
        return Reached(_exercising(evidence, keys, clause).bit_count(), dict(verdicts))

    def _shown(self, file: str) -> str:
        return self.plan.files.paths.get(file, file)


def _status(clause: Clause, citing: dict[Key, Rule]) -> tuple[Status, list[Key]]:
    """With the rules that it rests on. What only asks the engineer is never called computed."""
    if clause["treatment"] in ("refers", "informative"):
        return "referred" if clause["treatment"] == "refers" else "informative", list(citing)
    if clause["treatment"] == "declare":
        return "declared" if citing else "not_encoded", list(citing)
    stating = [key for key, rule in citing.items() if rule.states_a_figure]
    if computing := [key for key in stating if citing[key].role != "declaration"]:
        return "computed", computing
    return "declared" if stating else "not_encoded", stating


def _exercising(evidence: Evidence, keys: list[Key], clause: str) -> Subjects:
    return reduce(or_, (evidence.citing[key, clause] for key in keys), 0)


def _share(items: Iterable[object]) -> Share:
    truths = [bool(item) for item in items]
    return Share(sum(truths), len(truths))


def _used(example: Example) -> ExampleUsed:
    place = example.place
    return ExampleUsed(example.name, example.source, example.printed, place.file, place.line)
