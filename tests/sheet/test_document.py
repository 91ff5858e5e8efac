import re

import pytest

import kentei
from kentei.api.records import make_record
from kentei.api.sheets import make_sheet
from kentei.resources import EXAMPLES
from sheet_pages import example_sheet, squeezed, text_of, toy_sheet

MEMBERS = "comm-tower-members.yaml"
RULES = """
inputs:
  load: {title: {en: Load, ja: 荷重}, symbol: P, unit: kN}
  factor: {title: {en: Factor}, default: 1.5}
  tall: {title: {en: Tall}, type: boolean}
declarations:
  signed: {title: {en: A sign is posted}, clause: 1}
checks:
  strong:
    title: {en: Strong}
    clause: 1
    valid:
      - when: load > 1 kN
        otherwise: {en: Too light to say.}
    require: factor * load <= 30 kN
  braced: {title: {en: Braced}, clause: 1, applies: tall, require: load < 99 kN}
"""
FINE = {"load": "10 kN", "tall": False, "signed": {"value": True, "evidence": "Photo 12"}}


def worked_ids(sheet):
    return re.findall("<bdi>(.*?)</bdi>", sheet)


def test_the_checks_are_listed_with_failures_first():
    sheet = toy_sheet(RULES, FINE, FINE | {"load": "25 kN"})
    table = text_of(sheet.partition('id="checks">')[2].partition("</table>")[0])
    assert re.findall(r"(pass|fail)(S\d)", table)[:2] == [("fail", "S1"), ("pass", "S0")]
    assert "failS1Strong11.25" in table


def test_inputs_defaults_declarations_and_exclusions_are_shown():
    text = text_of(toy_sheet(RULES, FINE | {"load": "２０００ｋｇｆ"}))
    for part in (
        "Load P ２０００ｋｇｆ 19.6133 kN",
        "Factor 1.5 default",
        "pass A sign is posted yes Photo 12",
        "Braced Tall no",
    ):
        assert squeezed(part) in text


@pytest.mark.parametrize(
    ("inputs", "only", "remark"),
    [
        ({"load": "0.5 kN"}, "strong", "Too light to say. out of scope"),
        ({"load": "10 kN"}, "braced", "missing: Tall incomplete"),
        ({}, "strong", "missing: Load incomplete"),
    ],
)
def test_a_check_without_an_answer_says_why_and_is_never_marked_ok(inputs, only, remark):
    text = text_of(toy_sheet(RULES, inputs, only=[only]))
    assert squeezed(remark) in text
    assert "OK" not in text
    assert squeezed(f"Partial run: only {only} was checked.") in text


def test_every_combination_is_listed_and_the_one_that_governs_is_worked():
    sheet = make_sheet(EXAMPLES / MEMBERS, subjects="D3", only="strength")
    text = text_of(sheet)
    assert worked_ids(sheet) == ["D3"]
    assert squeezed("The calculation is shown for 1 of 4 subjects.") in text
    rows = re.findall(r'<tr( class="governs")?><th>(G[^ <]*)', sheet)
    assert [key for _, key in rows] == ["G+P", "G+P+S", "G+P+W", "G+P-W", "G+P+K", "G+P-K"]
    assert [key for marked, key in rows if marked] == ["G+P-W"]
    assert squeezed("− 310 kN = −330 kN") in text
    assert squeezed("= 290 kN") not in text


def test_it_closes_with_what_was_not_checked_and_the_records_digest():
    record = make_record(EXAMPLES / MEMBERS)
    closing = example_sheet(MEMBERS, "en").partition('id="not-checked"')[2]
    assert record.digest in closing
    assert record.data["pack"]["digest"] in closing
    assert "Kinds with no subject" in closing


def test_a_reading_is_printed_where_a_rule_used_it():
    result = kentei.check(EXAMPLES / MEMBERS)
    assert result.readings
    text = text_of(example_sheet(MEMBERS, "en"))
    assert [each for each in result.readings.values() if squeezed(each) not in text] == []


def test_in_japanese():
    text = text_of(toy_sheet(RULES, FINE, lang="ja"))
    assert all(word in text for word in ("構造計算書", "総合判定適合", "荷重P10kN", "検定比0.50"))


def test_very_many_subjects_are_summed_up_and_the_worst_worked():
    sheet = toy_sheet(RULES, *(FINE | {"load": f"{n + 2} kN"} for n in range(40)))
    assert worked_ids(sheet) == [f"S{n}" for n in range(39, 29, -1)]
    # 1.5 × 20 kN is the limit, so 19 loads pass, and the largest gives 1.5 × 41 / 30.
    assert squeezed("Strong 21 19 2.05") in text_of(sheet)
    bars = re.findall(r'column (pass|fail)"[^>]*><title>(\d+)', sheet)
    counts = {name: sum(int(n) for each, n in bars if each == name) for name in ("pass", "fail")}
    assert counts == {"pass": 19, "fail": 21}


@pytest.mark.parametrize("count", [3, 60])
def test_a_table_with_a_row_that_cannot_be_read(tmp_path, count):
    rows = [f"M{n},L-150x150x10,{1 + n / 20},30,36,II" for n in range(count)]
    heading = "id,section,span [m],elevation [m],basic_wind_speed [m/s],terrain"
    path = tmp_path / "members.csv"
    path.write_text("\n".join([heading, "bad,L-150x150x10,x,30,36,II", *rows]), encoding="utf-8")
    table = {"pack": "comm-tower", "kind": "member"}
    sheet = make_sheet(path, subjects=["M2", "M0"], **table)
    assert worked_ids(sheet) == ["M2", "M0"]
    assert squeezed("Verdict error") in text_of(sheet)
    assert squeezed("Rows that could not be read: 1 Row 2: span") in text_of(sheet)
    assert make_record(path, **table).digest in sheet
    for name, cause in (("M99", "no subject `M99`"), ("bad", "span")):
        with pytest.raises(kentei.KenteiError, match=cause):
            make_sheet(path, subjects=[name], **table)


def test_the_command_writes_the_sheet_and_keeps_its_exit_status(cli, tmp_path):
    path = tmp_path / "計算書.html"
    arguments = ("check", EXAMPLES / "road-pole.yaml", "--subject", "S-2")
    assert cli(*arguments, "--lang", "ja", "--output", path)[0] == 1
    assert worked_ids(path.read_text(encoding="utf-8")) == ["S-2"]
    status, _, error = cli(*arguments)
    assert status == 2
    assert "--output" in error
