import json

import pytest

import kentei
from kentei.api.records import make_record, verify
from kentei.load.library import Library
from kentei.load.shape import validator
from kentei.record.canonical import canonical_parts
from kentei.resources import EXAMPLES
from record_kit import RULES, SUBMISSION, toy_record
from toy_pack import write_toy

PACK_EXAMPLES = sorted({EXAMPLES / f"{each.id}.yaml" for each in Library().editions()})


def test_a_record_holds_the_inputs_as_typed_and_each_step_with_its_grounds(tmp_path):
    data = toy_record(tmp_path)
    assert data["submission"] == SUBMISSION
    first, second = data["subjects"]
    # 1.25 x 32,000 N / (20 mm)^2
    assert first["steps"]["stress"] == {
        "value": 100,
        "unit": "N/mm^2",
        "origin": "derived",
        "clauses": ["1"],
        "reads": ["area", "factor", "force"],
    }
    assert first["steps"]["area"]["reads"] == ["square#1"]
    assert [first["steps"][name]["origin"] for name in ("width", "factor")] == ["given", "default"]
    assert second["checks"]["strength"]["ratio"] == 1.25
    assert second["checks"]["paint"]["missing"] == ["painted"]
    assert "painted" not in second["steps"]
    assert (first["verdict"], second["verdict"], data["verdict"]) == ("pass", "fail", "fail")
    assert set(data["rules"]["texts"]) == {
        f"toy@one/{name}.yaml" for name in ("pack", "clauses", "rules")
    }


def test_the_digest_does_not_depend_on_where_files_lie_or_how_they_are_saved(tmp_path):
    digests = set()
    for name, encoding, newline in (("a", "utf-8", "\n"), ("別の場所", "utf-16", "\r\n")):
        rules = write_toy(tmp_path / name / "toy", RULES)
        path = tmp_path / name / f"{name}.json"
        path.write_text(json.dumps(SUBMISSION, indent=1), encoding=encoding, newline=newline)
        made = make_record(path, rules=rules)
        assert tmp_path.name.encode() not in made.to_bytes()
        digests.add(made.digest)
    assert digests == {toy_record(tmp_path)["digest"]}


def test_a_partial_record_says_so_and_holds_only_what_its_checks_need(tmp_path):
    data = toy_record(tmp_path, only=["paint"])
    assert (data["partial"], data["only"]) == (True, ["paint"])
    assert [*data["subjects"][0]["steps"], *data["subjects"][0]["checks"]] == ["painted", "paint"]


def test_a_null_stays_unknown_and_the_word_null_stays_text(tmp_path):
    path = tmp_path / "in.yaml"
    path.write_text("pack: toy\nsubjects: [{id: 'null', kind: thing, inputs: {force: null}}]\n")
    made = make_record(path, rules=write_toy(tmp_path / "toy", RULES))
    assert made.data["submission"]["subjects"][0]["inputs"] == {"force": ""}
    assert verify(made).same


@pytest.mark.parametrize(
    ("item", "text"),
    [
        # The first two are the examples of RFC 8785, section 3.2.2.
        (
            [333333333.33333329, 1e30, 4.50, 2e-3, 1e-27],
            "[333333333.3333333,1e+30,4.5,0.002,1e-27]",
        ),
        ('€$\x0f\nA\'B"\\\\"/', '"€$\\u000f\\nA\'B\\"\\\\\\\\\\"/"'),
        ([1.0, -0.0, 1e-6, 1e-7, 1e20, 1e21], "[1,0,0.000001,1e-7,100000000000000000000,1e+21]"),
        ({"\uff5a": None, "😀": True, "a": {}}, '{"a":{},"😀":true,"\uff5a":null}'),
    ],
)
def test_the_canonical_form(item, text):
    assert "".join(canonical_parts(item)) == text


@pytest.mark.parametrize("path", PACK_EXAMPLES, ids=lambda path: path.stem)
def test_each_pack_gives_a_record_that_verifies_and_agrees_with_its_result(path, tmp_path):
    made, result = make_record(path), kentei.check(path)
    (tmp_path / "record.json").write_bytes(made.to_bytes())
    found = verify(tmp_path / "record.json")
    assert (found.same, found.rules.status, found.verdict) == (True, "shipped", result.verdict)
    assert made.data["pack"]["digest"] == result.pack.digest
    validator("record").validate(made.data)
    for recorded, subject in zip(made.data["subjects"], result.subjects, strict=True):
        assert recorded.get("rank") == subject.rank
        for name, check in subject.checks.items():
            assert recorded["checks"][name]["verdict"] == check.verdict
            assert recorded["checks"][name]["ratio"] == pytest.approx(check.ratio)
        for name, figure in subject.values.items():
            if not isinstance(figure.value, dict):
                assert recorded["steps"][name]["value"] == pytest.approx(figure.value)
