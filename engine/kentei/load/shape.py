"""Check a loaded file against its JSON Schema, and say in plain words what was expected."""

import json
from collections.abc import Iterator
from functools import cache
from typing import Any

from jsonschema import Draft202012Validator, ValidationError
from referencing import Registry, Resource

from kentei.errors import Problem, suggestion
from kentei.load.nodes import Item, Map, Scalar
from kentei.resources import SCHEMAS
from kentei.wording import Text, verbatim

_TYPES = {"object": "a mapping", "array": "a list", "string": "text", "boolean": "true or false"}


@cache
def validator(schema: str) -> Draft202012Validator:
    """The validator of `schemas/<schema>.schema.json`; it never fetches a reference."""
    files = {path.name: json.loads(path.read_bytes()) for path in SCHEMAS.glob("*.schema.json")}
    registry: Registry[Any] = Registry().with_resources(
        (name, Resource.from_contents(content)) for name, content in files.items()
    )
    return Draft202012Validator(files[f"{schema}.schema.json"], registry=registry.crawl())


def shape_problems(root: Item, schema: str) -> Iterator[tuple[tuple[Any, ...], Problem]]:
    """Each fault, with the path of keys that leads to it."""
    for error in validator(schema).iter_errors(_typed(root)):
        path = tuple(error.absolute_path)
        item: Any = root
        spot: Any = root
        for part in path:
            spot, item = item.key(part) if isinstance(item, Map) else item[part], item[part]
        for where, cause, remedy in _explained(error, item, spot):
            yield path, Problem(verbatim(cause), where.place(), remedy)


def _typed(item: Any) -> Any:
    if isinstance(item, dict):
        return {str(key): _typed(value) for key, value in item.items()}
    if isinstance(item, list):
        return [_typed(value) for value in item]
    return item == "true" if item in ("true", "false") else str(item)


def _explained(
    error: ValidationError, item: Any, spot: Any
) -> Iterator[tuple[Any, str, Text | None]]:
    schema: Any = error.schema
    wanted: Any = error.validator_value
    name = f"`{spot}`" if isinstance(spot, Scalar) and spot is not item else "this entry"
    hint = verbatim(schema["description"]) if "description" in schema else None
    if error.validator == "additionalProperties":
        known = schema.get("properties", {})
        for key in item:
            if key not in known:
                yield key, f"unknown key `{key}`", suggestion(key, known, most_listed=30)
    elif error.validator == "required":
        lacking = ", ".join(f"`{key}`" for key in wanted if key not in item)
        yield spot, f"{name} lacks {lacking}", hint
    elif error.validator == "enum":
        yield item, f"{name} cannot be `{item}`", suggestion(str(item), map(str, wanted))
    elif error.validator == "type":
        kinds = [wanted] if isinstance(wanted, str) else wanted
        expected = " or ".join(_TYPES[kind] for kind in kinds if kind in _TYPES)
        yield item, f"{name} should be {expected}", hint
    elif "propertyNames" in error.schema_path:
        yield item.key(error.instance), f"`{error.instance}` cannot be a name", hint
    else:
        yield spot, f"{name} is not well formed", hint or verbatim(error.message[:200])
