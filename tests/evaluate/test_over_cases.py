from toy_pack import results, toy_plan, values

RULES = """
sets:
  combination:
    $
    columns: {snow: formula, wind: formula}
    cases:
      calm: {}
      snowy: {snow: 0.5, when: snow_region}
      storm: {wind: -1}
inputs:
  snow_region: {$, type: boolean}
  dead: {$, unit: kN}
  snow: {$, unit: kN}
  wind: {$, unit: kN}
values:
  load:
    $
    unit: kN
    over: combination
    formula: dead + combination.snow * snow + combination.wind * wind
  most: {$, unit: kN, formula: max(load over combination)}
  least: {$, unit: kN, formula: min(load over combination where combination != 'storm')}
  total: {$, unit: kN, formula: sum(load over combination)}
  worst: {$, type: text, formula: governing(load over combination)}
  in_snow: {$, unit: kN, formula: "load['snowy']"}
checks:
  strength: {$, over: combination, require: load <= 10 kN}
"""
LOADS = {"dead": "8 kN", "snow": "8 kN", "wind": "0 kN"}


def one(**inputs):
    return results(toy_plan(RULES), inputs)[0]


def test_a_case_counts_only_where_it_exists():
    snowy, mild = results(
        toy_plan(RULES), LOADS | {"snow_region": True}, LOADS | {"snow_region": False}
    )
    assert values(mild) == {
        "load": {"calm": 8, "storm": 8},
        "most": 8,
        "least": 8,
        "total": 16,
        "worst": "calm",
    }
    assert (values(snowy)["worst"], values(snowy)["in_snow"], values(snowy)["total"]) == (
        "snowy",
        12,
        28,
    )
    check = snowy.checks["strength"]
    assert (check.verdict, check.ratio, check.governs) == ("fail", 1.2, "snowy")
    assert mild.checks["strength"].ratio == 0.8


def test_a_case_that_may_exist_matters_only_if_it_would_fail():
    assert one(**LOADS).checks["strength"].missing == ["snow_region"]
    subject = one(**LOADS | {"snow": "2 kN"})
    assert (subject.checks["strength"].verdict, subject.checks["strength"].ratio) == ("pass", 0.9)
    assert "most" not in subject.values


def test_one_known_failure_decides():
    subject = one(dead="11 kN")
    assert (subject.verdict, values(subject)) == ("fail", {"load": {"calm": 11}})
