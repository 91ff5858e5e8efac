"""One check's result for each subject of a frame."""

import math

import numpy as np

from kentei.evaluate.columns import Doubt, both
from kentei.evaluate.frame import Frame
from kentei.evaluate.reach import CITING, citations, reach
from kentei.evaluate.verdicts import FAIL, NOT_APPLICABLE, PASS, VERDICTS, outcome_of, rating_of
from kentei.read.batch import Array
from kentei.results.model import CheckResult
from kentei.wording import Language, say


def check_results(frame: Frame, name: str, lang: Language) -> list[CheckResult]:
    step, outcome = frame.kind.steps[name], outcome_of(frame, name)
    columns = (*outcome, *rating_of(frame, name, naming=True))
    phrases = frame.ledger.phrases
    advice = [(text[lang], frame.listed(rows)) for text, rows in advice_of(frame, name)]
    readings = [(note, frame.listed(rows)) for note, rows in readings_of(frame, name).items()]
    results = []
    for row, fields in enumerate(zip(*(frame.listed(each) for each in columns), strict=True)):
        verdict, doubt, ratio, governs, failure = fields
        results.append(
            CheckResult(
                verdict=VERDICTS[verdict],
                ratio=None if math.isnan(ratio) else float(f"{ratio:.14g}") + 0.0,
                clause=step["clauses"][0],
                basis=step["basis"],
                missing=missing_inputs(frame, frame.ledger.doubts[doubt]),
                reason=phrases[failure][1][lang] if failure else reason_of(frame, doubt, lang),
                governs=phrases[governs][0] or None,
                advice=[text for text, rows in advice if rows[row]],
                readings=[note for note, rows in readings if rows[row]],
            )
        )
    return results


def missing_inputs(frame: Frame, doubt: Doubt) -> list[str]:
    """In the order that the rules declare them."""
    return [name for name in frame.kind.steps if name in doubt.missing] if doubt.missing else []


def reason_of(frame: Frame, code: int, lang: Language) -> str | None:
    """Why a row is out of scope."""
    doubt = frame.ledger.doubts[code]
    reasons = sorted(frame.ledger.phrases[each][1][lang] for each in doubt.breaches)
    if doubt.absent and not reasons:
        reasons = [say("result.absent", names=", ".join(sorted(doubt.absent)))[lang]]
    return " ".join(reasons) or None


def advice_of(frame: Frame, name: str) -> list[tuple[dict[str, str], Array]]:
    """Each piece of the check's advice, with the subjects that it is for."""
    step, verdict = frame.kind.steps[name], outcome_of(frame, name).verdict
    with frame.working_on(step):
        return [
            (
                each["text"],
                both(verdict == VERDICTS.index(each["verdict"]), frame.kept(each["when"]).holds),
            )
            for each in step.get("advice", [])
        ]


def readings_of(frame: Frame, name: str) -> dict[str, Array]:
    """The inferred readings that the check's verdict rests on, each with its subjects."""
    verdict, notes = outcome_of(frame, name).verdict, frame.kind.plan.data["notes"]
    final = frame.ledger.where(lambda doubt: doubt.final, outcome_of(frame, name).doubt)
    decided = (verdict == PASS) | (verdict == FAIL) | final
    found: dict[str, Array] = {}
    if not (decided | (verdict == NOT_APPLICABLE)).any():
        return found
    for visit in reach(frame, [name]):
        if visit.node is not None and visit.node["op"] not in CITING:
            continue
        # A check that does not apply rests on what its condition read, and not on its own notes.
        counted = decided if visit.step["id"] == name else decided | (verdict == NOT_APPLICABLE)
        for citation in citations(visit):
            for note in citation.notes:
                if notes[note]["standing"] == "inferred":
                    found[note] = found.get(note, np.False_) | (citation.subjects & counted)
    return {note: found[note] for note in notes if note in found and found[note].any()}
