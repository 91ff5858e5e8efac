"""An expression as MathML, in pieces that are short enough for a line to break between them."""

import re
from typing import NamedTuple

from markupsafe import Markup, escape

from kentei.errors import text_width
from kentei.sheet.expression import Expression

_WIDEST = 29.0
"""In em. A part that is wider is written on the line, where it can break."""
SIGNS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠", "in": "∈"}
_PHRASE, _OR, _AND, _RELATION, _SUM, _PRODUCT, _QUANTITY, _ATOM = range(8)
_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_UNIT_SIGNS = {"percent": "%", "permille": "‰", "deg": "°", "degC": "°C"}
_FUNCTION_NAMES = {"log10": "log₁₀", "asin": "sin⁻¹", "acos": "cos⁻¹", "atan": "tan⁻¹"}


class _Piece(NamedTuple):
    xml: str
    width: float


class _Set(NamedTuple):
    pieces: list[_Piece]
    strength: int

    @property
    def width(self) -> float:
        return sum(piece.width for piece in self.pieces)

    @property
    def row(self) -> str:
        return f"<mrow>{''.join(piece.xml for piece in self.pieces)}</mrow>"


def mathml(expression: Expression, sign: str = "") -> Markup:
    """One `<math>` for each piece, the first of them after `sign`."""
    pieces = _set(expression).pieces
    if sign:
        pieces = _after(_operator(sign), pieces)
    packed = pieces[:1]
    for piece in pieces[1:]:
        if packed[-1].width + piece.width < _WIDEST / 3:
            piece = _joined(packed.pop(), piece)
        packed.append(piece)
    return Markup("<wbr>".join(f"<math>{piece.xml}</math>" for piece in packed))


def unit_text(unit: str) -> str:
    """`N/mm²` for `N/mm^2`."""
    text = re.sub(r"[A-Za-z]+", lambda name: _UNIT_SIGNS.get(name[0], name[0]), unit)
    return re.sub(r"\^(-?\d+)", lambda n: n[1].translate(_SUPERSCRIPTS), text).replace("*", "·")


def symbol_parts(symbol: str) -> list[tuple[str, str]]:
    """Each letter or sign with its subscript: `L_ab/d_a` is three parts."""
    parts = re.findall(r"([/·]|\([^()]*\)|[^_/·]+)(?:_([^/·]*))?", symbol)
    return parts or [(symbol, "")]


def _token(tag: str, text: str, attributes: str = "") -> _Piece:
    return _Piece(f"<{tag}{attributes}>{escape(text)}</{tag}>", 0.52 * text_width(text))


def _operator(sign: str) -> _Piece:
    return _token("mo", sign, ' form="infix"')._replace(width=0.52 * text_width(sign) + 0.8)


def _joined(*pieces: _Piece) -> _Piece:
    return _Piece("".join(each.xml for each in pieces), sum(each.width for each in pieces))


def _after(first: _Piece, pieces: list[_Piece]) -> list[_Piece]:
    return [_joined(first, pieces[0]), *pieces[1:]]


def _fenced(inner: _Set, marks: str = "()") -> _Set:
    tall = inner.width <= _WIDEST and "<mfrac" in inner.row
    fixed = "" if tall else ' stretchy="false"'
    left, right = (_token("mo", mark, f'{fixed} lspace="0" rspace="0"') for mark in marks)
    if inner.width <= _WIDEST:
        return _Set(
            [_Piece(f"<mrow>{left.xml}{inner.row}{right.xml}</mrow>", inner.width + 1)], _ATOM
        )
    *others, last = _after(left, inner.pieces)
    return _Set([*others, _joined(last, right)], _ATOM)


def _within(expression: Expression, least: int, signed: bool = True) -> _Set:
    """In brackets if it binds less than `least`, or if it starts with a minus and may not."""
    inner = _set(expression)
    minus = re.sub("<[^>]*>", "", inner.pieces[0].xml).startswith("−")
    return _fenced(inner) if inner.strength < least or (minus and not signed) else inner


def _scripted(tag: str, base: _Set, script: str, width: float) -> _Set:
    *others, last = base.pieces
    xml = f"<{tag}><mrow>{last.xml}</mrow>{script}</{tag}>"
    return _Set([*others, _Piece(xml, last.width + 0.75 * width)], _ATOM)


def _subscripted(base: _Piece, text: str, tag: str = "msub", attributes: str = "") -> _Piece:
    script = _token("mtext", text, attributes)
    return _scripted(tag, _Set([base], _ATOM), *script).pieces[0] if text else base


def _unit(unit: str) -> _Piece:
    text = unit_text(unit)
    return _token("mtext", text if text == "°" else f"\u00a0{text}", ' class="unit"')


def _figure(expression: Expression) -> _Set:
    numeral = expression.text.removeprefix("-")
    parts = [_token("mi" if numeral == "π" else "mn", numeral)]
    strength = _ATOM
    if numeral != expression.text:
        parts, strength = [_token("mo", "−", ' form="prefix"'), *parts], _PRODUCT
    if expression.shift:
        power = str(expression.shift).replace("-", "−")
        ten = f'<mo lspace="0" rspace="0">×</mo><msup><mn>10</mn><mn>{power}</mn></msup>'
        parts, strength = [*parts, _Piece(ten, 2.6)], _PRODUCT
    if expression.unit:
        parts, strength = [*parts, _unit(expression.unit)], min(strength, _QUANTITY)
    return _Set([_joined(*parts)], strength)


