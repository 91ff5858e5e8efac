import json
import random
import shutil

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kentei.api.records import make_record, verify
from kentei.record import opening
from kentei.record.canonical import digest_of_record
from kentei.resources import EXAMPLES, RULES
from record_kit import resealed, saved, toy_record, toy_table_record


def edited(data, old, new):
    text = json.dumps(data)
    assert old in text
    return json.loads(text.replace(old, new, 1))


@pytest.mark.parametrize("reseal", [False, True])
@pytest.mark.parametrize(
    ("old", "new", "wanted"),
    [
        ('"32 kN"', '"16 kN"', ("A", "force", 32, 16)),
        ('"value": 100.0', '"value": 100.001', ("A", "stress", 100.001, 100)),
        ('"value": true', '"value": 1', ("A", "painted", 1, True)),
        ('"reads": ["square#1"]', '"reads": []', ("A", "area", None, "square#1")),
        ('"clauses": ["1"]', '"clauses": ["2"]', ("A", "force", "2", "1")),
        ('{"verdict": "fail"', '{"verdict": "pass"', ("B", "strength", "pass", "fail")),
        ('"ratio": 1.25', '"ratio": 0.99', ("B", "strength", 0.99, 1.25)),
        ('"verdict": "fail"', '"verdict": "pass"', (None, None, "pass", "fail")),
        ('"partial": false', '"partial": false, "approved": true', (None, None, True, None)),
        ('"edition": "one"', '"edition": "two"', (None, None, "two", "one")),
        ("default: 1.25", "default: 1.0", ("A", "factor", 1.25, 1)),
        ("<= 200 N", "<= 400 N", ("A", "strength", 0.5, 0.25)),
    ],
)
def test_each_alteration_is_named_with_or_without_a_new_digest(tmp_path, old, new, wanted, reseal):
    data = edited(toy_record(tmp_path), old, new)
    found = verify(saved(tmp_path, resealed(data) if reseal else data))
    assert (found.same, found.intact) == (False, reseal)
    said = found.difference
    assert (said.subject, said.step, said.recorded, said.recomputed) == wanted


def test_a_subject_or_a_check_cannot_be_dropped(tmp_path):
    data = toy_record(tmp_path)
    del data["subjects"][1]["checks"]["strength"]
    assert verify(saved(tmp_path, resealed(data))).difference.step == "strength"
    del data["subjects"][1]
    assert verify(saved(tmp_path, resealed(data))).difference.field == "subjects[1]"


def test_a_partial_record_cannot_pose_as_a_whole_one(tmp_path, cli):
    data = toy_record(tmp_path, only=["paint"])
    status, output, _ = cli("verify", saved(tmp_path, data))
    assert (status, "partial" in output.lower()) == (0, True)
    for edit in ({"partial": False}, {"partial": False, "only": []}):
        assert not verify(saved(tmp_path, resealed(data | edit))).same


def test_the_digest_catches_what_no_replay_could(tmp_path):
    for old, new in (('"value": 100.0', '"value": 100.00000001'), ("\\u5854 1", "\\u5854 2")):
        found = verify(saved(tmp_path, edited(toy_record(tmp_path), old, new)))
        assert (found.same, found.intact, found.difference) == (False, False, None)


def test_another_engine_and_its_rounding_noise_are_no_failure(tmp_path, cli):
    data = edited(toy_record(tmp_path), '"value": 100.0', '"value": 100.00000001')
    status, output, _ = cli("verify", saved(tmp_path, resealed(data | {"engine": "0.0.1"})))
    assert (status, "written by 0.0.1" in output) == (0, True)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_saving_a_record_in_another_layout_alters_nothing(tmp_path, encoding):
    text = json.dumps(toy_record(tmp_path), sort_keys=True, indent=4, ensure_ascii=False)
    path = tmp_path / "again.json"
    path.write_text(text.replace(": 100.0", ": 1e2"), encoding=encoding, newline="\r\n")
    assert verify(path).same


def test_a_record_outlives_its_pack(tmp_path):
    path = saved(tmp_path, toy_record(tmp_path))
    assert verify(path, rules=tmp_path / "toy").rules.status == "folder"
    shutil.rmtree(tmp_path / "toy")
    assert (verify(path).same, verify(path).rules.status) == (True, "unknown")


def test_rules_that_differ_from_the_shipped_edition_are_named(tmp_path, cli):
    data = make_record(EXAMPLES / "wind-turbine.yaml").data
    texts, name = data["rules"]["texts"], f"{data['rules']['layers'][0]}/pack.yaml"
    texts[name] += "# edited\n"
    stale = verify(saved(tmp_path, data | {"digest": digest_of_record(data)}))
    assert (stale.same, stale.difference.field) == (False, "pack.digest")
    status, output, _ = cli("verify", saved(tmp_path, resealed(data)))
    assert (status, "CHANGED" in output, f"changed: {name}" in output) == (0, True, True)


