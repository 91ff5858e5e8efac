import json

import pytest

import kentei
from kentei.load.document import parse_document
from kentei.load.shape import shape_problems, validator
from kentei.resources import EXAMPLES

GOOD = """\
pack: comm-tower
project: 山頂中継所
inputs:
  basic_wind_speed: 36 m/s
  terrain: II
subjects:
  - id: 007
    kind: member
    inputs:
      section: L-150x150x10
      span: 2.0 m
      elevation: 30 m
"""


@pytest.fixture
def check(tmp_path):
    def run(text, encoding="utf-8"):
        path = tmp_path / "s.yaml"
        path.write_bytes(text.encode(encoding))
        return kentei.check(path)

    return run


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp932"])
def test_a_submission_as_a_japanese_office_types_it(check, encoding):
    typed = GOOD.replace("L-150x150x10", "Ｌ－１５０×１５０×１０").replace("II", "Ⅱ")
    typed = typed.replace("span: 2.0 m", "ピン支持間距離: ２，０００　㎜").replace("\n", "\r\n")
    assert check(typed, encoding) == check(GOOD)
    assert check(GOOD).subjects[0].id == "007"


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("span:", "spam:", ":11:7: `spam` is not an input of member\n    Did you mean span"),
        ("2.0 m", "2.0", ":11:13: span: `2.0` has no unit\n    Add the unit, as in 2 m."),
        ("2.0 m", "0 m", ":11:13: span: `0 m` is outside the allowed range\n    It must be > 0 m."),
        ("2.0 m", "2 kN", ":11:13: span: kN cannot be converted to m"),
        ("2.0 m", "[2 m]", ":11:13: span: a single value is needed"),
        ("elevation: 30", "span: 30", ":12:7: `span` is given again; it first stands at line 11"),
        ("elevation: 30", "SPAN: 30", ":12:13: SPAN: this input is given twice"),
        ("elevation: 30 m", "natural_frequency: 9 Hz", "cannot be given"),
        ("II", "V", ":5:12: terrain: `V` is not one of the choices"),
        ("terrain", "terain", ":5:3: `terain` is not an input of comm-tower"),
        ("kind: member", "kind: membre", ":8:11: there is no kind `membre`"),
        ("comm-tower", "com-tower", ":1:7: there is no pack `com-tower`"),
        ("comm-tower", "../rules/comm-tower", "there is no pack"),
        ("comm-tower", "comm-tower@2030", "there is no edition"),
        ("      span", "  - {id: '007', kind: member}\n      #", "the id `007` is used at"),
        ("    inputs:", "    input:", ":9:5: unknown key `input`\n    Did you mean inputs?"),
        ("id: 007", "id:", "`id` is missing or empty"),
        ("project: 山頂中継所", "format: 2", "upgrade kentei"),
    ],
)
def test_a_fault_names_its_place_cause_and_remedy(check, old, new, said):
    with pytest.raises(kentei.KenteiError) as error:
        check(GOOD.replace(old, new).replace("#: 2.0 m\n      ", "#"))
    assert said in str(error.value)


def test_a_submission_with_no_subjects_is_no_pass():
    with pytest.raises(kentei.KenteiError, match="subjects"):
        kentei.check({"pack": "comm-tower", "subjects": []})


def test_a_blank_is_unknown_and_own_inputs_win(check):
    subject = check(GOOD.replace("2.0 m", "")).subjects[0]
    assert subject.checks["vortex_shedding"].missing == ["span"]
    own = check(GOOD + "      basic_wind_speed: 72 m/s").subjects[0].values["design_wind_speed"]
    assert own.value == pytest.approx(2 * check(GOOD).subjects[0].values["design_wind_speed"].value)


def test_faults_in_memory_name_their_field():
    subjects = [{"id": "a", "kind": "member", "inputs": {"span": 2, "elevation": "-1 m"}}]
    with pytest.raises(kentei.KenteiError) as error:
        kentei.check({"pack": "comm-tower", "subjects": subjects})
    fields = [problem.place.field for problem in error.value.problems]
    assert fields == ["subjects[0].inputs.span", "subjects[0].inputs.elevation"]


def test_inputs_that_contradict_each_other_are_refused(check):
    with pytest.raises(kentei.KenteiError, match=r":15:18: 007: thickness: a pipe's wall"):
        check(GOOD + "      shape: pipe\n      projected_width: 10 mm\n      thickness: 6 mm")


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.name)
def test_examples_and_their_results_fit_the_published_schemas(path):
    assert not list(
        shape_problems(parse_document(path.read_text(encoding="utf-8"), ""), "submission")
    )
    validator("result").validate(
        json.loads(json.dumps(kentei.check(path).to_dict(), allow_nan=False))
    )
