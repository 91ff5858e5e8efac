"""Read a text file in any of the encodings that Windows and Japanese offices save."""

import codecs
from pathlib import Path

from kentei import limits
from kentei.errors import KenteiError, Place, Problem
from kentei.wording import say

_USUAL_BYTES = 65_536
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, most: int = limits.FILE_BYTES) -> bytes:
    try:
        with path.open("rb") as file:
            # Asking for the limit at once would allocate that much for each small file.
            content = file.read(min(_USUAL_BYTES, most + 1))
            if len(content) == _USUAL_BYTES:
                content += file.read(most + 1 - len(content))
    except OSError as error:
        raise unreadable(path, error) from None
    refuse_oversize(len(content), str(path), most)
    return content


def unreadable(path: Path, error: OSError) -> KenteiError:
    cause = "no_file" if isinstance(error, FileNotFoundError) else "unreadable"
    problem = Problem(
        say(f"input.{cause}", why=error.strerror), Place(str(path)), say("input.check_path")
    )
    return KenteiError(problem)


def refuse_oversize(size: int, name: str, most: int = limits.FILE_BYTES) -> None:
    if size > most:
        cause = say("input.too_large", megabytes=most // 2**20)
        raise KenteiError(Problem(cause, Place(name), say("input.split_file")))


def likely_encodings(start: bytes) -> tuple[str, ...]:
    """The encodings to try, in order, for a file that starts with these bytes."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return (encoding,)
    if b"\0" in start:
        little_endian = start[1::2].count(0) >= start[::2].count(0)
        return ("utf-16-le" if little_endian else "utf-16-be",)
    return ("utf-8", "cp932")


def decode(content: bytes, name: str) -> str:
    """The text, with every line ending as a line feed."""
    line = 0
    for encoding in likely_encodings(content[:4096]):
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError as error:
            line = max(line, content.count(b"\n", 0, error.start) + 1)
        else:
            return text.replace("\r\n", "\n").replace("\r", "\n").removesuffix("\x1a")
    raise KenteiError(Problem(say("input.encoding"), Place(name, line), say("input.save_as_utf8")))


def read_text(path: Path) -> str:
    return decode(read_bytes(path), str(path))
