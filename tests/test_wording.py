import re
from string import Formatter

import pytest

from kentei.resources import PACKAGE, REPORTS
from kentei.wording import sentences

AREAS = sorted(path.stem for path in (REPORTS / "wording").glob("*.yaml"))


@pytest.mark.parametrize("area", AREAS)
def test_every_sentence_is_in_both_languages_and_well_formed(area):
    for name, text in sentences(area).items():
        assert set(text) == {"en", "ja"}, name
        assert all(list(Formatter().parse(pattern)) is not None for pattern in text.values())


def test_every_sentence_that_the_code_asks_for_exists():
    code = "".join(path.read_text(encoding="utf-8") for path in PACKAGE.rglob("*.py"))
    asked = set(re.findall(r'say\(\s*"(\w+)\.(\w+)"', code))
    assert asked
    assert [key for key in asked if key[1] not in sentences(key[0])] == []
