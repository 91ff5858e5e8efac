"""One reported value, for people to read."""

from kentei.plan.data import Step, Value
from kentei.quantity.bands import compare
from kentei.trace.figures import figure_text, ratio_text
from kentei.wording import Language


def value_text(value: Value | None, step: Step, lang: Language) -> str:
    if value is None:
        return "-"
    if isinstance(value, str):
        title = step.get("choices", {}).get(value, {}).get("title", {}).get(lang, value)
        return value if title == value else f"{value} ({title})"
    text = figure_text(value, step["unit"])
    # A plain number may be a ratio, which must not be rounded to its limit.
    return ratio_text(float(value)) if text == "1" and compare("!=", value, 1) else text
