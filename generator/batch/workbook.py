"""Rows from an xlsx workbook. Needs the `xlsx` extra."""

import datetime
import io
import warnings
import zipfile
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import Any

from ..errors import InputError
from ..runtime.threads import Threads
from .layout import REFUSED, SAMPLE_ROWS, Row, thread_score

MAX_FILE_BYTES = 20 << 20
MAX_UNPACKED_BYTES = 200 << 20
MAX_COLUMNS = 1024
_MAX_ROWS = 1 << 20  # as in Excel


def read_rows(
    chunks: Iterable[bytes], name: str, sheet: str | None, threads: Threads, warn: Callable[[str], None]
) -> Iterator[Row]:
    content = _within_limits(chunks, name)
    try:
        import openpyxl
    except ImportError:
        raise InputError(
            f"{name}: reading xlsx needs the xlsx extra: pip install openpyxl defusedxml"
        ) from None
    # openpyxl warns of styles and extensions that it skips, none of which hold a cell's value.
    warnings.filterwarnings("ignore", module="openpyxl")
    try:
        sheets = openpyxl.load_workbook(content, read_only=True, data_only=True).worksheets
        chosen = _choose(sheets, name, sheet, threads)
        if len(sheets) > 1 and sheet is None:
            warn(f"{name}: read the sheet {chosen.title!r}; --sheet chooses another.")
        yield from _rows(chosen, name)
    except InputError:
        raise
    except Exception as error:  # a damaged workbook fails in many ways
        raise InputError(f"{name}: is no readable xlsx workbook: {error}") from None


def _within_limits(chunks: Iterable[bytes], name: str) -> io.BytesIO:
    content = io.BytesIO()
    for chunk in chunks:
        content.write(chunk)
        if content.tell() > MAX_FILE_BYTES:
            raise InputError(
                f"{name}: larger than the limit of {MAX_FILE_BYTES >> 20} MiB for xlsx; save it as CSV"
            )
    try:
        with zipfile.ZipFile(content) as archive:
            members = archive.infolist()
    except (zipfile.BadZipFile, ValueError, NotImplementedError) as error:
        raise InputError(f"{name}: is no readable xlsx workbook: {error}") from None
    if sum(member.file_size for member in members) > MAX_UNPACKED_BYTES:
        raise InputError(
            f"{name}: unpacks to more than the limit of {MAX_UNPACKED_BYTES >> 20} MiB; save it as CSV"
        )
    if "[Content_Types].xml" not in (member.filename for member in members):
        raise InputError(f"{name}: is an archive or another kind of workbook. Save it as xlsx or CSV")
    return content


def _choose(sheets: list[Any], name: str, wanted: str | None, threads: Threads) -> Any:
    if wanted is not None:
        for sheet in sheets:
            if sheet.title.casefold() == wanted.casefold():
                return sheet
        raise InputError(
            f"{name}: there is no sheet {wanted!r}. Sheets: {', '.join(each.title for each in sheets)}"
        )

    def threads_in(sheet: Any) -> int:
        rows = islice(_rows(sheet, name), SAMPLE_ROWS)
        return sum(thread_score(threads, cell) > REFUSED for row in rows for cell in row.cells)

    return max([each for each in sheets if each.sheet_state == "visible"] or sheets, key=threads_in)


def _rows(sheet: Any, name: str) -> Iterator[Row]:
    sheet.reset_dimensions()  # some programs record the wrong extent
    for line, values in enumerate(islice(sheet.iter_rows(values_only=True), _MAX_ROWS), 1):
        if any(value is not None for value in values[MAX_COLUMNS:]):
            raise InputError(f"{name}: row {line} has more than the limit of {MAX_COLUMNS} columns")
        row = Row(line, [_text(value) for value in values[:MAX_COLUMNS]])
        if row.width:
            yield row


def _text(value: object) -> str:
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        return value.date().isoformat()
    if isinstance(value, float):
        return f"{value:.15g}"
    return "" if value is None else str(value).upper() if isinstance(value, bool) else str(value)
