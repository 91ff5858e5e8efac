"""Write docs/packs/reference/ from the rules: python docs/packs_reference.py"""

from collections.abc import Iterator
from pathlib import Path

from kentei.load.library import Library
from kentei.output.catalogue import accepted_values
from kentei.plan.plan import Kind, Plan
from kentei.plans import load_plan

FOLDER = Path(__file__).parent / "packs" / "reference"


def table(headings: list[str], rows: list[list[str]]) -> Iterator[str]:
    for row in [headings, ["---"] * len(headings), *rows] if rows else []:
        cells = (cell.replace("|", "\\|").replace("<", "&lt;").replace("*", "\\*") for cell in row)
        yield f"| {' | '.join(cells)} |"
    yield ""


def kind_lines(kind: Kind) -> Iterator[str]:
    yield from (f"## {kind.name}", "", " / ".join(kind.data["title"].values()), "")
    inputs = [
        [
            f"`{name}`"
            + f" in `{step.get('each')}`" * ("each" in step)
            + " †" * (step["role"] != "input"),
            *step["title"].values(),
            accepted_values(kind, step, "en"),
        ]
        for name, step in kind.steps.items()
        if step["role"] == "input" or step.get("overridable")
    ]
    yield from table(["Input", "Meaning", "名称", "Takes"], inputs)
    checks = [
        [f"`{name}`", *step["title"].values(), step["clauses"][0], step["basis"]]
        for name, step in kind.checks.items()
    ]
    yield from table(["Check", "Meaning", "名称", "Clause", "Basis"], checks)


def page(plan: Plan) -> str:
    notes = [
        [
            name,
            note["standing"].replace("_", " ") + ", discrepancy" * note["discrepancy"],
            note["text"]["en"],
        ]
        for name, note in plan.data["notes"].items()
    ]
    lines = [
        f"# {plan.reference}: inputs, checks and notes",
        "",
        "Generated from the rules by `python docs/packs_reference.py`.",
        "† marks a derived value that may be given instead.",
        "",
        *(line for kind in plan.kinds.values() for line in kind_lines(kind)),
        "## Notes",
        "",
        *table(["Note", "Standing", "Text"], notes),
    ]
    return "\n".join(lines)


def pages() -> dict[Path, str]:
    packs = sorted({edition.id for edition in Library().editions()})
    return {FOLDER / f"{pack}.md": page(load_plan(pack)) for pack in packs}


if __name__ == "__main__":
    FOLDER.mkdir(exist_ok=True)
    for path, text in pages().items():
        path.write_text(text, encoding="utf-8", newline="\n")
