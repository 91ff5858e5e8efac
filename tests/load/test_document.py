import json

import pytest

from kentei import KenteiError, limits
from kentei.load.document import parse_document
from kentei.load.nodes import plain
from kentei.load.text import decode, read_text

TEXT = "project: 山頂の中継所①\nterrain: Ⅱ\n"


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp932"]
)
@pytest.mark.parametrize("ending", ["\n", "\r\n"])
def test_encodings_read_alike(encoding, ending):
    assert decode(TEXT.replace("\n", ending).encode(encoding), "f") == TEXT


def test_no_type_is_guessed():
    loaded = parse_document("[3.10, 0450, 1:20, no, 2.05e5]", "f")
    assert plain(loaded) == ["3.10", "0450", "1:20", "no", "2.05e5"]


def test_json_with_tabs_and_rare_characters():
    data = {"id": "𠮷田", "path": "a\\ud842\\udfb7/"}
    assert plain(parse_document(json.dumps(data, indent="\t"), "f")) == data


def test_merged_keys_yield_to_own_ones():
    loaded = parse_document("a: &a {x: 1, y: 2}\nb: {<<: *a, y: 3}", "f")
    assert plain(loaded["b"]) == {"x": "1", "y": "3"}


BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(12))
TOWER = "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}]\n" for n in range(50))


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("a: 1\nb: 2\na: 3", "f:3:1: `a` is given again; it first stands at line 1"),
        ("[" * 500, "nested more than 32 deep"),
        (BOMB, "aliases expand"),
        (TOWER, "nested more than 32 deep"),
        ("a: &a [*a]", "no anchor"),
        ("a: 1\n---\nb: 2", "second document"),
        ("# nothing\n", "empty"),
        ("a:\n\tb: 1", "f:2:1: not valid YAML"),
        ("a: 1\nb： 2\nc: 3", "Line 2 has a full-width"),
        ("a: \x00", "characters"),
    ],
    ids=lambda value: value[:20],
)
def test_refusals(text, said):
    with pytest.raises(KenteiError, match=said):
        parse_document(text, "f")


def test_an_oversized_file_is_refused(tmp_path):
    path = tmp_path / "big.yaml"
    path.write_bytes(b"#" * (limits.FILE_BYTES + 1))
    with pytest.raises(KenteiError, match="larger than 16 MB"):
        read_text(path)
