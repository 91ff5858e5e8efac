import pytest

from kentei.api.reviewing import coverage
from kentei.errors import KenteiError
from kentei.load.library import Library, PackFiles
from kentei.plans import plan_of
from kentei.review.examples import load_examples
from kentei.review.mutation.formulas import formula_mutant
from kentei.review.mutation.jury import Jury
from kentei.review.mutation.model import Share
from kentei.review.mutation.sites import changes_of
from kentei.review.mutation.tokens import lowered, tokens_of
from kentei.review.mutation.workshop import Workshop
from kentei.review.testing import run_examples
from toy_pack import write_toy


def pack(folder, rules, *examples, **others):
    (write_toy(folder, rules, **others) / "examples" / "worked").mkdir(parents=True)
    lines = (
        f"- {{name: e{n}, source: s, kind: thing, {said}}}\n" for n, said in enumerate(examples)
    )
    (folder / "examples" / "worked" / "all.yaml").write_text("".join(lines) or "[]")
    return folder


def mutation(*arguments):
    found = coverage("toy", rules=pack(*arguments), mutate=True)
    assert not found.differing
    return found.mutation


def unnoticed(found, part="formulas"):
    return [(each.old, each.new, each.fate) for each in found.unnoticed if each.part == part]


@pytest.mark.parametrize(
    ("formula", "changed"),
    [
        ("(a - 1.25) * b", ["(a + 1.25) * b", "(a - 1.2) * b", "(a - 1.25) / b"]),
        ("0 < a ≤ 5 mm", ["1 < a ≤ 5 mm", "0 <= a ≤ 5 mm", "0 < a < 5 mm", "0 < a ≤ 4.8 mm"]),
        (
            "not a or b not in ('x')",
            [" a or b not in ('x')", "not a and b not in ('x')", "not a or b in ('x')"],
        ),
        ("max(-abs(a) over s)", ["min(-abs(a) over s)", "max(abs(a) over s)", "max(-(a) over s)"]),
        ("bolts >= 4", ["bolts > 4", "bolts >= 3"]),
    ],
)
def test_each_token_gets_one_change(formula, changed):
    tokens = tokens_of(formula, {"bolts"}, [])
    assert [
        formula[: each.start] + each.options[0] + formula[each.end :] for each in tokens
    ] == changed


def test_a_figure_is_lowered_by_four_per_cent():
    assert [lowered(each) for each in ("1.25", "205000", "2.05e-3", "0")] == [
        "1.2",
        "197000",
        "0.00197",
        "1",
    ]


FACTOR = """
    inputs: {load: {$, unit: kN, range: "> 0"}, limit: {$, unit: kN}}
    checks: {strength: {$, require: 1.25 * load <= limit}}
"""


def test_a_loose_example_leaves_survivors_and_one_on_the_edge_catches_them(tmp_path):
    loose = "inputs: {load: 8 kN, limit: 20 kN}, checks: {strength: pass}"
    found = mutation(tmp_path / "loose", FACTOR, loose)
    assert unnoticed(found) == [("1.25", "1.2", "survived"), ("<=", "<", "survived")]
    # 1.25 / load has the wrong dimension, which is no merit of the examples.
    assert (found.tallies["formulas"].caught, found.tallies["formulas"].refused) == (Share(0, 2), 1)
    first = next(each for each in found.unnoticed if each.part == "formulas")
    assert first.text[first.column - 1 :].startswith("1.25") and first.line == 2
    edge = "inputs: {load: 0.8 kN, limit: 1 kN}, ratios: {strength: 1.00}, checks: {strength: pass}"
    found = mutation(tmp_path / "edge", FACTOR, edge, "inputs: {load: 0 kN}, refused: load")
    assert not found.unnoticed and found.tallies["ranges"].caught == Share(2, 2)


@pytest.mark.parametrize(
    ("beyond", "fate"), [("2 * depth", "equivalent"), ("2.1 * depth", "survived")]
)
def test_an_edge_is_equivalent_only_where_the_branches_meet(tmp_path, beyond, fate):
    rules = f"""
        inputs: {{depth: {{$}}}}
        values:
          factor:
            $
            cases: [{{when: depth <= 10, formula: 20}}, {{when: depth > 10, formula: {beyond}}}]
    """
    found = mutation(tmp_path, rules)
    edges = [each for each in unnoticed(found) if each[0] in ("<=", ">", "10")]
    assert edges == [("<=", "<", fate), ("10", "9.6", "survived")]
    tally = found.tallies["formulas"]
    assert tally.caught.total - tally.without_equivalents.total == (fate == "equivalent")


def test_a_zero_that_serves_two_dimensions_is_still_changed(tmp_path):
    rules = """
        sets: {effect: {$, columns: {unit: text}, cases: {force: {unit: kN}, moment: {unit: kN*m}}}}
        inputs: {"dead_{effect}": {$, unit: "{effect.unit}"}}
        values: {"net_{effect}": {$, unit: "{effect.unit}", formula: "max(0, dead_{effect})"}}
    """
    assert ("0", "1 kN", "survived") in unnoticed(mutation(tmp_path, rules))


