"""What a record says of each subject: its steps and verdicts, as data in no language.

This is format 1. Whatever changes what it writes stops existing records from verifying.
"""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from kentei.evaluate.frame import Frame
from kentei.evaluate.verdicts import VERDICTS, outcome_of, rating_of
from kentei.plan.data import Step
from kentei.plan.plan import Kind
from kentei.results.model import worst
from kentei.results.ranking import is_ranked, rank_keys, ranks
from kentei.results.run import Run, chosen_checks, frames_of, require_checks
from kentei.results.values import determined, python_values

_DIGITS = 12
"""Well within the tolerance, and short of the digits in which processors differ."""


def recorded_subjects(run: Run) -> list[dict[str, Any]]:
    kinds = {subject.kind: run.plan.kind(subject.kind) for subject in run.subjects}
    require_checks(list(kinds.values()), run.only)
    groups = [[each for each in run.subjects if each.kind == name] for name in kinds]
    by_id = {
        subject.id: {"id": subject.id, "kind": subject.kind, **found}
        for frame, subjects in zip(frames_of(run.plan, groups), groups, strict=True)
        for subject, found in zip(subjects, _findings(frame, run.only), strict=True)
    }
    return [by_id[subject.id] for subject in run.subjects]


def _findings(frame: Frame, only: Sequence[str]) -> Iterator[dict[str, Any]]:
    kind, ids, chosen = frame.kind, _step_ids(frame.kind), chosen_checks(frame.kind, only)
    wanted = kind.upstream(chosen) if only else kind.steps
    steps = {
        ids[name]: list(_step_entries(frame, step, ids))
        for name in kind.data["order"]
        if name in wanted
        and (step := kind.steps[name])["role"] in ("input", "value", "function")
        and step["type"] != "notation"
    }
    checks = {name: list(_check_entries(frame, kind.steps[name], ids)) for name in chosen}
    order = ranks(rank_keys(frame)).tolist() if is_ranked(kind, only) else None
    for row in range(frame.size):
        yield {
            "steps": {name: column[row] for name, column in steps.items() if column[row]},
            "checks": {name: column[row] for name, column in checks.items()},
            "verdict": worst(column[row]["verdict"] for column in checks.values()),
            **({"rank": order[row] or None} if order else {}),
        }


def _step_ids(kind: Kind) -> dict[str, str]:
    """A plan names a call by writing its arguments out. A record numbers it instead."""
    calls: Counter[str] = Counter()
    ids = {}
    for name, step in kind.steps.items():
        calls[step["name"]] += 1
        ids[name] = f"{step['name']}#{calls[step['name']]}" if step["role"] == "function" else name
    return ids


def _grounds(step: Step, ids: dict[str, str]) -> dict[str, Any]:
    return {"clauses": list(step["clauses"]), "reads": sorted(ids[each] for each in step["reads"])}


def _step_entries(frame: Frame, step: Step, ids: dict[str, str]) -> Iterator[dict[str, Any] | None]:
    """For each subject; None where the step has no value."""
    grounds = _grounds(step, ids)
    otherwise = "default" if step["role"] == "input" else "derived"
    for value, given in _values(frame, step):
        if value is None:
            yield None
        elif given:
            about = grounds if given == "mixed" else {**grounds, "reads": []}
            yield {"value": value, "unit": step["unit"], "origin": given, **about}
        else:
            yield {"value": value, "unit": step["unit"], "origin": otherwise, **grounds}


def _values(frame: Frame, step: Step) -> Iterator[tuple[Any, str]]:
    """Each subject's value, and whether it was `given`, or `mixed` over the items of a list."""
    if step["type"] == "list":
        items = frame.items(step["id"])
        for count, present in zip(items.counts.tolist(), frame.listed(items.present), strict=True):
            yield count if present else None, "given"
        return
    values = [
        shortened_figure(each) for each in python_values(frame, step, determined(frame, step))
    ]
    given = np.broadcast_to(frame.given(step["id"]).present, len(values)).tolist()
    if "each" not in step:
        yield from zip(values, ("given" if each else "" for each in given), strict=True)
        return
    items = frame.items(step["each"])
    for start, end in zip(items.starts, items.ends, strict=True):
        own = values[start:end]
        origins = {was for was, each in zip(given[start:end], own, strict=True) if each is not None}
        yield own if origins else None, "mixed" if len(origins) > 1 else "given" * (True in origins)


def _check_entries(frame: Frame, step: Step, ids: dict[str, str]) -> Iterator[dict[str, Any]]:
    grounds = _grounds(step, ids)
    columns = (*outcome_of(frame, step["id"]), rating_of(frame, step["id"]).ratio)
    for verdict, doubt, ratio in zip(*(frame.listed(each) for each in columns), strict=True):
        yield {
            "verdict": VERDICTS[verdict],
            "ratio": None if math.isnan(ratio) else shortened_figure(ratio),
            "basis": step["basis"],
            "missing": sorted(frame.ledger.doubts[doubt].missing),
            **grounds,
        }


def shortened_figure(value: Any) -> Any:
    if isinstance(value, float) or (type(value) is int and abs(value) >= 10**_DIGITS):
        return float(f"{value:.{_DIGITS}g}") + 0.0
    return value
