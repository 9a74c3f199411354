"""Checks the numbers that callers pass in."""

from ..messages import ThreadError

_LARGEST_UM = 10**9


def length_um(value: float, name: str, zero_allowed: bool = False) -> float:
    """The value, without the noise of a conversion from millimetres."""
    is_number = isinstance(value, int | float) and not isinstance(value, bool)
    if not is_number or not 0 <= value < _LARGEST_UM or (round(value, 3) == 0 and not zero_allowed):
        raise ThreadError(f"The {name} must be a length {'of 0 or more' if zero_allowed else 'over 0'}.")
    return round(value, 3)


def in_mm(value_um: float) -> str:
    return f"{value_um / 1000:.4f}".removesuffix("0")
