"""What the tokens of a designation mean. Anything with two readings is refused with both."""

from ..family import SIDES
from ..limits import refusals
from ..limits.answer import Wanted
from ..limits.banded import BandedFamily
from ..messages import ThreadError, mm
from .designation import Designation
from .grammar import GrammarData
from .scanner import Scan, Scanner, Token
from .sides import assign_sides

_LARGEST_UM = 9_999_999
# Under this, a number that is too large for a pitch is more likely a slip than a screw's length.
_SHORTEST_LENGTH_MM = 2
# From here on come drawing symbols and scripts without spaces, which may touch the diameter.
_FIRST_SIGN = "\u2500"
_SETTINGS = {"left": "hand", "right": "hand", "internal": "side", "external": "side", "fine": "series"}


def _number(text: str) -> float:
    return float(text.replace(",", "."))


class Reading:
    """The reading of one scanned text."""

    def __init__(self, scan: Scan, family: BandedFamily, scanner: Scanner, grammar: GrammarData) -> None:
        self._scan = scan
        self._family = family
        self._patterns = scanner.patterns
        self._grammar = grammar
        self._refusal = family.messages.refusal
        self._diameter_um = self._micrometres(scan.diameter)
        self._stem = f"{family.name}{mm(self._diameter_um)}"
        self._tabulated = family.rows.pitches(self._diameter_um)
        self._said: dict[str, str] = {"series": "fine"} if scan.fine else {}
        self._factors: list[str] = []  # the numbers that follow the diameter, as in "x 1.25 x 30"
        self._ignored: list[Token] = []
        self._notes: list[str] = []
        self._has_lengths = bool(family.coarse_pitches)  # fasteners, not lead screws
        self._pitch_is_glued: bool | None = None  # set when a P follows a number, as in "x14P7"

    def designation(self, extrapolate: bool) -> Designation:
        for token in self._scan.before:
            self._take(token, None)
        previous = "diameter"
        for token in self._scan.after:
            previous = self._take(token, previous)
        pitch_um, starts = self._pitch_and_starts()
        said, family = self._said, self._family
        classes: dict[str, str | None] = {"internal": None, "external": None}
        if "class" in said:
            cased = self._scan.typed.replace("x", "")
            classes = {**assign_sides(family, said["class"], said.get("side", ""), cased, self._notes)}
        elif "side" in said:
            classes = {said["side"]: None}
        group = said.get("group", "N")
        if group not in family.groups:
            raise self._refusal("bad_group", family.standard, group, ", ".join(family.groups))
        if self._ignored:
            self._notes.append(family.messages.say("ignored", self._ignored_text()))
        return Designation(
            size=family.size(self._diameter_um, pitch_um, starts, extrapolate),
            classes=tuple(Wanted(side, name) for side, name in classes.items()),
            engagement=group,
            hand=said.get("hand", "right"),
            notes=tuple(self._notes),
        )

    def _micrometres(self, text: str) -> int:
        exact = _number(text) * 1000
        if not 0.5 < exact < _LARGEST_UM or abs(exact - round(exact)) > 1e-6:
            raise self._refusal("bad_number", text)
        return round(exact)

    def _is_tabulated(self, text: str) -> bool:
        return any(abs(_number(text) * 1000 - pitch) < 1e-6 for pitch in self._tabulated)

    def _is_length(self, text: str) -> bool:
        """Never with a leading zero: "M6x075" has lost a decimal point."""
        value = _number(text)
        large = value * 3000 > self._diameter_um and value >= _SHORTEST_LENGTH_MM
        return self._has_lengths and large and text[0] != "0" and not self._is_tabulated(text)

    def _set(self, key: str, value: str) -> None:
        if self._said.setdefault(key, value) != value:
            raise self._refusal("ambiguous", f"{key} {self._said[key]}", f"{key} {value}")

    def _take(self, token: Token, previous: str | None) -> str:
        """Files one token, and says what it was taken for. `previous` is None before the diameter."""
        kind, value, gap = token.kind, token.value, token.gap
        dashed = previous is not None and ("-" in gap or "/" in gap)
        follows_size = previous in ("diameter", "size")
        if kind in _SETTINGS:
            self._set(_SETTINGS[kind], kind)
            if kind == "left" and value.upper() != "LH":
                self._notes.append(self._family.messages.say("left", self._typed(token)))
        # After a screw's length, PH2 is its Phillips drive.
        elif kind == "pitch" or (kind == "lead" and not any(map(self._is_length, self._factors))):
            self._set(kind, mm(self._micrometres(value)))
            if kind == "pitch" and self._factors:
                self._pitch_is_glued = self._scan.typed[token.start - len(gap)] in "Pp"
        elif kind == "unread":
            raise self._refusal("unreadable", self._typed(token))
        elif kind == "starts":
            self._set(kind, str(self._grammar["numbers"].get(value.lower()) or int(value)))
        elif kind == "class":
            self._set(kind, value.replace(" ", "").replace("-", ""))
        elif kind == "suspect":
            raise self._not_a_class(token)
        elif kind == "group" and (dashed or previous == "class"):
            self._set(kind, value.upper())
        elif kind == "group" and value in "Ll" and follows_size:
            raise self._refusal("ambiguous", "-L (long engagement)", "-LH (left hand)")
        elif (kind == "times" and previous not in (None, "ignored")) or self._is_bare_pitch(token, previous):
            self._factors.append(value)
        else:
            if previous is not None:
                self._guard_stray(token, previous, dashed)
            self._ignored.append(token)
            return "ignored"
        if kind in ("times", "number", "lead", "pitch"):
            return "size"
        # A hand may stand between the diameter and the pitch: "M10 LH 1.25".
        return previous if follows_size and kind != "class" and previous else kind

    def _is_bare_pitch(self, token: Token, previous: str | None) -> bool:
        """A pitch with no x before it: "M8-1.25", "M8 1.25"."""
        if token.kind != "number" or previous != "diameter":
            return False
        dashed, decimal = "-" in token.gap, not token.value.isdigit()
        if self._is_tabulated(token.value):
            return decimal or (dashed and not self._cites_a_standard())
        return dashed and decimal and _number(token.value) * 3000 <= self._diameter_um

    def _cites_a_standard(self) -> bool:
        return any(token.kind == "reference" for token in self._scan.before)

    def _typed(self, token: Token) -> str:
        return self._scan.typed[token.start : token.end]

    def _guard_stray(self, token: Token, previous: str, dashed: bool) -> None:
        """Refuses text that may be a damaged pitch or class."""
        kind, value, gap = token[:3]
        glued = gap == "" and value < _FIRST_SIGN
        if previous == "diameter" and kind == "word" and (glued or self._patterns["damaged"].match(value)):
            raise self._refusal("unreadable", self._typed(token))
        # "M10x1, 25" may be M10x1.25.
        if kind == "number" and previous == "size" and self._factors:
            joined = f"{self._factors[-1]}.{value.removeprefix('.')}"
            if joined.replace(".", "", 1).isdigit() and self._is_tabulated(joined):
                raise self._two_pitches(self._factors[-1], joined)
        # After a standard's number a lone digit is a nut's property class: "ISO 4032 - M12 - 8".
        if kind in ("amount", "lead", "measure") or (value.isdigit() and self._cites_a_standard()):
            return
        if (gap == "" or dashed) and previous != "ignored" and self._patterns["fragment"].match(value):
            raise self._not_a_class(token)

    def _not_a_class(self, token: Token) -> ThreadError:
        typed = self._typed(token)
        if self._patterns["galvanized"].match(token.value):
            return self._refusal("not_covered.galvanized", typed)
        sides = self._family.sides
        _, internal, external = self._family.defaults[-1]
        positions = (", ".join(sides[side].positions) for side in SIDES)
        return self._refusal("bad_class", typed, *positions, internal, external)

    def _pitch_and_starts(self) -> tuple[int, int]:
        family, said, factors = self._family, self._said, self._factors
        if "pitch" not in said:
            first = next((each for each in factors if not self._is_length(each)), None)
            if first is not None:
                said["pitch"] = mm(self._micrometres(first))
        elif "lead" not in said and self._pitch_is_glued is not None:
            self._take_lead(factors[0], self._pitch_is_glued)
        pitch_um = self._micrometres(said["pitch"]) if "pitch" in said else self._coarse_pitch()
        lead_um = self._micrometres(said["lead"]) if "lead" in said else pitch_um
        unused = [pitch_um, lead_um] if "lead" in said else [pitch_um] if "pitch" in said else []
        for factor in factors:
            same = next((each for each in unused if abs(_number(factor) * 1000 - each) < 1e-6), None)
            if same is not None:
                unused.remove(same)
            elif self._is_tabulated(factor):
                raise self._two_pitches(mm(pitch_um), factor)
            else:
                self._notes.append(family.messages.say("length", factor))
        return pitch_um, self._starts(pitch_um, lead_um)

    def _take_lead(self, factor: str, glued: bool) -> None:
        """In "M14x6P2" the first number is the lead, but in "M8x30 (P1.25)" it is a length."""
        first_um, pitch_um = self._micrometres(factor), self._micrometres(self._said["pitch"])
        if not self._is_length(factor) or first_um * (1 if glued else 2) <= self._diameter_um:
            self._said["lead"] = mm(first_um)
        elif first_um % pitch_um == 0 and (glued or first_um <= self._diameter_um):
            single = self._family.spell(self._diameter_um, pitch_um)
            multiple = self._family.spell(self._diameter_um, pitch_um, first_um // pitch_um)
            raise self._refusal("ambiguous", f"{single}x{factor}", multiple)

    def _two_pitches(self, *pitches: str) -> ThreadError:
        return self._refusal(
            "ambiguous", *(f"{self._stem}x{mm(self._micrometres(each))}" for each in pitches)
        )

    def _coarse_pitch(self) -> int:
        family, diameter_um = self._family, self._diameter_um
        coarse = family.coarse_pitches.get(diameter_um)
        fine = "series" in self._said
        if coarse is None or fine or "lead" in self._said:
            if not self._tabulated:
                raise refusals.untabulated(family, diameter_um, 0)
            planned = [pitch for pitch in self._tabulated if (diameter_um, pitch) in family.plan]
            pitches = [pitch for pitch in planned if not fine or pitch != coarse] or self._tabulated
            raise self._refusal(
                "no_pitch", self._stem, ", ".join(f"{self._stem}x{mm(each)}" for each in pitches)
            )
        for token in self._ignored:
            stray = token.kind in ("number", "times", "amount") and token in self._scan.after
            if stray and self._is_tabulated(token.value) and self._micrometres(token.value) != coarse:
                raise self._two_pitches(mm(coarse), token.value)
        self._notes.append(family.messages.say("coarse", mm(coarse), family.plan_source))
        return coarse

    def _starts(self, pitch_um: int, lead_um: int) -> int:
        def spell(pitch: int, starts: int) -> str:
            return self._family.spell(self._diameter_um, pitch, starts)

        starts, rest = divmod(lead_um, pitch_um)
        most = self._grammar["max_starts"]
        if rest or starts > most:
            nearest = spell(pitch_um, min(max(starts, 1), most))
            raise self._refusal("bad_starts", mm(lead_um), mm(pitch_um), most, nearest)
        told = int(self._said.get("starts", starts))
        if told == starts:
            return starts
        if not 0 < told <= most:
            raise self._refusal(
                "bad_starts", mm(told * pitch_um), mm(pitch_um), most, spell(pitch_um, starts)
            )
        # "Tr8x8, 4 starts" does not say whether 8 is the pitch or the lead.
        as_lead = spell(lead_um // told, told) if "lead" not in self._said and lead_um % told == 0 else None
        raise self._refusal("ambiguous", spell(pitch_um, told), as_lead or spell(pitch_um, starts))

    def _ignored_text(self) -> str:
        spans: list[list[int]] = []
        for token in self._ignored:
            if spans and spans[-1][1] + len(token.gap) == token.start:
                spans[-1][1] = token.end
            else:
                spans.append([token.start, token.end])
        return ", ".join(f'"{self._scan.typed[start:end]}"' for start, end in spans)
