"""An expression as MathML, in pieces that are short enough for a line to break between them."""

import re

from markupsafe import Markup

from kentei.sheet.expression import Expression
from kentei.sheet.math_pieces import (
    AND,
    ATOM,
    OR,
    PHRASE,
    PRODUCT,
    QUANTITY,
    RELATION,
    SUM,
    WIDEST,
    Part,
    Piece,
    after,
    bracketed,
    infix,
    joined,
    operator,
    scripted,
    subscripted,
    token,
)

SIGNS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠", "in": "∈"}
_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_UNIT_SIGNS = {"percent": "%", "permille": "‰", "deg": "°", "degC": "°C"}
_FUNCTION_NAMES = {"log10": "log₁₀", "asin": "sin⁻¹", "acos": "cos⁻¹", "atan": "tan⁻¹"}


def mathml(expression: Expression, sign: str = "") -> Markup:
    """One `<math>` for each piece, the first of them after `sign`."""
    pieces = _set(expression).pieces
    if sign:
        pieces = after(operator(sign), pieces)
    packed = pieces[:1]
    for piece in pieces[1:]:
        if packed[-1].width + piece.width < WIDEST / 3:
            piece = joined(packed.pop(), piece)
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


def _within(expression: Expression, least: int, signed: bool = True) -> Part:
    """In brackets if it binds less than `least`, or if it starts with a minus and may not."""
    inner = _set(expression)
    minus = re.sub("<[^>]*>", "", inner.pieces[0].xml).startswith("−")
    return bracketed(inner) if inner.strength < least or (minus and not signed) else inner


def _unit(unit: str) -> Piece:
    text = unit_text(unit)
    return token("mtext", text if text == "°" else f"\u00a0{text}", ' class="unit"')


def _figure(expression: Expression) -> Part:
    numeral = expression.text.removeprefix("-")
    parts = [token("mi" if numeral == "π" else "mn", numeral)]
    strength = ATOM
    if numeral != expression.text:
        parts, strength = [token("mo", "−", ' form="prefix"'), *parts], PRODUCT
    if expression.shift:
        power = str(expression.shift).replace("-", "−")
        ten = f'<mo lspace="0" rspace="0">×</mo><msup><mn>10</mn><mn>{power}</mn></msup>'
        parts, strength = [*parts, Piece(ten, 2.6)], PRODUCT
    if expression.unit:
        parts, strength = [*parts, _unit(expression.unit)], min(strength, QUANTITY)
    return Part([joined(*parts)], strength)


def _name(expression: Expression) -> Part:
    if expression.op == "words":
        # In runs of a few words, as a title may be longer than a line.
        runs = re.findall(r"[ -~]{1,32}(?: |$)|.{1,18}", expression.text) or [""]
        pieces = [token("mtext", run.replace(" ", "\u00a0"), ' class="words"') for run in runs]
        strength = QUANTITY
    else:
        parts = symbol_parts(expression.text)
        letters = (subscripted(token("mi", base), below) for base, below in parts)
        pieces, strength = [joined(*letters)], ATOM if len(parts) == 1 else PRODUCT
    if expression.index:
        pieces[-1] = joined(pieces[-1], token("mtext", f"[{expression.index}]", ' class="case"'))
    return Part(pieces, strength)


def _fraction(above: Expression, below: Expression) -> Part:
    top, bottom = _set(above), _set(below)
    if (width := max(top.width, bottom.width)) <= WIDEST:
        return Part([Piece(f"<mfrac>{top.row}{bottom.row}</mfrac>", width + 0.4)], QUANTITY)
    return infix(operator("/"), [_within(above, PRODUCT), _within(below, ATOM)], PRODUCT)


def _root(op: str, inner: Part) -> Part:
    if inner.width > WIDEST:
        return Part(
            after(token("mo", "√" if op == "sqrt" else "∛"), bracketed(inner).pieces), QUANTITY
        )
    xml = f"<msqrt>{inner.row}</msqrt>" if op == "sqrt" else f"<mroot>{inner.row}<mn>3</mn></mroot>"
    return Part([Piece(xml, inner.width + 1.2)], QUANTITY)


def _call(expression: Expression) -> Part:
    pieces: list[Piece] = []
    for part in expression.args:
        if pieces:
            pieces[-1] = joined(pieces[-1], token("mtext", ",\u00a0"))
        pieces += _set(part).pieces
    fenced = bracketed(Part(pieces or [token("mtext", "")], ATOM))
    if expression.op == "call" and not expression.text:
        return fenced
    label = expression.text or _FUNCTION_NAMES.get(expression.op, expression.op)
    head = _name(Expression("words", text=label)).pieces
    if (label.isascii() and " " not in label) or label == "Σ" or not expression.text:
        head = [token("mi", label, ' mathvariant="normal"')]
    last = subscripted(head.pop(), expression.index, attributes=' class="range"')
    return Part([*head, *after(last, fenced.pieces)], QUANTITY)


def _set(expression: Expression) -> Part:
    op, args = expression.op, expression.args
    if op in SIGNS:
        return infix(operator(SIGNS[op]), [_within(part, SUM) for part in args], RELATION)
    match op:
        case "figure":
            return _figure(expression)
        case "symbol" | "words":
            return _name(expression)
        case "+" | "-" | "sum":
            later = [_within(part, SUM + (op == "-"), signed=False) for part in args[1:]]
            return infix(operator("−" if op == "-" else "+"), [_within(args[0], SUM), *later], SUM)
        case "*":
            factors = [_within(args[0], PRODUCT), _within(args[1], PRODUCT, signed=False)]
            return infix(operator("×"), factors, PRODUCT)
        case "/":
            return _fraction(*args)
        case "^":
            power = _set(args[1])
            return scripted("msup", _within(args[0], ATOM), power.row, power.width)._replace(
                strength=QUANTITY
            )
        case "negate":
            inner = _within(args[0], PRODUCT, signed=False)
            return Part(after(token("mo", "−", ' form="prefix"'), inner.pieces), PRODUCT)
        case "sqrt" | "cbrt":
            return _root(op, _set(args[0]))
        case "abs":
            return bracketed(_set(args[0]), "||")
        case "and" | "or":
            strength = AND if op == "and" else OR
            parts = [_within(part, AND + 1) for part in args]
            return infix(token("mtext", f"\u2002{expression.text}\u2002"), parts, strength)
        case "phrase":
            return infix(Piece('<mspace width="0.4em"></mspace>', 0.4), [*map(_set, args)], PHRASE)
        case "indexed":
            return scripted("msub", bracketed(_set(args[0])), *token("mtext", expression.index))
        case "as_unit":
            *others, last = _within(args[0], ATOM).pieces
            return Part([*others, joined(last, _unit(expression.unit))], QUANTITY)
    return _call(expression)
