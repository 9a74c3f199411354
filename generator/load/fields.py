"""Typed access to a TOML table that knows where it is."""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import Any, TypeGuard, TypeVar

from ..errors import InputError, did_you_mean

T = TypeVar("T")
Number = int | Decimal

FORMAT_VERSION = 1
_LARGEST = 10**12
_KINDS = {str: "text", int: "a whole number", bool: "true or false", list: "a list", dict: "a table"}
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f]")

SLUG = re.compile(r"[a-z0-9]+(?:-[a-z0-9]+)*"), "lower-case letters, digits and dashes"
SYMBOL = re.compile(r"[A-Za-z][A-Za-z0-9]*(?:_[A-Za-z0-9]+)*"), "letters, digits and single underscores"


def is_number(value: object) -> TypeGuard[Number]:
    if type(value) is int:
        return -_LARGEST < value < _LARGEST
    return type(value) is Decimal and value.is_finite() and -12 < value.adjusted() < 12


def show(value: object) -> str:
    text = str(value) if isinstance(value, Decimal) else repr(value)
    return text if len(text) <= 60 else f"{text[:57]}..."


class Fields:
    def __init__(self, data: object, file: str, place: str = "", known: str | None = None) -> None:
        """`known` lists the keys that may appear; None allows any."""
        self.file = file
        self.place = place
        if not isinstance(data, dict):
            raise self.error(f"expected a table, found {show(data)}")
        self.data: dict[str, Any] = data
        if known is not None:
            for key in data:
                if key not in known.split():
                    raise self.error(f"unknown key {show(key)}; {did_you_mean(key, known.split())}")

    def where(self, key: str = "") -> str:
        return ": ".join(filter(None, [self.file, self._path(key)]))

    def error(self, message: str, key: str = "") -> InputError:
        return InputError(f"{self.where(key)}: {message}")

    def _path(self, key: str) -> str:
        return ".".join(filter(None, [self.place, key]))

    def get(self, key: str, kind: type[T], default: T | None = None) -> T:
        """A value of that type. Without a default, the key is required."""
        if key not in self.data:
            if default is None:
                raise self.error(f"{key!r} is missing")
            return default
        value = self.data[key]
        if not isinstance(value, kind) or (kind is int and not is_number(value)):
            raise self.error(f"expected {_KINDS[kind]}, found {show(value)}", key)
        return value

    def text(self, key: str, default: str | None = None) -> str:
        """One line of text: any line breaks become spaces."""
        text = self.get(key, str, default)
        if _CONTROL.search(text):
            raise self.error("holds a control character", key)
        if default is None and not text.strip():
            raise self.error("is empty", key)
        return " ".join(text.split())

    def name(self, value: object, form: tuple[re.Pattern[str], str], key: str = "") -> str:
        """A value that ends up in file names or identifiers."""
        if not isinstance(value, str) or len(value) > 40 or not form[0].fullmatch(value):
            raise self.error(f"{show(value)} is no valid name: use {form[1]}", key)
        return value

    def names(self, key: str, form: tuple[re.Pattern[str], str], required: bool = True) -> tuple[str, ...]:
        names = tuple(self.name(each, form, key) for each in self.get(key, list, None if required else []))
        if len(set(names)) < len(names):
            raise self.error("names the same thing twice", key)
        if required and not names:
            raise self.error("is empty", key)
        return names

    def number(self, key: str) -> Number | None:
        value: Number | None = self.data.get(key)
        if value is not None and not (is_number(value) and value > 0):
            raise self.error(f"expected a number over 0, found {show(value)}", key)
        return value

    def table(self, key: str, known: str | None = None, required: bool = True) -> "Fields":
        return Fields(self.get(key, dict, None if required else {}), self.file, self._path(key), known)

    def each(self, key: str, known: str) -> Iterator["Fields"]:
        """The entries of an optional array of tables, counted from 1."""
        for number, entry in enumerate(self.get(key, list, []), 1):
            yield Fields(entry, self.file, f"{self._path(key)}[{number}]", known)


def named(fields: Fields, key: str, form: tuple[re.Pattern[str], str] = SYMBOL) -> str:
    return fields.name(fields.text(key), form, key)


def check_format_version(data: dict[str, Any], file: str) -> None:
    """Comes before any other check, since a newer file may well have unknown keys."""
    version = Fields(data, file).get("format_version", int)
    if version != FORMAT_VERSION:
        raise InputError(f"{file}: format_version is {version}, but this threadspec reads {FORMAT_VERSION}")
