"""Read one typed value as the input that it is given for."""

from collections import Counter

from kentei.errors import suggestion
from kentei.limits import VALUE_LENGTH
from kentei.plan.data import Step, Value
from kentei.plan.plan import Kind
from kentei.quantity.bands import describe_band, within
from kentei.quantity.names import folded, yes_or_no
from kentei.quantity.typed import read_quantity
from kentei.quantity.units import Unit, Unreadable
from kentei.wording import say, shortened


def read_value(kind: Kind, step: Step, text: str, assumed: Unit | None = None) -> Value:
    """Raises Unreadable. A bare number is in the unit `assumed`, if there is one."""
    if len(text) > VALUE_LENGTH:
        raise Unreadable(say("input.too_long", most=VALUE_LENGTH))
    if step["type"] == "boolean":
        if (answer := yes_or_no(text)) is None:
            raise Unreadable(say("input.not_yes_no", text=shortened(text)), say("input.yes_no"))
        return answer
    if step["type"] in ("text", "notation"):
        return _choice(kind, step, text) if step["type"] == "text" else text.strip()
    unit = kind.unit(step)
    number = read_quantity(text, unit, kind.plan.units, assumed)
    if step["type"] == "integer" and not number.is_integer():
        raise Unreadable(say("input.not_whole", text=shortened(text)))
    if "range" in step and not within(number, step["range"]):
        remedy = say("input.range", range=describe_band(step["range"], unit))
        raise Unreadable(say("input.out_of_range", text=shortened(text)), remedy)
    return number


def _choice(kind: Kind, step: Step, text: str) -> str:
    choices = step.get("choices", {})
    key = ("choices", step["id"])
    if key not in kind.prepared:
        kind.prepared[key] = {
            folded(spelling): name
            for name, choice in choices.items()
            for spelling in (name, *choice.get("title", {}).values(), *choice.get("aliases", []))
        }
    meanings: dict[str, str] = kind.prepared[key]
    word = folded(text)
    for typed, meant in {"": "", **step.get("spellings", {})}.items():
        start = folded(typed)
        respelt = folded(meant + word.removeprefix(start)) if start else word
        if word.startswith(start) and respelt in meanings:
            return meanings[respelt]
    if step.get("open"):
        return text.strip()
    remedy = suggestion(text, choices, most_listed=30) or say(
        "input.see_choices", pack=kind.plan.data["id"], name=step["id"]
    )
    raise Unreadable(say("input.not_a_choice", text=shortened(text)), remedy)


def input_named(kind: Kind, name: str, each: str | None = None) -> Step | None:
    """By its name or, where only one input has it, by its Japanese title."""
    accepted = kind.accepts(each)
    if name in accepted:
        return accepted[name]
    key = ("names", each)
    if key not in kind.prepared:
        titles = Counter(folded(step["title"]["ja"]) for step in accepted.values())
        kind.prepared[key] = {
            title: step
            for step in accepted.values()
            if titles[title := folded(step["title"]["ja"])] == 1
        } | {folded(name): step for name, step in accepted.items()}
    found: Step | None = kind.prepared[key].get(folded(name))
    return found


def not_an_input(kind: Kind, name: str, each: str | None = None) -> Unreadable:
    step = kind.steps.get(name) or next(iter(kind.values.get(name, [])), None)
    if step and "each" in step and name in kind.accepts(step["each"]):
        return Unreadable(say("input.belongs_in_list", name=name, list=step["each"]))
    if step and name not in kind.accepts():
        return Unreadable(say("input.derived", name=name), say("input.remove_it"))
    remedy = suggestion(name, kind.accepts(each)) or say(
        "input.see_inputs", pack=kind.plan.data["id"], kind=kind.name
    )
    return Unreadable(
        say("input.not_an_input", name=shortened(name), kind=each or kind.name), remedy
    )
