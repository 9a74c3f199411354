"""What the formulas of the shop floor start from."""

import math
from typing import Any

from ..result import Result


def shop_floor_variables(result: Result, subject: str, symbol: str) -> dict[str, Any]:
    """Refuses a family that has no formula for `symbol`."""
    family = result.tables
    if symbol not in family.shop_floor:
        raise family.messages.refusal("not_covered.shop_floor", subject, result.family)
    return {"P": result.size.exact_pitch_um / 1000, "A": math.radians(family.flanks.load)}
