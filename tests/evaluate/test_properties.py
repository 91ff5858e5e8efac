"""What must hold for every pack, on its examples' inputs with their figures moved at random."""

import random
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
import yaml

from kentei.evaluate.chunks import chunk_frames
from kentei.evaluate.frame import Frame
from kentei.evaluate.verdicts import outcome_of, rating_of
from kentei.load.library import Library
from kentei.plans import load_plan, plan_of
from kentei.quantity.bands import within
from kentei.read.batch import batch_of
from kentei.read.values import read_value
from kentei.results.run import subject_results
from kentei.review.examples import load_examples
from kentei.review.testing import read_example
from slow_reference import Quantity, Reference, Undetermined, base

LIBRARY = Library()
KINDS = [
    (pack, kind)
    for pack in sorted({edition.id for edition in LIBRARY.editions()})
    for kind in load_plan(pack).kinds
]
OTHER_UNITS = [
    "mm",
    "cm",
    "ft",
    "kgf",
    "tf",
    "MPa",
    "kgf/cm^2",
    "tf*m",
    "N*mm",
    "km/h",
    "inch^2",
    "m^4",
    "rad",
]
every_kind = pytest.mark.parametrize(("pack", "kind"), KINDS)


@cache
def examples_of(pack):
    return load_examples(LIBRARY, LIBRARY.find(pack))


@cache
def sample(pack, kind):
    """Half are examples as they stand, so that limits are met exactly too."""
    plan, chance = load_plan(pack), random.Random(f"{pack} {kind}")
    own = [
        each for each in examples_of(pack) if each.kind == kind and "refused" not in each.expected
    ]
    fullest = sorted(own, key=lambda each: -len(each.inputs))[:60]
    subjects = [read_example(plan, chance.choice(fullest))[0] for _ in range(16)]
    for subject in subjects[8:]:
        for name, entry in subject.entries.items():
            step = plan.kinds[kind].steps[name]
            if step["type"] == "number" and chance.random() < 0.5:
                moved = entry.value * chance.uniform(0.7, 1.4)
                if "range" not in step or within(moved, step["range"]):
                    subject.entries[name] = replace(entry, value=moved)
    return plan.kinds[kind], subjects


def checked(kind, subjects):
    return subject_results(Frame(kind, batch_of(kind, subjects)), [""] * len(subjects), (), "en")


def verdicts(kind, subjects):
    frame = Frame(kind, batch_of(kind, subjects))
    return {
        name: np.broadcast_to(outcome_of(frame, name).verdict, frame.size).tolist()
        for name in kind.checks
    }


@every_kind
def test_a_subject_gets_the_same_result_alone_and_anywhere_in_a_batch(pack, kind):
    kind, subjects = sample(pack, kind)
    together = [replace(each, rank=None) for each in checked(kind, subjects)]
    backwards = [replace(each, rank=None) for each in checked(kind, subjects[::-1])]
    assert together == backwards[::-1]
    for subject, result in list(zip(subjects, together, strict=True))[::3]:
        assert replace(checked(kind, [subject])[0], rank=None) == result


@every_kind
def test_chunks_give_what_one_frame_gives(pack, kind):
    kind, subjects = sample(pack, kind)
    batch = batch_of(kind, subjects * 5)
    whole = Frame(kind, batch)
    for span, frame in chunk_frames(kind, batch, rows=33):
        for name in kind.checks:
            for read in (
                lambda f, n=name: outcome_of(f, n).verdict,
                lambda f, n=name: rating_of(f, n).ratio,
            ):
                wanted = np.broadcast_to(read(whole), batch.size)[span]
                np.testing.assert_array_equal(np.broadcast_to(read(frame), frame.size), wanted)


@every_kind
def test_a_verdict_is_the_same_in_any_units(pack, kind):
    kind, subjects = sample(pack, kind)
    chance = random.Random(1)

    def retyped(name, entry):
        step = kind.steps[name]
        if step["type"] != "number":
            return entry
        unit, units = kind.unit(step), kind.plan.units
        others = [each for each in OTHER_UNITS if units.parse(each).dimension == unit.dimension]
        other = chance.choice(others or [unit.text])
        size = Quantity(unit.from_base(entry.value), unit.text).m_as(other)
        return replace(entry, value=read_value(kind, step, f"{size!r} {other}"))

    converted = [
        replace(each, entries={name: retyped(name, entry) for name, entry in each.entries.items()})
        for each in subjects
    ]
    assert verdicts(kind, converted) == verdicts(kind, subjects)


@every_kind
def test_removing_an_input_never_turns_a_fail_into_a_pass(pack, kind):
    """Where the rules have their own figure for an input, removing it gives a different design."""
    kind, subjects = sample(pack, kind)
    pairs = [
        (subject, replace(subject, entries={k: v for k, v in subject.entries.items() if k != name}))
        for subject in subjects
        for name in subject.entries
        if "body" not in kind.steps[name]
    ]
    pairs += [(subject, replace(subject, lists={})) for subject in subjects]
    before, after = (verdicts(kind, list(side)) for side in zip(*pairs, strict=True))
    changes = {
        change for name in kind.checks for change in zip(before[name], after[name], strict=True)
    }
    passes, fails, not_applicable = 1, 4, 0
    assert not changes & {(fails, passes), (fails, not_applicable), (passes, fails)}


@every_kind
def test_the_vector_result_equals_sympy_and_pint(pack, kind):
    kind, subjects = sample(pack, kind)
    compared = 0
    for subject, result in list(zip(subjects, checked(kind, subjects), strict=True))[6::2]:
        given = {}
        for name, entry in subject.entries.items():
            step = kind.steps[name]
            numeric = step["type"] in ("number", "integer")
            given[name] = (
                Quantity(kind.unit(step).from_base(entry.value), step["unit"])
                if numeric
                else entry.value
            )
        reference = Reference(kind, given)
        wanted = [(name, reference.verdict, check.verdict) for name, check in result.checks.items()]
        for step in (
            step for steps in kind.values.values() for step in steps if "each" not in step
        ):
            figure = result.values.get(step["name"])
            value = (
                figure.value.get(step["key"])
                if figure and "key" in step
                else figure and figure.value
            )
            if step["type"] in ("number", "integer") and value is not None:
                value = pytest.approx(base(Quantity(value, step["unit"])), rel=1e-8, abs=1e-12)
            if value is not None or "exists" not in step:
                wanted.append((step["id"], lambda name, r=reference: base(r.step(name)), value))
        for name, slow, fast in wanted:
            try:
                assert slow(name) == fast, name
                compared += 1
            except Undetermined:
                continue
    assert compared >= 5


@pytest.mark.parametrize("pack", sorted({pack for pack, _ in KINDS}))
def test_a_verdict_is_the_same_in_any_order_of_rules(pack):
    plan, chance = load_plan(pack), random.Random(2)

    def shuffled(name, text):
        if not name.endswith(".yaml"):
            return text
        data = yaml.load(text, Loader=yaml.CBaseLoader)
        for section in {"inputs", "values", "checks", "functions", "tables"} & set(data):
            data[section] = dict(chance.sample(list(data[section].items()), len(data[section])))
        for kind in data.get("kinds", {}).values():
            chance.shuffle(kind.get("rules", []))
        return yaml.safe_dump(data, sort_keys=False, allow_unicode=True).replace("'<<':", "<<:")

    texts = {name: shuffled(name, text) for name, text in plan.files.texts.items()}
    other = plan_of(replace(plan.files, texts=texts))
    for name in plan.kinds:
        kind, subjects = sample(pack, name)
        assert verdicts(other.kinds[name], subjects) == verdicts(kind, subjects)
