"""What the form can start from: the shipped submissions, and the examples beside the rules."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from kentei.errors import KenteiError, Place, Problem
from kentei.load.nodes import Map, Source, from_python
from kentei.plan.plan import Plan
from kentei.read.submission import Submission, open_submission, submission_of
from kentei.resources import EXAMPLES
from kentei.web.shelf import Shelf
from kentei.wording import say, shortened

if TYPE_CHECKING:
    from kentei.review.examples import Example

_FOR_EACH_KIND = 4


def shipped_samples(shelf: Shelf, plan: Plan) -> list[dict[str, Any]]:
    return [
        {"name": name, "title": each.project or name, "count": len(each.root["subjects"])}
        for name, each in _shipped(shelf, plan)
    ]


def rule_samples(shelf: Shelf, plan: Plan) -> list[dict[str, Any]]:
    """For each kind the fullest few, those that the source prints first."""
    listed = []
    examples = [each for each in _examples(shelf, plan) if "refused" not in each.expected]
    examples.sort(key=lambda each: (not each.printed, -len(each.inputs)))
    for kind in plan.kinds:
        fullest = [each for each in examples if each.kind == kind][:_FOR_EACH_KIND]
        listed += [
            {"name": each.name, "title": each.name, "kind": kind, "printed": each.printed}
            for each in fullest
        ]
    return listed


def sample(shelf: Shelf, plan: Plan, name: str) -> Submission:
    if submission := dict(_shipped(shelf, plan)).get(name):
        return submission
    for example in _examples(shelf, plan):
        if example.name == name:
            subject = {"id": shortened(name, 24), "kind": example.kind, "inputs": {}}
            said = {"pack": plan.reference, "project": name, "subjects": [subject]}
            root: Map = from_python(said, Source(""))
            root["subjects"][0]["inputs"] = example.inputs
            return submission_of(root)
    raise KenteiError(Problem(say("web.no_example", name=shortened(name)), Place(field="name")))


def _shipped(shelf: Shelf, plan: Plan) -> Iterator[tuple[str, Submission]]:
    """A submission's file name starts with its pack's id."""
    pack = plan.data["id"]
    paths = (path for path in EXAMPLES.glob("*.yaml") if path.stem.startswith(pack))
    for path in sorted(paths, key=lambda path: path.stem):
        submission = open_submission(path)
        named = submission.pack.strip()
        if named == plan.reference or (
            named == pack and shelf.find(pack).reference == plan.reference
        ):
            yield path.name, submission


def _examples(shelf: Shelf, plan: Plan) -> list["Example"]:
    # Imported late, with the compiler.
    from kentei.web.studies import study_of

    return study_of(shelf, plan).examples
