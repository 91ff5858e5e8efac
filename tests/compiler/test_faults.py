import pytest

from toy_pack import CLAUSES, faults

INPUTS = """\
inputs:
  span: {$, unit: m, range: "> 0"}
  load: {$, unit: kN}
  count: {$, type: integer}
  heat: {$, unit: degC}
  role: {$, choices: [leg, tie, strut]}
  flag: {$, type: boolean}
  panels: {$, type: list, items: {rise: {$, unit: m}}}
sets:
  term: {$, cases: {long: {}, short: {}}}
"""


def messages(rules):
    return "\n".join(problem.describe() for problem in faults(INPUTS + rules))


def value(body):
    return messages(f"values:\n  x: {{$, {body}}}")


def test_an_error_has_its_file_line_clause_and_underlined_text():
    said = messages("values:\n  x:\n    $\n    unit: m\n    formula: 2 * spam + 1 m")
    assert said == (
        "toy/rules.yaml:16:18: unknown name `spam` (clause 1)\n"
        "    formula: 2 * spam + 1 m\n"
        "                 ^^^^\n"
        "    Did you mean span?"
    )


def test_an_error_in_a_folded_formula_names_its_own_line():
    said = messages("values:\n  x:\n    $\n    unit: m\n    formula: >\n      span\n      + load")
    assert said.startswith("toy/rules.yaml:18:9: cannot add m and kN (clause 1)")
    assert "`load` is kN at toy/rules.yaml:3:3" in said


@pytest.mark.parametrize(
    ("formula", "said"),
    [
        ("span", "expected a plain number, but this is m"),
        ("if flag then 1 else span", "cannot choose between a plain number and m"),
        ("if false then span + load else 1", "cannot add m and kN"),
        ("max(span, load) / span", "cannot take max of m and kN"),
        ("ln(span)", "expected a plain number, but this is m"),
        ("sin(1)", "expected deg, but this is a plain number"),
        ("span^count", "needs a constant exponent"),
        ("round_up(span) / span", "needs a step"),
        ("heat / heat", "a temperature can be compared"),
        ("if heat > 0 then 1 else 2", "cannot compare"),
        ("if role == 'lag' then 1 else 2", "Did you mean leg?"),
        ("if span then 1 else 2", "expected true or false, but this is m"),
        ("9^9^9^9", "an exponent may be 100 at most"),
        ("((0.5^99)^99)^99", "a constant must lie between"),
        ("1 / (2 - 2)", "no finite value"),
        ("1e999", "a constant must lie between"),
        ("(" * 500 + "1" + ")" * 500, "60 operations deep"),
        ("1" + " + 1" * 200, "60 operations deep"),
        ("1" + " + 1" * 2000, "4000 characters"),
        ("__import__('os')", "unknown function `__import__`"),
        ("span.real", "unknown set `span`"),
        ("2 ** 3", "Write a power with ^."),
        ("1 kN*span", "put spaces around an operator"),
        ("rise / span", "Add `over: panels`"),
        ("if term == 'long' then 1 else 2", "needs one case of `term`"),
        ("x + 1", "these depend on each other: x -> x"),
    ],
    ids=lambda text: text[:30],
)
def test_a_faulty_formula(formula, said):
    assert said in value(f'formula: "{formula}"')


def test_names_that_sympy_keeps_for_itself_are_ordinary():
    rules = "values:\n  beta: {$, formula: 2}\n  lambda: {$, formula: beta * 2}"
    assert messages(rules) == ""


@pytest.mark.parametrize(
    ("conditions", "said"),
    [
        (["span <= 2 m", "span >= 2000 mm"], "both hold for span == 2 m"),
        (["span < 2 m", "span > 2 m"], "no case holds for span == 2 m"),
        (["span <= 2 m", "3 m < span"], "no case holds for span > 2 m, <= 3 m"),
        (["2 * load < 4 kN", "load >= 1 kN"], "both hold for load >= 1 kN, < 2 kN"),
        (["load < 2 kN/m * span", "load > 2 kN/m * span"], "no case holds"),
        (["role == 'leg'", "role == 'tie'"], "no case holds for role == 'strut'"),
        (["role != 'leg'", "role in ('leg', 'tie')"], "both hold for role == 'tie'"),
        (["flag"], "no case holds for flag == false"),
        (["0 < span <= 0.7 m", "span > 700 mm"], ""),
        (["count <= 2", "count >= 3"], ""),
        (["span < 2 m", "load < 1 kN"], ""),
    ],
)
def test_cases_over_one_variable_are_proved(conditions, said):
    cases = ", ".join(f'{{when: "{each}", formula: 1}}' for each in conditions)
    found = value(f"cases: [{cases}]")
    assert said in found if said else found == ""


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        (
            ["a, <= 40, 1", "a, >= 40, 2"],
            "toy/rules.yaml:19:7: this row overlaps the row at line 18",
        ),
        (["a, <= 40, 1", "a, > 50, 2"], "no row has t > 40 mm, <= 50 mm"),
        (["a | b, 40, 1", "b, , 2"], "overlaps"),
        (["a, <= 40, 1", "a, forty, 2"], "`forty` is not a number"),
        (["a, <= 40"], "this row has 2 cells, and the heading has 3"),
        (["a, <= 40, 1", "a, > 40, 2", "b, > 50, 3"], ""),
    ],
)
def test_tables_are_proved(rows, said):
    head = "tables:\n  t:\n    $\n    keys: [name, t]\n    rows: |\n      name, t [mm], f\n"
    found = messages(head + "".join(f"      {row}\n" for row in rows))
    assert said in found if said else found == ""


def test_all_faults_are_reported_in_one_run():
    found = faults(
        INPUTS
        + """\
values:
  a: {$, formula: b}
  b: {$, formula: c + 1}
  c: {$, formula: a}
  span: {$, formula: 1}
  d: {title: {en: T}, clause: 11, formula: 1}
  e: {title: {en: T}, formula: 1}
  f: {$, formla: 1}
  g: {$, formula: f + e}
  h: {$, cases: [{when: flag, formula: span}, {formula: load}]}
"""
    )
    assert [(problem.place.line, problem.cause["en"]) for problem in found] == [
        (12, "these depend on each other: a -> b -> c -> a"),
        (15, "`span` is already defined at line 2"),
        (16, "clause `11` is not listed"),
        (17, "`e` lacks `clause`"),
        (18, "unknown key `formla`"),
        (20, "expected a plain number, but this is m"),
        (20, "expected a plain number, but this is kN"),
    ]


def test_a_function_that_calls_itself():
    rules = "functions: {f: {$, parameters: {a: any}, formula: f(a)}}\n"
    rules += "values: {x: {$, formula: f(1)}}"
    assert "these depend on each other: f -> f" in messages(rules)


def test_rules_that_nothing_uses_are_refused():
    (problem,) = faults(INPUTS, forgotten="checks: {}")
    assert problem.describe().startswith("toy/forgotten.yaml:1:1: no kind uses this file")
    assert "nothing calls `f`" in messages("functions:\n  f: {$, parameters: {a: m}, formula: a}")


def test_a_referring_clause_names_its_document():
    (problem,) = faults(INPUTS, clauses=CLAUSES + "  2: {treatment: refers, title: {en: Two}}")
    assert problem.remedy["en"] == "Name it under `document`."
