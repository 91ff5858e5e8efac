"""The routes behind the Browse page."""

import pytest

import kentei


@pytest.mark.parametrize("pack", ["road-pole", "transmission-tower"])
def test_every_rule_of_every_clause_is_shown(client, pack):
    coverage = kentei.coverage(pack)
    contents = client.get("/page/contents", params={"pack": pack}).json()
    listed = [name for chapter in contents["chapters"] for name in chapter["clauses"]]
    assert sorted(listed) == sorted(each.id for each in coverage.clauses + coverage.shared_clauses)
    for name in listed:
        clause = client.get("/page/clause", params={"pack": pack, "id": name}).json()
        assert clause["examples"] == coverage.clause(name).examples
        for rule in clause["rules"]:
            assert rule["forms"] or rule["table"] or rule["role"] in ("input", "set"), rule["name"]


def test_a_rule_has_what_it_uses_and_feeds(client):
    clause = client.get("/page/clause", params={"pack": "toy", "id": "1"}).json()
    stress = next(rule for rule in clause["rules"] if rule["name"] == "stress")
    assert {each["name"] for each in stress["reads"]} == {"factor", "load", "area"}
    assert [each["name"] for each in stress["feeds"]] == ["strength"]
    assert client.get("/page/clause", params={"pack": "toy", "id": "2"}).status_code == 422


def test_an_edited_example_counts_at_once_and_a_broken_one_hides_no_rule(serve, own_rules):
    client = serve(rules=own_rules)
    path = own_rules / "toy" / "examples" / "worked" / "posts.yaml"
    path.parent.mkdir(parents=True)

    def contents(text):
        path.write_text(text, "utf-8")
        return client.get("/page/contents?pack=toy").json()

    example = (
        "- {name: one, source: by hand, kind: thing, inputs: {width: 3 cm}, values: {area: %s}}"
    )
    assert contents(example % "900 mm^2")["totals"]["computed"] == {"count": 1, "total": 1}
    assert contents(example % "90 mm^2")["differing"] == ["one"]
    broken = contents("- {name: one}")
    assert "posts.yaml" in broken["fault"]
    assert [clause["status"] for clause in broken["clauses"]] == ["computed"]
