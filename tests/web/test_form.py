"""The routes behind the Check page."""

import pytest
import yaml

import kentei
from kentei.resources import EXAMPLES


def cells(inputs):
    """A pair is a text with the unit chosen beside it."""

    def cell(said):
        if isinstance(said, list):
            return {"items": [cells(item) for item in said]}
        return dict(
            zip(("text", "unit"), said if isinstance(said, tuple) else [said], strict=False)
        )

    return {name: cell(said) for name, said in inputs.items()}


def draft(*subjects, shared=None):
    listed = [
        {"id": f"S{n}", "kind": "thing", "inputs": cells(each)} for n, each in enumerate(subjects)
    ]
    return {"pack": "toy", "inputs": cells(shared or {}), "subjects": listed}


SOUND = {"load": ("45", "kN"), "width": ("30", "mm"), "braced": "true", "spacing": ("1", "m")}


@pytest.fixture
def live(client):
    return lambda body, at=0: client.post("/page/live", params={"subject": at}, json=body).json()


def verdicts(view):
    return {check["name"]: check["verdict"] for check in view["current"]["checks"]}


@pytest.mark.parametrize(
    ("width", "own_unit"),
    [
        (("3", "cm"), False),
        (("３．０", "cm"), False),
        (("3e-2", "m"), False),
        (("30 mm", "m"), True),
    ],
)
def test_a_number_is_in_the_unit_beside_it_unless_it_has_its_own(live, width, own_unit):
    view = live(draft(SOUND | {"width": width}))
    assert view["current"]["checks"][0]["ratio"] == 0.5
    assert view["own_units"] == ["subjects[0].inputs.width"] * own_unit


@pytest.mark.parametrize(
    ("wrong", "field"),
    [
        ({"factor": "two"}, "factor"),
        ({"area": ("1,00", "mm^2")}, "area"),
        ({"load": ("-1", "kN")}, "load"),
        ({"hole": ("30", "mm")}, "hole"),
    ],
)
def test_a_wrong_field_falls_back_on_nothing_and_leaves_the_rest_checked(live, wrong, field):
    view = live(draft(SOUND | wrong, SOUND, shared={"load": ("1", "kN")}))
    assert [each["field"] for each in view["problems"]] == [f"subjects[0].inputs.{field}"]
    assert verdicts(view) == {
        "strength": "error",
        "stability": "pass",
        "carriage": "not_applicable",
    }
    assert "stress" not in [value["name"] for value in view["current"]["values"]]
    assert [view["verdict"], *(each["verdict"] for each in view["subjects"])] == [
        "error",
        "error",
        "pass",
    ]


@pytest.mark.parametrize("name", ["facter", "factor [-]", "a.b"])
def test_an_unknown_name_holds_every_check(live, name):
    for body in (draft(SOUND | {name: "3"}), draft(SOUND, shared={name: "3"})):
        assert set(verdicts(live(body)).values()) == {"error"}


def test_a_wrong_cell_of_a_list_holds_what_reads_it(live):
    view = live(draft(SOUND | {"pieces": [{"length": ("1", "m")}, {"length": ("x", "m")}]}))
    assert [each["field"] for each in view["problems"]] == ["subjects[0].inputs.pieces[1].length"]
    assert verdicts(view) == {"strength": "pass", "stability": "pass", "carriage": "error"}


@pytest.mark.parametrize("name", ["", "S0"])
def test_a_blank_or_repeated_id_is_an_error_beside_it(live, name):
    body = draft(SOUND, SOUND)
    body["subjects"][1]["id"] = name
    view = live(body, 1)
    assert (view["verdict"], [each["field"] for each in view["problems"]]) == (
        "error",
        ["subjects[1].id"],
    )


@pytest.mark.parametrize(
    ("braced", "relevant"),
    [("", {"spacing", "free_length"}), ("true", {"spacing"}), ("false", {"free_length"})],
)
def test_an_input_folds_away_only_once_its_case_is_ruled_out(live, braced, relevant):
    prompts = live(draft({"braced": braced}))["prompts"]
    assert {"spacing", "free_length"} & set(prompts["relevant"]) == relevant
    assert "pieces" in prompts["relevant"]


def test_a_value_that_is_given_still_shows_what_the_rules_make_it(live):
    prompts = live(draft(SOUND | {"area": ("5", "cm^2")}))["prompts"]
    assert prompts["fallbacks"] == {"factor": ["1"], "area": ["900 mm²"]}


@pytest.mark.parametrize("body", [[], {"pack": "toy"}, draft({}) | {"inputs": {"load": "1"}}])
def test_what_is_no_draft_is_refused(client, body):
    assert client.post("/page/live", params={"subject": 0}, json=body).status_code == 422


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_an_example_passes_through_the_form_unchanged(client, live, path):
    opened = client.post("/page/open", content=path.read_bytes()).json()
    saved = client.post("/page/download", params={"what": "submission"}, json=opened)
    result = kentei.check(path)
    assert kentei.check(yaml.safe_load(saved.content)) == result
    view = live(opened)
    assert view["subjects"] == [
        {"verdict": each.verdict, "rank": each.rank} for each in result.subjects
    ]


def test_a_whole_example_is_offered_for_its_own_edition_alone(client):
    def offered(pack):
        return [each["name"] for each in client.get("/page/samples", params={"pack": pack}).json()]

    assert offered("wind-turbine@2014-05") == ["wind-turbine-static.yaml"]
    assert offered("wind-turbine") == ["wind-turbine.yaml"]


def test_opening_keeps_evidence_and_mistakes(client, live):
    text = """
        pack: toy
        subjects:
          - id: A
            kind: thing
            inputs: {荷重: {value: ４５kN, evidence: p. 3}, width: 30, braced: はい, colour: red}
    """
    opened = client.post("/page/open", content=text.encode()).json()
    assert opened["subjects"][0]["inputs"] == {
        "load": {"text": "45", "unit": "kN", "evidence": "p. 3"},
        "width": {"text": "30", "unit": ""},
        "braced": {"text": "true", "unit": ""},
        "colour": {"text": "red", "unit": ""},
    }
    wrong = [each["field"].rpartition(".")[2] for each in live(opened)["problems"]]
    assert wrong == ["width", "colour"]


def test_a_figure_that_is_on_hold_has_no_derivation(client):
    def status(name):
        body = draft(SOUND | {"factor": "two"})
        return client.post(
            "/page/derivation", params={"subject": 0, "name": name}, json=body
        ).status_code

    assert [status("strength"), status("stress"), status("area")] == [422, 422, 200]


@pytest.mark.parametrize(
    ("file", "text"), [("rules.yaml", "checks: {a: {}}"), ("pack.yaml", "id: [")]
)
def test_a_broken_pack_is_reported_and_never_replaced_by_a_shipped_one(
    serve, own_rules, file, text
):
    broken = own_rules / "road-pole"
    broken.mkdir()
    for path in (own_rules / "toy").iterdir():
        content = path.read_text("utf-8").replace("id: toy", "id: road-pole")
        (broken / path.name).write_text(text if path.name == file else content, "utf-8")
    client = serve(rules=own_rules)
    shelf = client.get("/page/packs").json()
    assert {"toy", "comm-tower"} <= {pack["id"] for pack in shelf["packs"]}
    assert [file in each["text"] for each in shelf["broken"]] == [True]
    response = client.post("/api/check", content=(EXAMPLES / "road-pole.yaml").read_bytes())
    assert (response.status_code, response.json()["errors"][0]["file"]) == (422, str(broken / file))
