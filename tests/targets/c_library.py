"""The generated C as a shared library, callable from a test."""

import ctypes
from ctypes import Structure, byref, c_char, c_int8, c_int32, c_size_t, c_uint8

from tests.support import LIMITS, need, run
from tests.targets.firmware import NO_LIMIT


def fields(kind, names):
    return [(name, kind) for name in names.split()]


class Thread(Structure):
    _fields_ = (
        *fields(c_int32, "diameter_um pitch_um"),
        *fields(c_uint8, "family starts"),
        ("position", c_char),
        *fields(c_uint8, "pitch_grade crest_grade"),
    )


class Limits(Structure):
    _fields_ = (*fields(c_int32, " ".join(LIMITS)), ("non_standard", c_uint8))

    def values(self):
        return tuple(None if getattr(self, name) == NO_LIMIT else getattr(self, name) for name in LIMITS)


class Designation(Structure):
    _fields_ = (
        *fields(Thread, "internal external"),
        ("group", c_char),
        *fields(c_uint8, "left_hand assumed_pitch assumed_class"),
    )


class Size(Structure):
    _fields_ = (*fields(c_int32, "diameter_um pitch_um"), *fields(c_uint8, "choice preferred"))


class Verdict(Structure):
    _fields_ = (("margin_um", c_int32), ("side", c_int8))


class Library:
    def __init__(self, generated, folder):
        need("cc")
        run("cc", "-shared", "-fPIC", "-O1", generated / "threadspec.c", "-o", folder / "threadspec.so")
        self._library = ctypes.CDLL(str(folder / "threadspec.so"))

    def call(self, name, *arguments):
        passed = [
            byref(each) if isinstance(each, Structure | c_int32 | c_char) else each for each in arguments
        ]
        return getattr(self._library, f"threadspec_{name}")(*passed)

    def parse(self, text):
        read = Designation()
        return self.call("parse", text.encode(), c_size_t(len(text.encode())), read), read

    def format(self, read, size=64):
        buffer = ctypes.create_string_buffer(64)
        return self.call("format", read, buffer, c_size_t(size)), buffer.value.decode()

    def thread(self, text):
        status, read = self.parse(text)
        assert status == 0
        return read.internal if read.external.position == b"\0" else read.external

    def limits(self, text):
        limits = Limits()
        assert self.call("get_limits", self.thread(text), limits) == 0
        return limits
