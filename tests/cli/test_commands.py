import json

import pytest

import kentei
from kentei.errors import text_width
from kentei.plans import load_plan
from kentei.resources import EXAMPLES
from toy_pack import write_toy

MEMBERS = EXAMPLES / "comm-tower-members.yaml"
EVERY_KIND = [(f"{pack.id}@{pack.edition}", kind) for pack in kentei.packs() for kind in pack.kinds]


def member(tmp_path, name="D3", **inputs):
    inputs = {"section": "L-65x65x6", "terrain": "II", "basic_wind_speed": "36 m/s"} | inputs
    subjects = [{"id": name, "kind": "member", "inputs": inputs}]
    path = tmp_path / "s.json"
    path.write_text(json.dumps({"pack": "comm-tower", "subjects": subjects}))
    return path


@pytest.mark.parametrize(
    ("inputs", "status", "said"),
    [
        ({"span": "0.9 m"}, 0, "0.92"),
        ({"span": "0.9754 m", "elevation": "30 m"}, 1, "1.0004"),
        ({"span": "2 m"}, 3, "missing: elevation"),
        ({"span": "2 m", "elevation": "400 m"}, 3, "gradient height"),
    ],
)
def test_check_prints_the_verdict_and_exits_with_it(cli, tmp_path, inputs, status, said):
    found = cli("check", member(tmp_path, **inputs))
    assert found[0] == status
    assert said in found[1]


def test_wrong_input_exits_2_with_only_a_message(cli, tmp_path):
    for arguments in (
        [member(tmp_path, span=2)],
        [tmp_path / "none.yaml"],
        [tmp_path],
        [MEMBERS, "--only", "x"],
    ):
        status, out, err = cli("check", *arguments)
        assert (status, out) == (2, "")
        assert err
    assert "単位がありません" in cli("check", member(tmp_path, span=2), "--lang", "ja")[2]


def test_a_crash_is_never_taken_for_a_verdict(cli, monkeypatch):
    monkeypatch.delenv("KENTEI_DEBUG")
    monkeypatch.setattr("kentei.results.run.Run.result", lambda *_, **__: 1 / 0)
    status, _, err = cli("check", MEMBERS)
    assert status == 2
    assert "gives no verdict" in err


def test_a_partial_run_says_so_and_has_only_what_it_needs(cli):
    result = json.loads(cli("check", MEMBERS, "--only", "vortex_shedding", "--format", "json")[1])
    assert result["partial"]
    assert list(result["subjects"][0]["checks"]) == ["vortex_shedding"]
    assert {"natural_frequency", "slenderness"} & set(result["subjects"][0]["values"]) == {
        "natural_frequency"
    }
    assert "Partial run" in cli("check", MEMBERS, "--only", "vortex_shedding")[1]


def test_a_pass_says_what_it_rests_on_and_what_it_leaves_out():
    result = kentei.check(MEMBERS)
    assert result.verdict == "pass"
    assert "local-buckling" in result.subject("D3").checks["strength"].readings
    assert "tension-with-bending" not in result.subject("D3").checks["strength"].readings
    assert result.subject("R7").checks["vortex_shedding"].readings == []
    assert set(result.not_checked.kinds) == set(load_plan("comm-tower").kinds) - {
        "member",
        "loaded_member",
    }


def test_japanese_columns_line_up(cli):
    lines = cli("check", MEMBERS, "--lang", "ja")[1].split("\n\n")[1].splitlines()
    clauses = ("条項", "7.4", "7.2.1")
    assert (
        len(
            {
                text_width(line[: line.index(word)])
                for line, word in zip(lines[1:4], clauses, strict=True)
            }
        )
        == 1
    )


def test_users_text_cannot_steer_the_terminal(cli, tmp_path):
    path = member(tmp_path, name="a\x1b[2J\nVerdict: pass\u202e", span="2 m")
    assert "a\\x1b[2J\\nVerdict: pass\\u202e" in cli("check", path)[1]
    assert "\x1b" not in cli("check", member(tmp_path, span="\x1b[2J"))[2]


@pytest.mark.parametrize(("pack", "kind"), EVERY_KIND)
def test_a_blank_template_is_a_submission_that_never_passes(cli, tmp_path, pack, kind):
    path = tmp_path / "s.yaml"
    path.write_text(cli("template", pack, kind, "--lang", "ja")[1], encoding="utf-8")
    assert kentei.check(path).verdict == "incomplete"
    assert kind in cli("show", pack, kind)[1]


def test_packs_and_show(cli):
    assert "comm-tower" in cli("packs")[1]
    assert "loaded_member" in cli("show", "comm-tower")[1]
    assert "formula: pi / (2 * span^2)" in cli("show", "comm-tower", "natural_frequency")[1]
    assert "Did you mean slenderness" in cli("show", "comm-tower", "slendernes")[2]


def test_lint_and_test_on_a_folder_of_ones_own(cli, tmp_path):
    rules = "inputs: {a: {$, unit: m}}\nvalues: {b: {$, unit: mm, formula: 2 * a}}"
    pack = write_toy(tmp_path / "toy", rules)
    examples = pack / "examples" / "printed"
    examples.mkdir(parents=True)
    (examples / "t.yaml").write_text("- {name: table, source: table 1, kind: thing, table: t.csv}")
    (examples / "t.csv").write_text("a [m],values.b [cm]\n1,200\n2,400.1\n")
    assert (
        cli("lint", pack)[:2] == cli("lint", "--rules", tmp_path)[:2] == (0, "toy@one: no faults\n")
    )
    status, out, _ = cli("test", pack)
    assert status == 1
    assert "t.csv:3:1: table: 2: b: expected 400.1 cm, got 4000.0 mm" in out
    assert "2 printed and 0 worked examples, 1 differ" in out
    write_toy(pack, rules.replace("2 * a", "2 * c"))
    status, _, err = cli("lint", pack)
    assert status == 2
    assert "rules.yaml:2:" in err
