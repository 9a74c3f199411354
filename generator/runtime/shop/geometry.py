"""What the formulas of the shop floor start from."""

import math

from ..result import Result


class ShopFormulas:
    """A family's formulas for one thread, in their own millimetres."""

    def __init__(self, result: Result, subject: str, symbol: str) -> None:
        """Refuses a family that has no formula for `symbol`."""
        family, pitch = result.tables, result.size.exact_pitch_um / 1000
        if symbol not in family.shop_floor:
            raise family.messages.refusal("not_covered.shop_floor", subject, result.family)
        self._formulas = family.shop_floor
        self.variables = {
            "P": pitch,
            "lead": pitch * result.starts,
            "A": math.radians(family.flanks.load),
            "B": math.radians(family.flanks.back),
        }

    def value(self, symbol: str, **variables: float) -> float:
        return self._formulas.exact(symbol, self.variables | variables)
