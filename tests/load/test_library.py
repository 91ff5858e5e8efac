import pytest

import kentei
from toy_pack import write_toy

BASE = """
inputs:
  load: {$, unit: kN}
checks:
  strong: {$, require: load <= 10 kN}
  light: {$, require: load <= 99 kN}
"""
LATER = """{format: 1, id: toy, edition: two, amends: toy@one, in_force: 2020-04-01,
status: partly_confirmed}"""


@pytest.fixture
def folder(tmp_path):
    pack = write_toy(tmp_path / "toy", BASE)
    later = pack / "editions" / "two"
    later.mkdir(parents=True)
    (later / "pack.yaml").write_text(LATER)
    (later / "rules.yaml").write_text(
        "removes: [light]\nchecks:\n  strong: {title: {en: T}, clause: 1, require: load <= 8 kN}"
    )
    return tmp_path


def check(folder, pack, **options):
    subjects = [{"id": "a", "kind": "thing", "inputs": {"load": "9 kN"}}]
    return kentei.check({"pack": pack, "subjects": subjects}, rules=folder, **options)


def test_a_bare_pack_is_its_newest_edition(folder):
    result = check(folder, "toy")
    assert (result.pack.edition, result.verdict) == ("two", "fail")
    assert list(result.subjects[0].checks) == ["strong"]
    assert result.warnings == ["toy@two is only partly confirmed."]


def test_an_edition_is_pinned_by_name_or_by_day(folder):
    assert check(folder, "toy@one").verdict == "pass"
    assert check(folder, "toy", as_of="2020-03-31").pack.edition == "one"
    assert check(folder, "toy", as_of="2020-04-01").pack.edition == "two"


def test_the_digest_follows_the_rules_and_not_their_place_or_line_endings(tmp_path):
    here, there = write_toy(tmp_path / "a", BASE), write_toy(tmp_path / "b", BASE)
    rules = there / "rules.yaml"
    rules.write_bytes(rules.read_text().replace("\n", "\r\n").encode())
    assert check(here, "toy").pack.digest == check(there, "toy").pack.digest
    rules.write_text(rules.read_text().replace("10 kN", "11 kN"))
    assert check(here, "toy").pack.digest != check(there, "toy").pack.digest


def test_an_edition_that_amends_itself(folder):
    (folder / "toy/editions/two/pack.yaml").write_text(LATER.replace("toy@one", "toy"))
    with pytest.raises(kentei.KenteiError, match="amends itself"):
        check(folder, "toy")


def test_house_rules_are_used_without_a_date_and_keep_the_status_of_their_base(tmp_path):
    manifest = "format: 1\nid: wind-turbine\nedition: ours\namends: wind-turbine@2023-03\n"
    (tmp_path / "pack.yaml").write_text(manifest)
    submission = {"pack": "wind-turbine", "subjects": [{"id": "T", "kind": "turbine"}]}
    result = kentei.check(submission, rules=tmp_path)
    assert result.pack.edition == "ours"
    assert "partly confirmed" in result.warnings[0]
