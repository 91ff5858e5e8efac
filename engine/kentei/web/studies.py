"""What is slow to work out from a pack, kept until its rules or examples change."""

from dataclasses import dataclass, field
from functools import cached_property

from kentei.errors import KenteiError
from kentei.load.library import Library
from kentei.plan.plan import Plan
from kentei.review.coverage.assemble import coverage_of
from kentei.review.coverage.measure import Measured, measure
from kentei.review.coverage.model import Coverage
from kentei.review.examples import Example, load_examples
from kentei.wording import Language


@dataclass
class Study:
    plan: Plan
    stamp: object
    examples: list[Example] = field(default_factory=list)
    fault: KenteiError | None = None
    """Why there are no examples. The rules can be read all the same."""
    _coverage: dict[Language, Coverage] = field(default_factory=dict)

    @cached_property
    def measured(self) -> Measured:
        return measure(self.plan, self.examples, None)

    def coverage(self, lang: Language) -> Coverage:
        if lang not in self._coverage:
            self._coverage[lang] = coverage_of(self.measured, lang)
        return self._coverage[lang]


_studies: dict[str, Study] = {}


def study_of(library: Library, plan: Plan) -> Study:
    edition = library.find(plan.reference)
    paths = (
        path for each in library.lineage(edition) for path in each.folder.glob("examples/**/*")
    )
    stamp = {path: (path.stat().st_mtime_ns, path.stat().st_size) for path in paths}
    study = _studies.get(plan.reference)
    if study is None or study.plan is not plan or study.stamp != stamp:
        study = Study(plan, stamp)
        try:
            study.examples = load_examples(library, edition)
        except KenteiError as error:
            study.fault = error
        _studies[plan.reference] = study
    return study
