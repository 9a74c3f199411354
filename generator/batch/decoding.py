"""From the bytes of a parts list to its lines, in whatever encoding a spreadsheet chose."""

import codecs
import io
import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain

from ..errors import InputError

MAX_LINE_CHARACTERS = 65_536

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# The first is the most common, and wins a tie.
_CODE_PAGES = ("cp1252", "cp1251", "cp850", "cp866", "mac_roman", "cp1250", "cp932", "gbk", "cp949", "cp950")
_PLAUSIBLE = re.compile(
    r"[0-9] ?[×хХ–] ?[0-9]|[МＭ] ?[0-9０-９]"  # in a designation
    r"|(?<![A-Za-z])[А-Яа-я][а-я]{3,}(?![A-Za-z])|[А-Я]{4,}"  # a Russian word
    r"|(?<=[A-Za-z])[äöüßéèñ]+(?=[a-z])"  # in a western word
    r"|[ぁ-んァ-ヶ]{2}|[左数名]"  # Japanese or Chinese
)


def decode(
    chunks: Iterable[bytes], name: str, encoding: str | None, warn: Callable[[str], None]
) -> Iterator[str]:
    """Text, chunk by chunk."""
    chunks = iter(chunks)
    first = next(chunks, b"")
    chosen = _checked(encoding) if encoding else _from_start(first)
    decoder = codecs.getincrementaldecoder(chosen or "utf-8")()
    undecided, line = chosen is None, 1
    for chunk in chain([first], chunks, [None]):
        try:
            try:
                text = decoder.decode(chunk or b"", chunk is None)
            except UnicodeDecodeError as error:
                # After sound UTF-8, a bad byte is damage, not another encoding.
                if not (undecided and error.object[: error.start].isascii()):
                    raise
                chosen = _guess_code_page(error.object)
                warn(f"{name}: not UTF-8, so ambiguous. Read as {chosen}; --encoding sets another encoding.")
                decoder, undecided = codecs.getincrementaldecoder(chosen)(), False
                text = decoder.decode(error.object, chunk is None)
        except UnicodeError as error:
            line += getattr(error, "object", b"").count(b"\n", 0, getattr(error, "start", 0))
            raise InputError(
                f"{name}: line {line} is not {chosen or 'UTF-8'} text; name the encoding with --encoding"
            ) from None
        if "\0" in text:
            raise InputError(
                f"{name}: is no text file. Save it as CSV or xlsx, or name its encoding with --encoding"
            )
        undecided = undecided and text.isascii()
        line += text.count("\n")
        yield text


def _checked(encoding: str) -> str:
    try:
        b"a".decode(encoding, "ignore")
    except (LookupError, ValueError):
        raise InputError(f"unknown encoding {encoding!r}; try utf-8, utf-16, cp1252 or cp1251") from None
    return encoding


def _from_start(start: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows in the zero that comes with every digit and separator.
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > max(len(start) / 8, 4 * min(even, odd)):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _guess_code_page(sample: bytes) -> str:
    """The one under which the sample reads most like designations and words."""

    def score(encoding: str) -> int:
        try:
            text = codecs.getincrementaldecoder(encoding)().decode(sample)
        except UnicodeDecodeError:
            return -1
        return len(_PLAUSIBLE.findall(text))

    return max(_CODE_PAGES, key=score)


def split_lines(texts: Iterable[str], name: str) -> Iterator[str]:
    """Lines with their ends, without byte-order marks or the end-of-file mark of DOS."""
    rest, number = "", 0
    for text in chain(texts, [None]):
        rest += (text or "").replace("\ufeff", "").replace("\x1a", "")
        # A final CR may be the first half of CRLF.
        end = len(rest) if text is None else max(rest.rfind("\n"), rest.rfind("\r", 0, -1)) + 1
        complete, rest = rest[:end], rest[end:]
        if complete and complete[-1] not in "\r\n":
            complete += "\n"
        for line in io.StringIO(complete, newline=""):
            number += 1
            if len(line) > MAX_LINE_CHARACTERS:
                _check_length(line.rstrip("\r\n"), name, number)
            yield line
        _check_length(rest.rstrip("\r"), name, number + 1)


def _check_length(line: str, name: str, number: int) -> None:
    if len(line) > MAX_LINE_CHARACTERS:
        raise InputError(
            f"{name}: line {number} is longer than the limit of {MAX_LINE_CHARACTERS} characters"
        )
