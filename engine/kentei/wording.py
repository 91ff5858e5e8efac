"""What the product says, in English and Japanese. The sentences are in reports/wording/."""

from collections.abc import Iterable, Mapping
from functools import cache
from typing import Literal

import yaml

from kentei.resources import REPORTS

Language = Literal["en", "ja"]
LANGUAGES: tuple[Language, ...] = ("en", "ja")
Text = dict[str, str]
"""One sentence, by language."""

TextLoader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


@cache
def sentences(area: str) -> dict[str, Text]:
    text = (REPORTS / "wording" / f"{area}.yaml").read_text(encoding="utf-8")
    loaded: dict[str, Text] = yaml.load(text, Loader=TextLoader)
    return loaded


def say(key: str, /, **fields: object) -> Text:
    """The sentence `area.name`, filled in. A field may itself be a Text."""
    area, name = key.split(".", 1)
    return {
        language: pattern.format_map(
            {
                field: value[language] if isinstance(value, Mapping) else value
                for field, value in fields.items()
            }
        )
        for language, pattern in sentences(area)[name].items()
    }


def verbatim(text: str) -> Text:
    """Text that reads the same in every language."""
    return dict.fromkeys(LANGUAGES, text)


def joined(texts: Iterable[Text], separator: str = " ") -> Text:
    parts = list(texts)
    return {language: separator.join(part[language] for part in parts) for language in LANGUAGES}


def shortened(text: str, most: int = 60) -> str:
    return text if len(text) <= most else text[: most - 1] + "…"