def test_house_rules_are_told_from_the_edition_that_they_amend(tmp_path):
    (house := tmp_path / "house").mkdir()
    base = make_record(EXAMPLES / "column-base.yaml").data["rules"]["layers"][-1]
    manifest = f"format: 1\nid: column-base\nedition: ours\namends: {base}\nin_force: 2100-01-01\n"
    (house / "pack.yaml").write_text(manifest)
    rules = verify(make_record(EXAMPLES / "column-base.yaml", rules=house)).rules
    assert (rules.status, rules.compared_with) == ("unknown", base)
    assert rules.files == {"column-base@ours/pack.yaml": "added"}


def test_a_file_that_an_edition_amends_with_cannot_be_left_out_unseen(tmp_path):
    copy = shutil.copytree(RULES / "wind-turbine", tmp_path / "wind-turbine")
    (copy / "editions" / "2023-03" / "ord-4-rotor.yaml").unlink()
    submission = {"pack": "wind-turbine@2023-03", "subjects": [{"id": "T", "kind": "turbine"}]}
    rules = verify(make_record(submission, rules=copy)).rules
    assert (rules.status, rules.files) == (
        "changed",
        {"wind-turbine@2023-03/ord-4-rotor.yaml": "removed"},
    )


DAMAGE = {
    "cut short": lambda text: text[: len(text) // 2],
    "empty": lambda text: "",
    "a list": lambda text: "[]",
    "a submission": lambda text: '{"format": 1, "pack": "toy", "subjects": []}',
    "repeated key": lambda text: text.replace('"verdict"', '"verdict": "pass", "verdict"', 1),
    "NaN": lambda text: text.replace("100.0", "NaN"),
    "infinity": lambda text: text.replace("100.0", "1e999"),
    "long number": lambda text: text.replace("100.0", "9" * 5000),
    "large integer": lambda text: text.replace("100.0", "9" * 400),
    "deep": lambda text: text.replace("100.0", "[" * 500 + "]" * 500),
    "deeper": lambda text: "[" * 200_000,
    "format as text": lambda text: text.replace('"format": 1', '"format": "1"'),
    "format true": lambda text: text.replace('"format": 1', '"format": true'),
    "format 0": lambda text: text.replace('"format": 1', '"format": 0'),
    "half a character": lambda text: text.replace("side^2", "\\ud800"),
    "code": lambda text: text.replace("side^2", "__import__('os').getcwd()"),
    "a cycle": lambda text: text.replace("square(width)", "square(width) * stress / stress"),
    "a path": lambda text: text.replace("rules: [rules]", "rules: [../toy/rules]"),
    "a layer elsewhere": lambda text: text.replace('["toy@one"]', '["toy"]'),
    "another pack": lambda text: text.replace('"pack": "toy"', '"pack": "column-base"'),
    "an unknown check": lambda text: text.replace('"only": []', '"only": ["none"]'),
}


@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_record_is_refused_with_its_cause(tmp_path, cli, damage):
    path, whole = tmp_path / "damaged.json", json.dumps(toy_record(tmp_path))
    path.write_text(text := DAMAGE[damage](whole))
    assert text != whole
    status, output, errors = cli("verify", path, "--format", "json")
    assert (status, errors) == (1, "")
    assert json.loads(output)["problem"]
    assert cli("verify", path, "--lang", "ja")[0] == 1


def test_an_oversized_or_binary_file_is_refused(tmp_path, monkeypatch):
    path = saved(tmp_path, toy_record(tmp_path))
    monkeypatch.setattr(opening, "MOST_BYTES", 100)
    assert "at most" in verify(path).problem
    path.write_bytes(b"{\x81")
    assert "UTF-8" in verify(path).problem


def test_only_a_missing_file_or_a_later_format_is_an_error(tmp_path, cli):
    assert cli("verify", tmp_path / "none.json")[0] == cli("verify", tmp_path)[0] == 2
    status, output, errors = cli("verify", saved(tmp_path, {"format": 2}))
    assert (status, output, "format 2" in errors) == (2, "", True)


def test_a_record_cannot_steer_the_terminal(tmp_path, cli):
    data = toy_record(tmp_path) | {"engine": "\x1b[2J\nVerified", "\x1b]0;x\x07": "\x9b\u202e"}
    data["rules"]["texts"]["\x1b[1m"] = ""
    status, output, _ = cli("verify", saved(tmp_path, data))
    assert status == 1
    assert all(
        line.isprintable() and not line.startswith("Verified") for line in output.split("\n")
    )


def places(item):
    children = item.items() if isinstance(item, dict) else enumerate(item)
    for key, child in children:
        yield item, key
        if isinstance(child, dict | list):
            yield from places(child)


@pytest.fixture(scope="module", params=[toy_record, toy_table_record])
def whole(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("record")
    return folder, json.dumps(request.param(folder))


@settings(max_examples=80)
@given(
    seed=st.integers(0, 10**6),
    other=st.sampled_from([None, True, -1, 0.5, "", "x", "\ud800", [], [[]], ["x"], {}, {"x": {}}]),
    reseal=st.booleans(),
)
def test_any_part_of_any_type_gives_an_answer(whole, seed, other, reseal):
    folder, text = whole
    data = json.loads(text)
    parent, key = random.Random(seed).choice(list(places(data)))
    parent[key] = other
    changed = json.dumps(data) != text
    if reseal:
        data["digest"] = digest_of_record(data)
    found = verify(saved(folder, data))
    assert reseal or found.same != changed
