import json
from textwrap import dedent

import pytest

from kentei.api.reviewing import coverage
from kentei.load.library import Library
from kentei.resources import EXAMPLES
from kentei.review.coverage.assemble import chapter_of
from kentei.review.mutation.model import Share
from toy_pack import write_toy

CLAUSES = """
    chapters: {1: {en: First}, 1.2: {en: Within the first}}
    clauses:
      1: {treatment: compute, title: {en: Stress}}
      1.1: {treatment: compute, title: {en: <b>Limit</b>}}
      1.2.1: {treatment: compute, title: {en: Thick plates}}
      1.20: {treatment: declare, title: {en: Sign}}
      2: {treatment: refers, title: {en: Welds}, document: {en: Another book}}
      3: {treatment: informative, title: {en: History}}
"""
NOTES = "notes: {guess: {standing: inferred, discrepancy: true, text: {en: Read as 200.}}}"
STRENGTH = """
      strength: {title: {en: S}, clause: 1.1, applies: loaded, require: stress <= limit}
"""
RULES = f"""
    inputs:
      force: {{title: {{en: F}}}}
      thickness: {{title: {{en: t}}, clause: 1.2.1}}
      loaded: {{title: {{en: L}}, type: boolean, default: true}}
    values:
      stress: {{$, formula: force / thickness, overridable: true}}
      limit:
        title: {{en: Limit}}
        clause: 1.1
        valid: [{{when: thickness <= 100, otherwise: {{en: Too thick.}}}}]
        cases:
          - {{when: thickness <= 40, formula: 235}}
          - {{formula: 200, clause: 1.2.1, notes: guess}}
    declarations:
      sign: {{title: {{en: Sign}}, clause: "1.20"}}
    checks:{STRENGTH}"""
THIN = "inputs: {force: 100, thickness: 10}"
THICK = "inputs: {force: 100, thickness: 50}"


def pack(folder, worked=(), printed=(), rules=RULES):
    write_toy(folder, rules, clauses=CLAUSES, notes=NOTES)
    for name, examples in {"worked": worked, "printed": printed}.items():
        if examples:
            (folder / "examples" / name).mkdir(parents=True)
            lines = (
                f"- {{name: {name} {index}, source: s, kind: thing, {said}}}\n"
                for index, said in enumerate(examples)
            )
            (folder / "examples" / name / "all.yaml").write_text("".join(lines))
    return folder


def counts(folder, *worked):
    found = coverage("toy", rules=pack(folder, worked))
    return {clause.id: clause.examples for clause in found.clauses if clause.examples}


@pytest.mark.parametrize(
    ("example", "exercised"),
    [
        (f"{THIN}, checks: {{strength: pass}}", ["1", "1.1"]),
        (f"{THICK}, checks: {{strength: pass}}", ["1", "1.1", "1.2.1"]),
        # Determined, but not on the way to what is asserted.
        (f"{THICK}, values: {{stress: 2}}", ["1"]),
        ("inputs: {stress: 5, thickness: 10}, checks: {strength: pass}", ["1.1"]),
        ("inputs: {thickness: 50}, checks: {strength: incomplete}", []),
        ("inputs: {force: 1, thickness: 50, loaded: no}, checks: {strength: not_applicable}", []),
        (f"{THIN}, checks: {{strength: fail}}", []),
        ("inputs: {sign: false}, checks: {sign_declared: fail}", ["1.20"]),
    ],
)
def test_an_example_exercises_only_what_led_to_its_assertions(tmp_path, example, exercised):
    assert counts(tmp_path, example) == dict.fromkeys(exercised, 1)


def test_statuses_chapters_notes_and_printed_figures(tmp_path):
    worked, printed = [f"{THICK}, values: {{limit: 200}}"], [f"{THIN}, values: {{limit: 235}}"]
    found = coverage("toy", rules=pack(tmp_path, worked, printed))
    statuses = ["computed", "computed", "computed", "declared", "referred", "informative"]
    assert [clause.status for clause in found.clauses] == statuses
    chapters = {"1": ["1", "1.1", "1.20"], "1.2": ["1.2.1"], None: ["2", "3"]}
    assert {chapter.id: chapter.clauses for chapter in found.chapters} == chapters
    assert (found.clause("1.1").examples, found.clause("1.1").printed) == (2, 1)
    assert [(note.id, note.discrepancy) for note in found.clause("1.2.1").notes] == [
        ("guess", True)
    ]
    assert not found.clause("1.1").notes
    assert [(rule.name, rule.line) for rule in found.clause("1.1").rules] == [
        ("limit", 7),
        ("strength", 17),
    ]
    totals = found.totals
    assert (totals.computed, totals.declared, totals.printed) == (
        Share(2, 3),
        Share(0, 1),
        Share(1, 3),
    )


def test_gaps_name_the_branches_limits_and_outcomes_not_reached(tmp_path):
    found = coverage("toy", rules=pack(tmp_path, [f"{THIN}, checks: {{strength: pass}}"]))
    assert [(gap.what, gap.line) for gap in found.clause("1.1").gaps[:1]] == [("limit", 10)]
    assert [gap.text for gap in found.clause("1.1").gaps[1:]] == ["fail", "not_applicable"]
    assert [(gap.what, gap.line) for gap in found.clause("1.2.1").gaps] == [("branch", 13)]
    assert (found.totals.branches, found.totals.outcomes) == (Share(1, 3), Share(1, 5))


