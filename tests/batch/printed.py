"""Reads back what `batch` printed."""

import csv
import io


def rows(result, **dialect):
    return list(csv.DictReader(io.StringIO(result.stdout.removeprefix("\ufeff"), newline=""), **dialect))


def found(result):
    return [
        (row["error"] and "error") or row.get("threadspec_designation", row["designation"])
        for row in rows(result)
    ]


def statuses(result):
    return [row["status"] for row in rows(result)]
