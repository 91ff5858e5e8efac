import csv
import json
from collections import Counter
from pathlib import Path

import pytest
import yaml

ROOT = Path(__file__).parents[2]
JUDGEMENTS = [
    "anchorage",
    "anchorage_limit",
    "side_cover",
    "minimum_hoops",
    "ductility",
    "confinement",
    "pedestal_height",
    "joint_shear",
]


def example(name):
    return ROOT / "examples" / f"column-base{name}.yaml"


def checked(cli, path):
    status, out, _ = cli("check", path, "--format", "json")
    return status, {subject["id"]: subject for subject in json.loads(out)["subjects"]}


@pytest.fixture
def submission(tmp_path):
    def write(*subjects, kind="column_base", shared=None):
        said = [{"id": f"S{n}", "kind": kind, "inputs": each} for n, each in enumerate(subjects)]
        path = tmp_path / "submission.json"
        text = json.dumps({"pack": "column-base", "inputs": shared or {}, "subjects": said})
        path.write_text(text, encoding="utf-8")
        return path

    return write


@pytest.fixture(scope="module")
def l_joint():
    """Appendix 3, table 1, whose printed margin of 1.65 falls to 0.98 under the upper bound."""
    building = yaml.safe_load(example("-building-b").read_text(encoding="utf-8"))
    del building["inputs"]["corner_bar_cover"]
    return {
        **building["inputs"],
        **building["subjects"][0]["inputs"],
        "foundation": "spread",
        "top_bars": "5-D35",
        "bottom_bars": "4-D35",
        "confinement_bars": "2-D16-2",
        "tension_bolts": 4,
        "middle_bolts": 0,
        "column_yield_strength": "325 N/mm^2",
        "column_plastic_modulus": "20400 cm^3",
        "hinge_offset": "50 mm",
    }


def test_the_made_up_example_passes_in_the_order_of_the_judgements(cli):
    status, subjects = checked(cli, example(""))
    assert status == 0
    assert [name for name in subjects["C1-FG1"]["checks"] if name in JUDGEMENTS] == JUDGEMENTS


@pytest.mark.parametrize(
    ("building", "name", "printed", "failures"),
    [
        ("a", "total_hoop_stress", {"C1-FG11": 1.28, "C2-FG3": 1.49, "C2-FG14": 1.36}, []),
        ("b", "shear_margin", {"C1-FG1": 2.33, "C1-FG11": 1.67}, [("C2", "side_cover")]),
        ("c", "shear_margin", {"C1-FG1": 1.42, "C1-FG11": 1.67}, []),
    ],
)
def test_the_buildings_give_the_printed_results(cli, building, name, printed, failures):
    _, subjects = checked(cli, example(f"-building-{building}"))
    for subject, figure in printed.items():
        assert subjects[subject]["values"][name]["value"] == pytest.approx(figure, abs=0.005)
        verdicts = {subjects[subject]["checks"][check]["verdict"] for check in JUDGEMENTS}
        assert verdicts <= {"pass", "not_applicable"}
    assert failures == [
        (subject, check)
        for subject, result in subjects.items()
        for check, said in result["checks"].items()
        if said["verdict"] in ("fail", "out_of_scope")
    ]


def test_many_standard_pedestals_fail(cli, submission):
    with (ROOT / "rules/column-base/tables/A2-products.csv").open(encoding="utf-8") as table:
        codes = [row[0] for row in csv.reader(table)][1:-1]
    _, subjects = checked(cli, submission(*({"product": code} for code in codes), kind="pedestal"))
    failed = Counter(
        name
        for subject in subjects.values()
        for name, check in subject["checks"].items()
        if check["verdict"] == "fail"
    )
    assert (len(subjects), failed) == (260, {"side_cover": 106, "minimum_hoops": 154})


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("G750-12-48", "GB750-12-48"),
        ("50-23R", "50-22R"),
        ("ＧＢ７５０－１２－４９", "GB750-12-48"),
    ],
)
def test_a_wrong_code_gets_the_nearest(cli, submission, typed, meant):
    status, _, error = cli("check", submission({"product": typed}))
    assert status == 2
    assert meant in error.partition("Did you mean")[2]