def _name(expression: Expression) -> _Set:
    if expression.op == "words":
        # In runs of a few words, as a title may be longer than a line.
        runs = re.findall(r"[ -~]{1,32}(?: |$)|.{1,18}", expression.text) or [""]
        pieces = [_token("mtext", run.replace(" ", "\u00a0"), ' class="words"') for run in runs]
        strength = _QUANTITY
    else:
        parts = symbol_parts(expression.text)
        letters = (_subscripted(_token("mi", base), below) for base, below in parts)
        pieces, strength = [_joined(*letters)], _ATOM if len(parts) == 1 else _PRODUCT
    if expression.index:
        pieces[-1] = _joined(pieces[-1], _token("mtext", f"[{expression.index}]", ' class="case"'))
    return _Set(pieces, strength)


def _infix(sign: _Piece, parts: list[_Set], strength: int) -> _Set:
    later = [piece for part in parts[1:] for piece in _after(sign, part.pieces)]
    return _Set([*parts[0].pieces, *later], strength)


def _fraction(above: Expression, below: Expression) -> _Set:
    top, bottom = _set(above), _set(below)
    if (width := max(top.width, bottom.width)) <= _WIDEST:
        return _Set([_Piece(f"<mfrac>{top.row}{bottom.row}</mfrac>", width + 0.4)], _QUANTITY)
    return _infix(_operator("/"), [_within(above, _PRODUCT), _within(below, _ATOM)], _PRODUCT)


def _root(op: str, inner: _Set) -> _Set:
    if inner.width > _WIDEST:
        return _Set(
            _after(_token("mo", "√" if op == "sqrt" else "∛"), _fenced(inner).pieces), _QUANTITY
        )
    xml = f"<msqrt>{inner.row}</msqrt>" if op == "sqrt" else f"<mroot>{inner.row}<mn>3</mn></mroot>"
    return _Set([_Piece(xml, inner.width + 1.2)], _QUANTITY)


def _call(expression: Expression) -> _Set:
    pieces: list[_Piece] = []
    for part in expression.args:
        if pieces:
            pieces[-1] = _joined(pieces[-1], _token("mo", ",", ' form="infix" rspace="0.4em"'))
        pieces += _set(part).pieces
    fenced = _fenced(_Set(pieces or [_token("mtext", "")], _ATOM))
    if expression.op == "call" and not expression.text:
        return fenced
    label = expression.text or _FUNCTION_NAMES.get(expression.op, expression.op)
    head = _name(Expression("words", text=label)).pieces
    if (label.isascii() and " " not in label) or label == "Σ" or not expression.text:
        head = [_token("mi", label, ' mathvariant="normal"')]
    last = _subscripted(head.pop(), expression.index, attributes=' class="range"')
    return _Set([*head, *_after(last, fenced.pieces)], _QUANTITY)


def _set(expression: Expression) -> _Set:
    op, args = expression.op, expression.args
    if op in SIGNS:
        return _infix(_operator(SIGNS[op]), [_within(part, _SUM) for part in args], _RELATION)
    match op:
        case "figure":
            return _figure(expression)
        case "symbol" | "words":
            return _name(expression)
        case "+" | "-" | "sum":
            later = [_within(part, _SUM + (op == "-"), signed=False) for part in args[1:]]
            return _infix(
                _operator("−" if op == "-" else "+"), [_within(args[0], _SUM), *later], _SUM
            )
        case "*":
            factors = [_within(args[0], _PRODUCT), _within(args[1], _PRODUCT, signed=False)]
            return _infix(_operator("×"), factors, _PRODUCT)
        case "/":
            return _fraction(*args)
        case "^":
            power = _set(args[1])
            return _scripted("msup", _within(args[0], _ATOM), power.row, power.width)._replace(
                strength=_QUANTITY
            )
        case "negate":
            inner = _within(args[0], _PRODUCT, signed=False)
            return _Set(_after(_token("mo", "−", ' form="prefix"'), inner.pieces), _PRODUCT)
        case "sqrt" | "cbrt":
            return _root(op, _set(args[0]))
        case "abs":
            return _fenced(_set(args[0]), "||")
        case "and" | "or":
            strength = _AND if op == "and" else _OR
            parts = [_within(part, _AND + 1) for part in args]
            return _infix(_token("mtext", f"\u2002{expression.text}\u2002"), parts, strength)
        case "phrase":
            return _infix(
                _Piece('<mspace width="0.4em"></mspace>', 0.4), [*map(_set, args)], _PHRASE
            )
        case "indexed":
            return _scripted("msub", _fenced(_set(args[0])), *_token("mtext", expression.index))
        case "as_unit":
            *others, last = _within(args[0], _ATOM).pieces
            return _Set([*others, _joined(last, _unit(expression.unit))], _QUANTITY)
    return _call(expression)
