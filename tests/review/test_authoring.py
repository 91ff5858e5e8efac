import json
import re

import pytest
import yaml
from jsonschema import Draft202012Validator
from referencing import Registry, Resource

import kentei
from kentei.resources import SCHEMAS
from toy_pack import write_toy


@pytest.mark.parametrize(("name", "id"), [("Our Rods", "our-rods"), ("社内基準", "my-pack")])
def test_a_new_pack_lints_tests_and_is_covered(tmp_path, cli, name, id):
    folder = tmp_path / "deep" / name
    assert cli("new", folder)[0] == 0
    assert kentei.lint(folder) == []
    assert [result.differences for result in kentei.run_tests(folder)] == [[], []]
    assert cli("coverage", id, "--rules", folder, "--fail-under", "100")[0] == 0


def test_an_editor_finds_the_schemas_after_the_folder_moves(tmp_path, cli):
    cli("new", tmp_path / "first")
    files = list((tmp_path / "first").rename(tmp_path / "second").rglob("*.yaml"))
    assert len(files) == 5
    for path in files:
        text = path.read_text(encoding="utf-8")
        schema = path.parent / re.match(r"# yaml-language-server: \$schema=(\S+)", text)[1]

        def beside(name, schema=schema):
            return Resource.from_contents(json.loads((schema.parent / name).read_bytes()))

        # An editor reads numbers and booleans as such, and every key as text.
        typed = json.loads(json.dumps(yaml.safe_load(text)))
        validator = Draft202012Validator(
            json.loads(schema.read_bytes()), registry=Registry(retrieve=beside)
        )
        validator.validate(typed)


def test_every_key_of_a_rule_is_described():
    definitions = json.loads((SCHEMAS / "rules.schema.json").read_bytes())["$defs"]
    for name in ("input", "value", "check", "table", "set", "case", "constraint", "solve"):
        for key, said in definitions[name]["properties"].items():
            shared = definitions.get(said.get("$ref", "").rpartition("/")[2], {})
            assert "description" in said | shared or "enum" in said, (name, key)


@pytest.mark.parametrize("existing", ["pack.yaml", "other.txt", ".schemas"])
def test_new_never_overwrites(tmp_path, cli, existing):
    (tmp_path / existing).write_text("mine")
    status, _, errors = cli("new", tmp_path)
    assert (status, "not empty" in errors) == (2, True)
    assert cli("new", tmp_path / existing)[0] == 2
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {existing: "mine"}


@pytest.mark.parametrize("id", ["comm-tower", "common", "Two Words"])
def test_new_refuses_an_id_that_is_taken_or_ill_formed(tmp_path, cli, id):
    assert cli("new", tmp_path / "pack", "--id", id)[0] == 2
    assert not (tmp_path / "pack").exists()


RULES = r"""
    sets: {side: {$, cases: {left: {}, right: {}}}}
    inputs: {a: {$}, b: {$}, aside: {$}}
    values:
      middle: {title: {en: 'say "x" <b>\N #1; `&'}, clause: 1, over: side, formula: a}
      top: {$, formula: max(middle over side) + b}
    checks: {end: {$, require: top <= 1}}
"""


def arrows(output):
    names = dict(re.findall(r"(n\d+)\W.*(?:<br>|\\n)(\w+)", output))
    return {(names[one], names[other]) for one, other in re.findall(r"(n\d+) -+> (n\d+)", output)}


@pytest.mark.parametrize(
    ("format", "label"),
    [
        ("mermaid", r'"say #34;x#34; #60;b#62;#92;N #35;1#59; #96;#38;<br>'),
        ("dot", r'"say &#34;x&#34; &#60;b&#62;\\N &#35;1&#59; &#96;&#38;\n'),
    ],
)
def test_a_graph_has_what_a_rule_reads_and_feeds_and_no_more(tmp_path, cli, format, label):
    command = ("graph", "toy", "middle", "--rules", write_toy(tmp_path, RULES), "--format", format)
    near = {("a", "middle"), ("side", "middle"), ("middle", "top")}
    assert arrows(cli(*command)[1]) == near | {("top", "end")}
    assert arrows(cli(*command, "--depth", "1")[1]) == near
    assert label in cli(*command)[1]


def test_a_graph_of_an_unknown_rule_suggests_one(tmp_path, cli):
    status, _, errors = cli("graph", "toy", "midle", "--rules", write_toy(tmp_path, RULES))
    assert (status, "middle" in errors) == (2, True)