def test_deleting_a_rule_or_an_example_lowers_the_figure(tmp_path, cli):
    whole = [f"{THICK}, values: {{stress: 2}}", f"{THICK}, values: {{limit: 200}}"]
    whole.append("inputs: {sign: true}, checks: {sign_declared: pass}")
    assert cli("coverage", pack(tmp_path / "whole", whole), "--fail-under", "100")[0] == 0
    status, _, errors = cli("coverage", pack(tmp_path / "less", whole[1:]), "--fail-under", "100")
    assert (status, "66.6 %" in errors) == (1, True)
    # An input that cites the clause is left, and must not pass for a rule.
    cut = pack(tmp_path / "cut", whole, rules=RULES.replace(", clause: 1.2.1, notes: guess", ""))
    found = coverage("toy", rules=cut)
    assert (found.clause("1.2.1").status, found.totals.computed) == ("not_encoded", Share(2, 3))


def test_a_clause_that_is_only_declared_never_counts_as_computed(tmp_path):
    rules = RULES.replace("clause: 1.2.1, notes", "notes").replace('"1.20"', "1.2.1")
    found = coverage(
        "toy",
        rules=pack(tmp_path, ["inputs: {sign: yes}, checks: {sign_declared: pass}"], rules=rules),
    )
    assert (found.clause("1.2.1").status, found.totals.computed.count) == ("declared", 0)


def test_a_submission_shows_what_it_reached(tmp_path, cli):
    submission = tmp_path / "design.yaml"
    submission.write_text(
        dedent("""
            pack: toy
            subjects:
              - {id: A, kind: thing, inputs: {force: 9000, thickness: 10}}
              - {id: B, kind: thing, inputs: {thickness: 50}}
        """)
    )
    output = cli("coverage", submission, "--rules", pack(tmp_path / "toy"), "--format", "json")[1]
    reached = {each["id"]: each["submission"] for each in json.loads(output)["clauses"]}
    assert reached["1.1"] == {"subjects": 2, "verdicts": {"incomplete": 1, "fail": 1}}
    assert [reached[name]["subjects"] for name in ("1", "1.2.1", "1.20")] == [1, 1, 0]


def test_a_table_reaches_clauses_with_the_rows_that_can_be_read(tmp_path):
    (tmp_path / "rows.csv").write_text("id,force,thickness\nA,1,10\nB,1,50\nC,much,50\n")
    found = coverage("toy", tmp_path / "rows.csv", kind="thing", rules=pack(tmp_path / "toy"))
    assert [found.clause(name).submission.subjects for name in ("1", "1.2.1")] == [2, 1]
    assert found.submission == Share(3, 4) and "nothing: 1" in found.warnings[0]


def test_a_submission_keeps_its_edition_unless_one_is_pinned():
    pinned = {"pack": "wind-turbine@2014-05", "subjects": [{"id": "T", "kind": "turbine"}]}
    assert coverage("wind-turbine", pinned).pack.edition == "2014-05"
    assert coverage("wind-turbine@2023-03", pinned).pack.edition == "2023-03"


@pytest.mark.parametrize(("lang", "word"), [("en", "not_applicable"), ("ja", "対象外")])
def test_the_page_is_self_contained_and_escaped(tmp_path, cli, lang, word):
    page = tmp_path / "coverage.html"
    folder = pack(tmp_path / "toy", [f"{THIN}, checks: {{strength: pass}}"])
    assert cli("coverage", folder, "--output", page, "--lang", lang, "--mutate")[0] == 0
    text = page.read_text(encoding="utf-8")
    assert "&lt;b&gt;Limit" in text and word in text and "200 → 192" in text
    assert not any(part in text for part in ("<b>Limit", "<script", "src=", "://"))


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["no-such-pack"], "no-such-pack"),
        (["wind-turbine", "--output", "x.pdf"], ".html"),
        (["--output", "x.html"], "one pack"),
        (["--fail-under", "nan"], "percentage"),
        (["transmission-tower", "--clause", "eq.99"], "eq.9"),
        (["transmission-tower", "no-such-file.yaml"], "no-such-file.yaml"),
        (["transmission-tower", "--output", "no/such/folder/x.html"], "x.html"),
        (["road-pole", EXAMPLES / "wind-turbine.yaml"], "not road-pole"),
    ],
)
def test_wrong_requests_are_explained(cli, arguments, said):
    status, output, errors = cli("coverage", *arguments)
    assert (status, output, said in errors) == (2, "", True)


def test_a_chapter_is_the_longest_dotted_prefix():
    assert [chapter_of(each, ["1", "1.2"]) for each in ("1.2", "1.21", "12")] == ["1.2", "1", None]


@pytest.mark.parametrize("reference", [each.reference for each in Library().editions()])
def test_every_shipped_clause_has_a_rule_and_an_example(cli, reference):
    status, output, _ = cli("coverage", reference, "--format", "json", "--fail-under", "100")
    wanted = {"compute": "computed", "declare": "declared"}
    clauses = [each for each in json.loads(output)["clauses"] if each["treatment"] in wanted]
    assert status == 0 and clauses
    for clause in clauses:
        assert clause["status"] == wanted[clause["treatment"]], clause["id"]
        assert clause["rules"] and clause["examples"], clause["id"]
