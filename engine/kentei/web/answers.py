"""Responses: data, a file, or what was wrong."""

import json
from collections.abc import Sequence
from typing import Any

from fastapi import Response

from kentei.errors import KenteiError, Problem
from kentei.wording import Language

_MOST_PROBLEMS = 100


class Refused(KenteiError):
    """A fault of the request itself, with its own status."""

    def __init__(self, status: int, problem: Problem) -> None:
        super().__init__(problem)
        self.status = status


def answer(data: object, status: int = 200) -> Response:
    """Byte for byte as the command line prints JSON into a pipe."""
    return Response(json.dumps(data, allow_nan=False) + "\n", status, media_type="application/json")


def attachment(content: bytes) -> Response:
    """The page names the file."""
    headers = {"content-disposition": "attachment"}
    return Response(content, headers=headers, media_type="application/octet-stream")


def refusal(status: int, problems: Sequence[Problem], lang: Language) -> Response:
    errors = [problem_data(problem, lang) for problem in problems[:_MOST_PROBLEMS]]
    return answer({"errors": errors}, status)


def problem_data(problem: Problem, lang: Language) -> dict[str, Any]:
    return {
        "field": problem.place.field,
        "file": problem.place.file,
        "line": problem.place.line or None,
        "cause": problem.cause[lang],
        "remedy": problem.remedy[lang] if problem.remedy else None,
    }