def test_table_cells_are_counted_apart_and_a_shared_edge_moves_once(tmp_path):
    rules = """
        inputs: {thickness: {$, unit: mm}}
        tables:
          steels:
            $
            keys: [thickness]
            rows: |
              thickness [mm], strength
              <= 40, 235
              > 40, 215
        values: {strength: {$, formula: steels(thickness).strength}}
    """
    found = mutation(tmp_path, rules, "inputs: {thickness: 39 mm}, values: {strength: 235}")
    assert sorted(each[:2] for each in unnoticed(found, "tables")) == [
        ("215", "206"),
        ("<= 40", "< 40 mm"),
    ]
    assert (found.tallies["tables"].caught, found.tallies["formulas"].caught) == (
        Share(2, 4),
        Share(0, 0),
    )


EVERY_CONSTRUCT = """
    uses: [common/steel]
    valid: [{when: width <= 500 mm, otherwise: {en: Too wide.}}]
    sets:
      load_case:
        $
        columns: {wind: formula, term: text}
        cases:
          calm: {wind: 0, term: long}
          gale: {wind: 1, term: short, when: not sheltered}
          back: {wind: -1, term: short}
    inputs:
      dead: {$, unit: kN}
      wind: {$, unit: kN}
      width: {$, unit: mm}
      sheltered: {$, type: boolean, default: false}
      marked: {$, type: boolean}
    functions:
      raised:
        $
        parameters: {term: text}
        formula: if term == 'short' then 1.5 else 1
    values:
      force: {$, unit: kN, over: load_case, formula: abs(dead + load_case.wind * wind)}
      worst:
        $
        internal: true
        formula: max(force / raised(load_case.term) over load_case) / (width^2 * allowable)
      allowable: {$, unit: N/mm^2, formula: "buckling_curve(235 N/mm^2, 50)"}
      needed:
        $
        unit: mm
        solve: {vary: width, from: 1 mm, to: 400 mm, until: worst <= 1}
    checks:
      strength:
        $
        any:
          - worst <= 1
          - marked
        advice: [{when: worst < 2, text: {en: Nearly there.}}]
    constraints:
      upright: {about: dead, require: dead >= 0, otherwise: {en: it is negative}}
"""
# At a slenderness of 50 the allowable compression is 135.2 N/mm².
ITS_EXAMPLES = (
    "inputs: {dead: 10 kN, wind: 20 kN, width: 10 mm, marked: false}, checks: {strength: fail},"
    " values: {force: {gale: 30.0 kN}, needed: 12.2 mm}, advice: {strength: [Nearly]}",
    "inputs: {dead: 10 kN, wind: 1 kN, width: 500 mm, marked: false}, checks: {strength: pass}",
    "inputs: {dead: -1 kN}, refused: dead",
)


def fate_after_compiling_afresh(files, examples, change, new):
    names = {shown: name for name, shown in files.paths.items()}
    texts = dict(files.texts)
    for site, token in change:
        place = site.text.place_of(token.start)
        lines = texts[names[place.file]].split("\n")
        line, end = lines[place.line - 1], place.column - 1 + token.end - token.start
        lines[place.line - 1] = line[: place.column - 1] + token.options[new] + line[end:]
        texts[names[place.file]] = "\n".join(lines)
    try:
        results = run_examples(plan_of(PackFiles(files.layers, texts)), examples)
    except KenteiError:
        return "refused"
    return "caught" if any(result.differences for result in results) else "survived"


def test_every_fate_is_that_of_editing_the_file_and_testing_again(tmp_path):
    library = Library(pack(tmp_path, EVERY_CONSTRUCT, *ITS_EXAMPLES))
    files, examples = library.files(library.own[0]), load_examples(library, library.own[0])
    assert not any(result.differences for result in run_examples(plan_of(files), examples))
    workshop = Workshop(plan_of(files))
    jury, seen = Jury(workshop.plan, examples), set()
    for change in changes_of(workshop.sites):
        mutant = formula_mutant(workshop, jury, change)
        option = change[0][1].options.index(mutant.new)
        fate = mutant.fate.replace("equivalent", "survived")
        assert fate == fate_after_compiling_afresh(files, examples, change, option), mutant
        seen.add((mutant.rule, fate))
    caught = {rule for rule, fate in seen if fate == "caught"}
    assert caught >= {"valid", "load_case", "raised", "buckling_curve", "strength", "sheltered"}
    assert {fate for _, fate in seen} == {"caught", "survived", "refused"}


def test_fail_under_holds_the_figure_with_equivalents_counted_as_missed(tmp_path, cli):
    folder = pack(tmp_path, FACTOR, "inputs: {load: 8 kN, limit: 20 kN}, ratios: {strength: 0.50}")
    assert cli("coverage", folder, "--mutate", "--fail-under", "50")[0] == 0
    status, output, errors = cli("coverage", folder, "--mutate", "--fail-under", "51")
    assert (status, "<= → <" in output, "50.0 %" in errors) == (1, True, True)
