"""Start packs, compile them and run their examples."""

import os
from pathlib import Path

from kentei.api import RulesFolder
from kentei.errors import KenteiError, Problem
from kentei.load.library import COMMON, Edition, Library
from kentei.plans import plan_of
from kentei.review.examples import load_examples
from kentei.review.starter import id_for, write_starter
from kentei.review.testing import ExampleResult, run_examples

Target = str | os.PathLike[str] | None
"""A pack, a pack@edition or a folder. None means the packs in `rules`, or else the shipped ones."""


def lint(target: Target = None, *, rules: RulesFolder = None) -> list[Problem]:
    """Every fault in the rules and in the form of their examples."""
    library, editions = editions_of(target, rules)
    problems: dict[str, Problem] = {}
    for edition in editions:
        for stage in (
            lambda each: plan_of(library.files(each)),
            lambda each: load_examples(library, each),
        ):
            try:
                stage(edition)
            except KenteiError as error:
                problems |= {problem.describe(): problem for problem in error.problems}
    return list(problems.values())


def run_tests(target: Target = None, *, rules: RulesFolder = None) -> list[ExampleResult]:
    """Run every example."""
    library, editions = editions_of(target, rules)
    return [
        result
        for edition in editions
        for result in run_examples(plan_of(library.files(edition)), load_examples(library, edition))
    ]


def new_pack(folder: str | os.PathLike[str], id: str | None = None) -> str:
    """Start a pack in a new or empty folder, and return its id."""
    name = id_for(Path(folder), id, {COMMON, *(each.id for each in Library().editions())})
    write_starter(Path(folder), name)
    return name


def editions_of(target: Target, rules: RulesFolder) -> tuple[Library, list[Edition]]:
    library = Library(rules)
    if target is None:
        return library, library.own or library.editions()
    if isinstance(target, str) and (editions := library.editions(target)):
        return library, editions
    if not isinstance(target, str) or Path(target).exists() or Path(target).name != target:
        return editions_of(None, target)
    return library, [library.find(target)]
