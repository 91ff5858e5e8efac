"""Sheets for tests, and their text."""

import html
import re
from functools import cache

from kentei.api.sheets import make_sheet, sheet_of_source
from kentei.load.nodes import Source, from_python
from kentei.read.submission import read_subjects, submission_of
from kentei.resources import EXAMPLES
from kentei.results.run import Run
from toy_pack import toy_plan


@cache
def example_sheet(name, lang):
    return make_sheet(EXAMPLES / name, lang=lang)


def toy_sheet(rules, *inputs, lang="en", project="", ids=(), only=(), named=(), **files):
    plan = toy_plan(rules, **files)
    ids = ids or [f"S{n}" for n in range(len(inputs))]
    subjects = [{"id": i, "kind": "thing", "inputs": x} for i, x in zip(ids, inputs, strict=True)]
    data = {"pack": plan.reference, "project": project, "subjects": subjects}
    submission = submission_of(from_python(data, Source("")))
    run = Run(plan, read_subjects(submission, plan), project, only, submission)
    return sheet_of_source(run, lang, named)


def text_of(markup):
    """With no spaces at all, a fraction's parts side by side, and nothing that is folded away."""
    shown = re.sub(r"<(style|details)>.*?</\1>", "", str(markup), flags=re.S)
    return squeezed(html.unescape(re.sub("<[^>]*>", "", shown)))


def squeezed(text):
    return "".join(text.split())
