import json
import shutil

import pytest

from record_kit import RULES, SUBMISSION, TABLE
from toy_pack import write_toy


@pytest.fixture(params=["submission", "table"])
def check(request, tmp_path):
    """The arguments of a check whose subject B fails, and the status that it exits with."""
    rules = ("--rules", write_toy(tmp_path / "toy", RULES))
    if request.param == "submission":
        (path := tmp_path / "in.json").write_text(json.dumps(SUBMISSION))
        return ("check", path, *rules), 1
    (path := tmp_path / "in.csv").write_text(TABLE, encoding="utf-8")
    return ("check", path, "--pack", "toy", "--set", "width=2 cm", *rules), 2


def test_a_record_is_verified_explained_and_checked_after_its_pack_is_gone(cli, tmp_path, check):
    (arguments, wanted), path = check, tmp_path / "record.json"
    status, output, _ = cli(*arguments, "--record", path)
    assert (status, json.loads(path.read_bytes())["digest"] in output) == (wanted, True)
    shutil.rmtree(tmp_path / "toy")
    assert cli("verify", path)[0] == 0
    status, output, _ = cli("explain", path, "B", "stress")
    assert (status, "250 N/mm^2" in output) == (0, True)
    assert cli("check", path, "--record", tmp_path / "again.json")[0] == wanted
    assert (tmp_path / "again.json").read_bytes() == path.read_bytes()


def test_the_language_and_format_of_the_output_leave_the_record_alone(cli, tmp_path, check):
    cli(*check[0], "--record", tmp_path / "en.json")
    output = cli(*check[0], "--record", tmp_path / "ja.json", "--lang", "ja", "--format", "json")[1]
    assert json.loads(output)["format"] == 1
    assert (tmp_path / "en.json").read_bytes() == (tmp_path / "ja.json").read_bytes()


def test_a_record_is_not_used_with_other_rules_or_once_altered(cli, tmp_path, check):
    cli(*check[0], "--record", path := tmp_path / "record.json")
    status, _, errors = cli("explain", path, "B", "stress", "--rules", tmp_path / "toy")
    assert (status, "--rules" in errors) == (2, True)
    path.write_bytes(path.read_bytes().replace(b"2 cm", b"9 cm"))
    status, output, errors = cli("explain", path, "B", "stress")
    assert (status, output, "kentei verify" in errors) == (2, "", True)


def test_a_record_never_replaces_its_input(cli, tmp_path):
    (path := tmp_path / "in.json").write_text(text := json.dumps(SUBMISSION))
    rules = write_toy(tmp_path / "toy", RULES)
    assert cli("check", path, "--rules", rules, "--record", path)[0] == 2
    assert path.read_text() == text
