"""A closed grammar of units, over the table of factors that Pint worked out at compile time."""

import re
import unicodedata
from collections import Counter
from functools import lru_cache
from typing import NamedTuple, TypedDict

from kentei.errors import suggestion
from kentei.wording import Text, say, shortened


class Atom(TypedDict):
    factor: float
    offset: float
    dimension: dict[str, int]


class UnitData(TypedDict):
    atoms: dict[str, Atom]
    spellings: dict[str, str]


class Unreadable(ValueError):
    """Typed text that has no sure meaning. Whoever knows its place makes a Problem of it."""

    def __init__(self, cause: Text, remedy: Text | None = None) -> None:
        super().__init__(cause["en"])
        self.cause, self.remedy = cause, remedy


Powers = tuple[tuple[str, int], ...]


class Unit(NamedTuple):
    powers: Powers
    factor: float
    offset: float
    dimension: Powers

    @property
    def text(self) -> str:
        """The spelling that a stock Pint registry reads with the same meaning."""
        above = "*".join(_power(name, power) for name, power in self.powers if power > 0)
        below = "".join(f"/{_power(name, -power)}" for name, power in self.powers if power < 0)
        return (above or ("1" if below else "")) + below

    def to_base(self, number: float) -> float:
        return number * self.factor + self.offset

    def from_base(self, number: float) -> float:
        """Fourteen digits keep every figure and drop the noise of converting there and back."""
        shown = (number - self.offset) / self.factor
        return float(f"{round(shown, 10) if self.offset else shown:.14g}") + 0.0


_SUPERSCRIPTS = re.compile("[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_DASHES = str.maketrans(dict.fromkeys("−‐‑‒–—―", "-"))
_FACTOR = re.compile(r"([^\W\d_]+|°[CF]?|%|‰)(?:\^\(?([-+]?\d)\)?|(\d))?")
_TIMES = re.compile(r"\s*[*・·⋅∙×.]\s*|(?<!\^)(?<!\^\()-|\s+")


def normalised(text: str) -> str:
    """Half-width text. Superscripts become powers first: NFKC alone would make 10⁵ into 105."""
    if not text.isascii():
        text = _SUPERSCRIPTS.sub(lambda power: "^" + power[0], text.replace("º", "°"))
        text = unicodedata.normalize("NFKC", text).translate(_DASHES)
    return text.replace("**", "^").strip()


class Units:
    def __init__(self, data: UnitData) -> None:
        self.data = data
        self.parse = lru_cache(maxsize=1024)(self._parse)

    def _parse(self, text: str) -> Unit:
        return self._unit(self._powers(normalised(text)))

    def _powers(self, text: str) -> dict[str, int]:
        powers: Counter[str] = Counter()
        for index, part in enumerate(part.strip() for part in text.split("/")):
            if index == 0 and part in ("", "1", "-") and (part != "1" or "/" in text):
                continue
            bracketed = part.startswith("(") and part.endswith(")")
            factors = _TIMES.split(part[1:-1] if bracketed else part)
            # kN/m·m could divide or multiply by the last metre.
            ambiguous = index > 0 and len(factors) > 1 and not bracketed
            for factor in factors:
                found = _FACTOR.fullmatch(factor)
                if found is None or ambiguous:
                    cause = say("input.odd_unit", unit=shortened(text))
                    raise Unreadable(cause, say("input.unit_example"))
                power = int(found[2] or found[3] or 1) * (-1 if index else 1)
                for atom, own_power in self._atoms(found[1]).items():
                    powers[atom] += own_power * power
        return {atom: power for atom, power in powers.items() if power}

    def _atoms(self, word: str) -> dict[str, int]:
        if word in self.data["atoms"]:
            return {word: 1}
        if word in self.data["spellings"]:
            return self._powers(self.data["spellings"][word])
        remedy = suggestion(word, self.data["atoms"]) or say("input.unit_example")
        raise Unreadable(say("input.unknown_unit", unit=shortened(word)), remedy)

    def _unit(self, powers: dict[str, int]) -> Unit:
        factor, offset = 1.0, 0.0
        dimension: Counter[str] = Counter()
        for name, power in powers.items():
            atom = self.data["atoms"][name]
            if abs(power) > 9 or (atom["offset"] and powers != {name: 1}):
                raise Unreadable(say("input.odd_unit", unit=name), say("input.unit_example"))
            factor, offset = factor * atom["factor"] ** power, atom["offset"]
            for base, own_power in atom["dimension"].items():
                dimension[base] += own_power * power
        ordered = tuple(sorted(item for item in dimension.items() if item[1]))
        return Unit(tuple(powers.items()), factor, offset, ordered)


def _power(name: str, power: int) -> str:
    return name if power == 1 else f"{name}^{power}"
