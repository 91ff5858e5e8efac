"""Match names as people type them: `Ｌ－150×150×10` is `L-150x150x10`, and `Ⅱ` is `II`."""

import re
from functools import lru_cache

from kentei.quantity.units import normalised

_LOOKALIKES = str.maketrans({"×": "x", "✕": "x", "*": "x", "′": "'", "’": "'", "∟": "l"})
_LONG_VOWEL_AS_DASH = re.compile(r"(?<=[a-z\d])ー")
_BETWEEN_DIGITS = re.compile(r"(?<=\d)[\s_]+(?=\d)")
_SEPARATORS = re.compile(r"[\s_]+|(?<=[^\W\d])-(?=\w)")
_TRAILING_ZEROS = re.compile(r"(\.\d*?[1-9])0+(?!\d)|\.0+(?!\d)")

_YES = {"true", "yes", "y", "1", "はい", "○", "◯", "〇", "有", "有り", "あり", "✓", "✔"}
_NO = {"false", "no", "n", "0", "いいえ", "x", "無", "無し", "なし"}


@lru_cache(maxsize=8192)
def folded(name: str) -> str:
    """The same text for any two spellings of one name."""
    text = _LONG_VOWEL_AS_DASH.sub("-", normalised(name).casefold().translate(_LOOKALIKES))
    text = _BETWEEN_DIGITS.sub("-", re.sub(r"\s*-\s*", "-", text))
    return _TRAILING_ZEROS.sub(lambda zeros: zeros[1] or "", _SEPARATORS.sub("", text))


def yes_or_no(text: str) -> bool | None:
    word = folded(text)
    return True if word in _YES else False if word in _NO else None
