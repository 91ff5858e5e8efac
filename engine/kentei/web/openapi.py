"""The API's description, with the schemas of schemas/ written into it."""

import json
from typing import Any

from kentei.resources import SCHEMAS

_SCHEMAS = ("submission", "result", "errors", "common")
_STATUSES = {
    200: ("The result, whatever its verdict.", "result"),
    403: ("The Host or Origin header is foreign.", "errors"),
    408: ("The body came too slowly.", "errors"),
    413: ("The body is too large.", "errors"),
    422: ("The submission, a parameter or the pack's rules are wrong.", "errors"),
}


def _content(schema: str) -> dict[str, Any]:
    return {"application/json": {"schema": {"$ref": f"#/components/schemas/{schema}"}}}


CHECK_BODY = {"requestBody": {"required": True, "content": _content("submission")}}
CHECK_RESPONSES: dict[int | str, dict[str, Any]] = {
    status: {"description": text, "content": _content(schema)}
    for status, (text, schema) in _STATUSES.items()
}


def described(paths: dict[str, Any]) -> dict[str, Any]:
    return paths | {"components": {"schemas": {name: _schema(name) for name in _SCHEMAS}}}


def _schema(name: str) -> Any:
    def relinked(part: dict[str, Any]) -> dict[str, Any]:
        if "$ref" in part:
            file, _, pointer = part["$ref"].partition("#")
            part["$ref"] = f"#/components/schemas/{file.partition('.')[0] or name}{pointer}"
        return part

    return json.loads((SCHEMAS / f"{name}.schema.json").read_bytes(), object_hook=relinked)
