"""Pieces of MathML with their widths, and the ways to put them together."""

from typing import NamedTuple

from markupsafe import escape

from kentei.errors import text_width

WIDEST = 29.0
"""In em. A part that is wider is written on the line, where it can break."""
PHRASE, OR, AND, RELATION, SUM, PRODUCT, QUANTITY, ATOM = range(8)
"""How tightly a part binds."""


class Piece(NamedTuple):
    xml: str
    width: float


class Part(NamedTuple):
    pieces: list[Piece]
    strength: int

    @property
    def width(self) -> float:
        return sum(piece.width for piece in self.pieces)

    @property
    def row(self) -> str:
        return f"<mrow>{''.join(piece.xml for piece in self.pieces)}</mrow>"


def token(tag: str, text: str, attributes: str = "") -> Piece:
    return Piece(f"<{tag}{attributes}>{escape(text)}</{tag}>", 0.52 * text_width(text))


def operator(sign: str) -> Piece:
    return token("mo", sign, ' form="infix"')._replace(width=0.52 * text_width(sign) + 0.8)


def joined(*pieces: Piece) -> Piece:
    return Piece("".join(each.xml for each in pieces), sum(each.width for each in pieces))


def after(first: Piece, pieces: list[Piece]) -> list[Piece]:
    return [joined(first, pieces[0]), *pieces[1:]]


def bracketed(inner: Part, marks: str = "()") -> Part:
    tall = inner.width <= WIDEST and "<mfrac" in inner.row
    fixed = ' symmetric="false"' if tall else ' stretchy="false"'
    left, right = (token("mo", mark, f'{fixed} lspace="0" rspace="0"') for mark in marks)
    if inner.width <= WIDEST:
        return Part(
            [Piece(f"<mrow>{left.xml}{inner.row}{right.xml}</mrow>", inner.width + 1)], ATOM
        )
    *others, last = after(left, inner.pieces)
    return Part([*others, joined(last, right)], ATOM)


def scripted(tag: str, base: Part, script: str, width: float) -> Part:
    *others, last = base.pieces
    xml = f"<{tag}><mrow>{last.xml}</mrow>{script}</{tag}>"
    return Part([*others, Piece(xml, last.width + 0.75 * width)], ATOM)


def subscripted(base: Piece, text: str, tag: str = "msub", attributes: str = "") -> Piece:
    script = token("mtext", text, attributes)
    return scripted(tag, Part([base], ATOM), *script).pieces[0] if text else base


def infix(sign: Piece, parts: list[Part], strength: int) -> Part:
    later = [piece for part in parts[1:] for piece in after(sign, part.pieces)]
    return Part([*parts[0].pieces, *later], strength)
