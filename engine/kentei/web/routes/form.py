"""The routes of the Check page. Each POST but `open` takes a draft."""

from dataclasses import replace
from typing import Annotated, Literal

import yaml
from fastapi import APIRouter, Query, Response

from kentei.api.checking import run_of
from kentei.api.solving import solve_run
from kentei.errors import Place, unknown
from kentei.load.nodes import Item
from kentei.read.submission import open_submission, submission_of
from kentei.results.run import Run
from kentei.web.answers import answer, attachment
from kentei.web.downloads import Download, content_of
from kentei.web.drafts import Fair, pack_of
from kentei.web.fields import forms_of
from kentei.web.live import Live
from kentei.web.opening import draft_of
from kentei.web.requests import Document, Lang, Packs
from kentei.web.samples import rule_samples, sample, shipped_samples
from kentei.web.shelf import Shelf
from kentei.web.solutions import levers_of, solution_view
from kentei.wording import Language

router = APIRouter()
Position = Annotated[int, Query(ge=0)]


@router.get("/packs")
def listing(packs: Packs, lang: Lang) -> Response:
    return answer(packs.listing(lang))


@router.get("/forms")
def forms(pack: str, packs: Packs, lang: Lang) -> Response:
    return answer(forms_of(packs.plan(pack), lang))


@router.get("/samples")
def samples(pack: str, packs: Packs, beside_rules: bool = False) -> Response:
    """The examples beside the rules take longer to read, and so are asked for apart."""
    plan = packs.plan(pack)
    return answer(rule_samples(packs, plan) if beside_rules else shipped_samples(packs, plan))


@router.get("/sample")
def one_sample(pack: str, name: str, packs: Packs) -> Response:
    plan = packs.plan(pack)
    return answer(draft_of(sample(packs, plan, name), plan))


@router.post("/open")
def opened(document: Document, packs: Packs) -> Response:
    submission = submission_of(document)
    return answer(draft_of(submission, packs.plan(submission.pack.strip())))


@router.post("/live")
def live(draft: Document, subject: Position, packs: Packs, lang: Lang) -> Response:
    return answer(_live(draft, packs, lang).view(subject))


@router.post("/derivation")
def derivation(draft: Document, subject: Position, name: str, packs: Packs, lang: Lang) -> Response:
    """What the form shows may be derived, even while another field is wrong."""
    return answer(_live(draft, packs, lang).derivation(subject, name))


@router.post("/levers")
def levers(draft: Document, subject: Position, check: str, packs: Packs, lang: Lang) -> Response:
    return answer(levers_of(_alone(draft, subject, packs), check, lang))


@router.post("/solve")
def solve(
    draft: Document, subject: Position, input: str, packs: Packs, lang: Lang, check: str = ""
) -> Response:
    run = replace(_alone(draft, subject, packs), only=[check] if check else [])
    (only,) = run.subjects
    solution = solve_run(run, only.id, input, lang)
    return answer(solution_view(solution, run.plan.kind(only.kind), lang))


@router.post("/download")
def download(
    draft: Document, what: Literal["submission", Download], packs: Packs, lang: Lang
) -> Response:
    fair = Fair().of(draft)
    if what == "submission":
        return attachment(yaml.safe_dump(fair, allow_unicode=True, sort_keys=False).encode())
    return attachment(content_of(run_of(open_submission(fair), packs), what, lang))


def _live(draft: Item, packs: Shelf, lang: Language) -> Live:
    return Live(packs.plan(pack_of(draft)), lang).read(draft)


def _alone(draft: Item, subject: int, packs: Shelf) -> Run:
    """One subject's run, which a fault in another subject does not stop."""
    fair = Fair().of(draft)
    if subject >= len(fair["subjects"]):
        raise unknown("subject", str(subject), [], Place(field="subject"))
    return run_of(open_submission(fair | {"subjects": [fair["subjects"][subject]]}), packs)