def test_a_code_like_no_other_says_where_to_look(cli, submission):
    assert "column-base" in cli("check", submission({"product": "foo"}))[2]


@pytest.mark.parametrize("typed", ["PK700-8X-64", "ｐｋ－７００－８Ｘ－６４"])
def test_a_code_may_be_typed_loosely(cli, submission, typed):
    _, subjects = checked(cli, submission({"product": typed}))
    assert subjects["S0"]["values"]["bolt_spacing"]["value"] == pytest.approx(875)


@pytest.mark.parametrize(
    ("product", "name", "note", "shown"),
    [
        ("GB650-12-64", "bolt_embedment", "row-gb650-12-64", True),
        ("GB650-12-64", "bolt_spacing", "row-gb650-12-64", False),
        ("PK-750-12L-72", "minimum_hoops", "hoop-names-pk-12", True),
        ("PK-200-4M-30", "pedestal_height", "height-pk-200-4m-30", True),
    ],
)
def test_a_corrected_cell_carries_its_note(cli, submission, product, name, note, shown):
    path = submission({"product": product, "beam_depth": "900 mm"})
    assert (note in cli("explain", path, "S0", name)[1]) is shown


def test_a_given_cell_drops_the_note(cli, submission):
    inputs = {"product": "PK-200-4M-30", "beam_depth": "1000 mm"}
    assert "height-pk-200" in cli("check", submission(inputs))[1]
    given = submission(inputs | {"minimum_height": "641 mm"})
    assert "height-pk-200" not in cli("check", given)[1]


def advice(cli, path, check):
    said = checked(cli, path)[1]["S0"]["checks"][check]
    return said["verdict"], "design_column_shear" in json.dumps(said.get("advice", ""))


def test_a_failure_under_the_upper_bound_names_its_remedy(cli, submission, l_joint):
    assert advice(cli, submission(l_joint), "joint_shear") == ("fail", True)
    assert advice(cli, submission(l_joint | {"hoops": "2-D16@100"}), "ductility") == ("fail", True)
    assert "design_column_shear" in cli("check", submission(l_joint), "--lang", "ja")[1]


@pytest.mark.parametrize(
    ("change", "verdict"),
    [
        ({"design_column_shear": "273 kN"}, "pass"),
        ({"design_column_shear": "600 kN"}, "fail"),
        ({"design_shear_vertical": "3000 kN"}, "fail"),
        ({"design_shear_horizontal": "9000 kN"}, "fail"),
        ({"foundation": "pile", "top_bars": "9+9+9-D35"}, "fail"),
    ],
)
def test_other_verdicts_do_not_blame_the_bound(cli, submission, l_joint, change, verdict):
    assert advice(cli, submission(l_joint | change), "joint_shear") == (verdict, False)


def test_own_bars_may_not_resize_the_shared_ones(cli, submission):
    path = submission({"bottom_bars": "5-D35"}, shared={"top_bars": "5+3-D29"})
    status, _, error = cli("check", path)
    assert status == 2
    assert "D29 (top_bars)" in error


def test_a_notation_agrees_with_the_same_spacing_in_metres(cli, submission):
    _, subjects = checked(cli, submission({"hoops": "2-D13@700", "hoop_spacing": "0.7 m"}))
    assert subjects["S0"]["values"]["hoop_spacing"]["value"] == pytest.approx(700)


@pytest.mark.parametrize(
    ("change", "check", "advised"),
    [
        ({}, "side_cover", True),
        ({"pedestal_width": "1060 mm"}, "side_cover", False),
        ({"pedestal_depth": "1060 mm"}, "side_cover", False),
        ({}, "minimum_hoops", True),
        ({"hoops": "2-D13@90"}, "minimum_hoops", False),
    ],
)
def test_a_failing_standard_pedestal_is_named_as_such(cli, submission, change, check, advised):
    _, subjects = checked(cli, submission({"product": "50-19FX3"} | change))
    said = subjects["S0"]["checks"][check]
    assert (said["verdict"], bool(said.get("advice"))) == ("fail", advised)
