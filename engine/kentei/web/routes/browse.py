"""The routes of the Browse page. Their modules bring in the compiler, and so are imported late."""

from fastapi import APIRouter, Response

from kentei.errors import KenteiError, Place, Problem
from kentei.web.answers import answer
from kentei.web.requests import Lang, Packs
from kentei.wording import say, shortened

router = APIRouter()


@router.get("/contents")
def contents(pack: str, packs: Packs, lang: Lang) -> Response:
    from kentei.web.clauses import contents_of
    from kentei.web.studies import study_of

    return answer(contents_of(study_of(packs, packs.plan(pack)), lang))


@router.get("/clause")
def clause(pack: str, id: str, packs: Packs, lang: Lang) -> Response:
    from kentei.web.clauses import clause_of
    from kentei.web.studies import study_of

    study = study_of(packs, packs.plan(pack))
    coverage = study.coverage(lang)
    if all(each.id != id for each in (*coverage.clauses, *coverage.shared_clauses)):
        raise KenteiError(Problem(say("coverage.no_clause", name=shortened(id)), Place(field="id")))
    return answer(clause_of(study, coverage, id, lang))


@router.get("/changes")
def changes(old: str, new: str, packs: Packs, lang: Lang) -> Response:
    from kentei.web.changes import changes_of

    return answer(changes_of(packs.plan(old), packs.plan(new), lang))
