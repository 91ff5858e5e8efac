"""Every example of every shipped edition, as a test of its own."""

from functools import cache

import pytest

import kentei
from kentei.load.library import Library
from kentei.review.examples import load_examples

LIBRARY = Library()
EXAMPLES = [
    pytest.param(edition.reference, example.name, id=f"{edition.reference}: {example.name}")
    for edition in LIBRARY.editions()
    for example in load_examples(LIBRARY, edition)
]


@cache
def outcomes(pack):
    return {result.name: result for result in kentei.run_tests(pack)}


@pytest.mark.parametrize(("pack", "name"), EXAMPLES)
def test_example(pack, name):
    result = outcomes(pack)[name]
    assert not result.differences, result.place


def test_the_shipped_packs_have_no_faults():
    assert [problem.describe() for problem in kentei.lint()] == []
