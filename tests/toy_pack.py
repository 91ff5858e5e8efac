"""Small packs for tests: one kind, `thing`, and one clause, `1`."""

import re
from textwrap import dedent

import kentei
from kentei.load.library import PackFiles
from kentei.load.nodes import Source, from_python
from kentei.plans import plan_of
from kentei.read.submission import read_subjects, submission_of
from kentei.results.run import Run

MANIFEST = """\
format: 1
id: toy
edition: one
title: {en: Toy}
standard: {en: A made-up standard}
kinds:
  thing:
    title: {en: Thing}
    rules: [rules]
"""
CLAUSES = "clauses:\n  1: {treatment: compute, title: {en: One}}\n"


def toy_files(rules, **others):
    """In the rules, `$` stands for a title and the clause."""
    rules = re.sub(r"^( +)\$$", r"\1title: {en: T}\n\1clause: 1", dedent(rules), flags=re.M)
    rules = rules.replace("$", "title: {en: T}, clause: 1").lstrip("\n")
    return {"pack.yaml": MANIFEST, "clauses.yaml": CLAUSES, "rules.yaml": rules} | {
        f"{name}.yaml": dedent(text) for name, text in others.items()
    }


def write_toy(folder, rules, **others):
    folder.mkdir(parents=True, exist_ok=True)
    for name, text in toy_files(rules, **others).items():
        (folder / name).write_text(text, encoding="utf-8")
    return folder


def toy_plan(rules, **others):
    texts = {f"toy/{name}": text for name, text in toy_files(rules, **others).items()}
    return plan_of(PackFiles(("toy",), texts))


def faults(rules, **others):
    try:
        toy_plan(rules, **others)
    except kentei.KenteiError as error:
        return list(error.problems)
    return []


def run_of(plan, *inputs, kind="thing"):
    subjects = [{"id": f"S{n}", "kind": kind, "inputs": each} for n, each in enumerate(inputs)]
    root = from_python({"pack": plan.reference, "subjects": subjects}, Source(""))
    return Run(plan, read_subjects(submission_of(root), plan))


def results(plan, *inputs, kind="thing"):
    return run_of(plan, *inputs, kind=kind).result().subjects


def values(subject):
    return {name: figure.value for name, figure in subject.values.items()}
