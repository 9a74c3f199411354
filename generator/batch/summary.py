"""Counts the rows of a parts list by status."""

from collections import Counter

from .parts import NO_THREAD, OK, STATUSES, Part


class Summary:
    def __init__(self) -> None:
        self._counts: Counter[str] = Counter()
        self._first_failure = ""
        self.failed = 0

    def add(self, part: Part) -> None:
        self._counts[part.status] += 1
        if part.failed:
            self.failed += 1
            self._first_failure = self._first_failure or f"line {part.line}: {part.outcome}"

    @property
    def is_all_ok(self) -> bool:
        return self._counts[OK] == self._counts.total()

    def lines(self, mixed: bool) -> list[str]:
        total = self._counts.total()
        counts = ", ".join(f"{self._counts[status]} {status}" for status in STATUSES)
        lines = [f"{total} {'row' if total == 1 else 'rows'}: {counts}."]
        if self.failed:
            lines.append(f"{self.failed} of {total} rows failed. The first is {self._first_failure}")
        if self._counts[NO_THREAD] and not mixed:
            lines.append(
                "If the list holds other parts too, add --mixed: a row with no thread is then no error."
            )
        return lines
