"""A step without its formula: its type, its unit, and the values that it may be given."""

from typing import TYPE_CHECKING, Any

from kentei.compiler.citations import Fill, cited
from kentei.compiler.registry import known_units
from kentei.compiler.report import Report, Span
from kentei.compiler.sources import is_true, listed, text_of
from kentei.compiler.tables import CompiledTable
from kentei.errors import suggestion
from kentei.load.nodes import Map, Scalar
from kentei.plan.data import Choice, Form, Role, Step
from kentei.quantity.bands import parse_band
from kentei.quantity.names import folded
from kentei.quantity.units import Unit, Unreadable

if TYPE_CHECKING:
    from kentei.compiler.scope import Scope


def parse_unit(text: str, within: Scalar, report: Report, span: Span | None = None) -> Unit:
    try:
        return known_units().parse(text)
    except Unreadable as error:
        spaced = "A unit has no spaces in it; put spaces around an operator that follows one."
        remedy = spaced if span and any(sign in text for sign in "*/") else error.remedy
        raise report.refuse(within, error.cause["en"], remedy, span) from None


def describe_step(
    name: str, role: Role, key: Scalar, spec: Map, scope: "Scope", fill: Fill
) -> Step:
    report = scope.report
    unit = parse_unit(
        fill(spec["unit"], None) if "unit" in spec else "", spec.get("unit", key), report
    )
    value_type: Any = str(spec.get("type", _implied_type(role, spec)))
    step = Step(
        **cited(name, key, spec, scope.sources, fill),  # type: ignore[typeddict-item]
        id=name,
        role=role,
        type=value_type,
        unit=unit.text,
        reads=[],
    )
    numeric = value_type in ("number", "integer")
    for word, fits in (("unit", numeric), ("range", numeric), ("choices", value_type == "text")):
        if word in spec and not fits:
            raise report.refuse(spec[word], f"a rule of type {value_type} has no `{word}`")
    if "symbol" in spec:
        step["symbol"] = fill(spec["symbol"], None)
    if is_true(spec.get("overridable")):
        step["overridable"] = True
    if is_true(spec.get("internal")):
        step["internal"] = True
    if "range" in spec:
        if (band := parse_band(spec["range"], unit)) is None:
            remedy = 'Write "> 0" or "0 <= x <= 75", with plain numbers in the rule\'s unit.'
            raise report.refuse(spec["range"], "this is not a range", remedy)
        step["range"] = band
    if value_type == "text":
        _add_choices(step, key, spec, scope)
    if value_type == "list":
        step["least_items"] = int(spec.get("least_items", 0))
    if value_type == "notation":
        step["forms"] = [
            Form(
                pattern=fill(form["pattern"], None),
                implies={fill(k, None): str(said) for k, said in form.get("implies", {}).items()},
            )
            for form in spec.get("forms", [])
        ]
    return step


def _implied_type(role: Role, spec: Map) -> str:
    if role in ("check", "constraint") or "any" in spec or "all" in spec:
        return "boolean"
    textual = any(key in spec for key in ("choices", "choices_from", "text", "select"))
    return "text" if textual else "number"


def _add_choices(step: Step, key: Scalar, spec: Map, scope: "Scope") -> None:
    choices: dict[str, Choice] = {}
    for column in listed(spec.get("choices_from")):
        table, name = text_column(column, scope)
        choices |= {text: Choice() for text in table.texts(name)}
    said = spec.get("choices", [])
    for name in said:
        about = said[name] if isinstance(said, Map) else Map()
        choices[str(name)] = choice = Choice()
        if "en" in about or "ja" in about:
            choice["title"] = text_of(Map({"en": name} | about))
        if "aliases" in about:
            choice["aliases"] = [str(alias) for alias in about["aliases"]]
    meanings: dict[str, str] = {}
    for name, choice in choices.items():
        for spelling in (name, *choice.get("title", {}).values(), *choice.get("aliases", [])):
            if (other := meanings.setdefault(folded(spelling), name)) != name:
                cause = f"`{spelling}` could mean `{other}` or `{name}`"
                raise scope.report.refuse(key, cause, "Give each choice its own spellings.")
    step["choices"] = choices
    if is_true(spec.get("open")) or not choices:
        step["open"] = True
    if "spellings" in spec:
        step["spellings"] = {str(typed): str(meant) for typed, meant in spec["spellings"].items()}


def text_column(said: Scalar, scope: "Scope") -> tuple[CompiledTable, str]:
    """What `table.column` names."""
    name, _, column = said.partition(".")
    if name not in scope.tables:
        raise scope.unknown(said, name, "table", list(scope.tables))
    columns = scope.tables[name].data["columns"]
    texts = [each for each, about in columns.items() if about["type"] == "text"]
    if column not in texts:
        cause = f"table `{name}` has no text column `{column}`"
        raise scope.report.refuse(said, cause, suggestion(column, texts))
    return scope.tables[name], column
