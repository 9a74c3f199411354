"""The one interface between a thread family and everything that uses it."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import Any, NamedTuple

from .formulas import Formulas
from .messages import Messages
from .shapes import CommonData

SIDES = ("internal", "external")


class Limits(NamedTuple):
    """The limits of size of one class. None means that the standard sets no limit."""

    tolerance_class: str
    major_min_um: int | None
    major_max_um: int | None
    pitch_min_um: int
    pitch_max_um: int
    minor_min_um: int
    minor_max_um: int

    def to_dict(self) -> dict[str, Any]:
        return dict(zip(("class", *self._fields[1:]), self, strict=True))

    def is_in_order(self) -> bool:
        """Whether the minor, pitch and major diameters rise without overlapping."""
        minor, pitch = (self.minor_min_um, self.minor_max_um), (self.pitch_min_um, self.pitch_max_um)
        major = [each for each in (self.major_min_um, self.major_max_um) if each is not None]
        rising = [*minor, *pitch, *major]
        return rising == sorted(set(rising))


class Basic(NamedTuple):
    """The diameters before deviation and tolerance."""

    major_um: int
    pitch_um: int
    minor_um: int


class Figure(NamedTuple):
    """A deviation, tolerance or basic size, with the table or formula that it came from."""

    symbol: str
    value_um: int | None
    source: str


class Plan(NamedTuple):
    """What the general plan says of a size. None is unknown."""

    choice: int | None
    series: str | None
    evidence: str | None


class NormalLength(NamedTuple):
    """The bounds of length group N."""

    from_um: int
    to_um: int
    source: str


class ClassEntry(NamedTuple):
    name: str
    side: str
    choice: int | None
    """Its place in the order of preference; None if it is not recommended for the length group."""


class Recommendation(NamedTuple):
    name: str
    side: str
    quality: str
    group: str
    choice: int


class Flanks(NamedTuple):
    """Their angles in degrees, from the perpendicular to the axis."""

    load: float
    back: float


class Remark(NamedTuple):
    """Something special about a figure that was read."""

    kind: str
    text: str


Remarks = list[Remark]


def overlay_remarks(remarks: Remarks) -> Remarks:
    return [remark for remark in remarks if remark.kind == "overlay"]


class Family(ABC):
    """What all sizes of a family share."""

    groups = "N"
    """The length groups that a designation can name."""
    includes_from = False
    """Whether group N includes its lower bound."""
    ranked = False
    """Whether the recommended classes have an order of preference. If not, each has the choice 1."""

    def __init__(self, name: str, data: CommonData, r40: list[int], messages: Messages) -> None:
        self.name = name
        self.title = data["title"]
        self.standard = data["standard"]
        self.plan_source = data["plan_source"]
        self.flanks = Flanks(*data["flanks"])
        self.shop_floor = Formulas(data["shop_floor"], r40)
        self.messages = messages
        self.recommended: list[Recommendation] = []
        self._arguments = name, data, r40, messages

    def __reduce__(self) -> tuple[Any, ...]:
        """Results can be copied and pickled, though the caches of their family cannot."""
        return type(self), self._arguments

    @cached_property
    def choices(self) -> dict[str, int]:
        """The classes that are recommended for any length group, each with its best choice."""
        best: dict[str, int] = {}
        for each in self.recommended:
            best[each.name] = min(each.choice, best.get(each.name, each.choice))
        return best

    def choice(self, name: str, group: str) -> int | None:
        """A class's place in the order of preference for a length group, if it is recommended there."""
        return min(
            (each.choice for each in self.recommended if (each.name, each.group) == (name, group)),
            default=None,
        )

    def groups_of(self, name: str) -> list[str]:
        """The length groups that a class is recommended for."""
        return [group for group in self.groups if self.choice(name, group)]

    def minor_note(self, side: str) -> str:
        """What an inspection of the minor diameter has to say, if anything."""
        return ""

    @abstractmethod
    def sizes(self) -> Iterator["Size"]:
        """The general plan."""

    @abstractmethod
    def all_remarks(self) -> Iterator[Remark]:
        """Every remark that a cell can bring into a result."""


class Size(ABC):
    """A diameter and a pitch of one family, without a class."""

    family: Family
    name: str
    """The designation without a class."""
    diameter_um: int
    pitch_um: int
    starts: int
    plan: Plan | None

    @abstractmethod
    def class_names(self, side: str) -> list[str]:
        """The classes that exist at this size."""

    @abstractmethod
    def limits(self, side: str, name: str | None, remarks: Remarks) -> Limits:
        """Of the named class or else the default one. A ThreadError says what exists instead."""

    @abstractmethod
    def limits_or_none(self, name: str, remarks: Remarks) -> Limits | None: ...

    @abstractmethod
    def designation(self, internal: Limits | None, external: Limits | None) -> str:
        """The canonical form, without length group and hand."""

    @abstractmethod
    def basic(self, side: str) -> Basic: ...

    @abstractmethod
    def figures(self, name: str) -> list[Figure]:
        """What the limits of a class are made of."""

    def same_grades(self, name: str) -> list[str]:
        """The classes that differ from this one only by their allowance, itself included."""
        return [name]

    def normal_length(self, remarks: Remarks) -> NormalLength | None:
        return None

    def fit_notes(self, limits: Sequence[Limits]) -> Iterable[str]:
        """What the standard says against these classes together. A forbidden pair is a ThreadError."""
        return ()

    def root(self, external: Limits, remarks: Remarks) -> dict[str, int | None] | None:
        """The root contour of the external thread, by result field."""
        return None

    def profile(self, external: Limits | None, remarks: Remarks) -> dict[str, int | None] | None:
        """Clearances and radii of the design profile, by result field."""
        return None

    def stress_area_mm2(self) -> float | None:
        return None

    def classes(self, group: str) -> list[ClassEntry]:
        choice = self.family.choice
        return [
            ClassEntry(name, side, choice(name, group)) for side in SIDES for name in self.class_names(side)
        ]
