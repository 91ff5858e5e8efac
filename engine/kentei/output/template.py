"""A commented submission to fill in."""

from collections.abc import Iterator

from kentei.errors import printable
from kentei.output.catalogue import accepted_values
from kentei.plan.data import Step
from kentei.plan.plan import Kind
from kentei.wording import Language, say


def template_text(kind: Kind, lang: Language) -> str:
    accepted = kind.accepts().values()
    lines = [
        *(f"# {line}" for line in say("show.template_help")[lang].splitlines()),
        f"pack: {kind.plan.reference}",
        "project:",
        "subjects:",
        "  - id: S1",
        f"    kind: {kind.name}  # {kind.data['title'][lang]}",
        "    inputs:",
    ]
    for step in accepted:
        if step["role"] == "input":
            lines += ["      " + line for line in _input_lines(kind, step, lang)]
    if derived := [step for step in accepted if step["role"] != "input"]:
        lines += ["", f"      # {say('show.template_derived')[lang]}"]
        lines += ["      " + line for step in derived for line in _input_lines(kind, step, lang)]
    return "".join(printable(line) + "\n" for line in lines)


def _input_lines(kind: Kind, step: Step, lang: Language) -> Iterator[str]:
    title = f"{step['title'][lang]} {step.get('symbol', '')}".rstrip()
    if "help" in step:
        yield f"# {step['help'][lang]}"
    yield f"{step['id'] + ':':<34} # {title}: {accepted_values(kind, step, lang)}"
    if step["type"] == "list":
        items = (
            line
            for item in kind.accepts(step["id"]).values()
            for line in _input_lines(kind, item, lang)
        )
        yield "#  -"
        yield from (f"#    {line}" for line in items)
