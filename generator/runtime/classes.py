"""From a tolerance class as written, or none, to the class of the standard."""

from .family import SIDES, Dash, Family, Limits, Remarks, Size, ToleranceClass
from .messages import ThreadError, mm


def assign_sides(family: Family, written: str, hint: str, text: str, notes: list[str]) -> dict[str, str]:
    """The class of each side, in the right case.

    `hint` is the side that a word beside the class names. Where the whole `text` is in one case,
    the case of the class tells nothing.
    """
    refusal = family.messages.refusal
    parts = written.split("/")
    for part in parts:
        if len({letter.lower() for letter in part[1::2]}) > 1:
            raise refusal("bad_class.mixed", part, f"{part[:2]}/{part[2:]}")

    def exists(part: str, side: str) -> bool:
        return _cased(part, side)[1] in family.data["sides"][side]["positions"]

    if len(parts) == 2:
        first, second = parts
        straight = exists(first, "internal") and exists(second, "external")
        swapped = exists(second, "internal") and exists(first, "external")
        if straight and swapped and first.islower() and second.isupper():
            raise refusal("ambiguous", f"{first.upper()}/{second.lower()}", f"{second}/{first}")
        chosen = dict(zip(SIDES, parts[::-1] if swapped and not straight else parts, strict=True))
    else:
        typed, other = SIDES if written[1].isupper() else SIDES[::-1]
        # Older standards have a screw Tr40x7-7h, so that is a nut only in a text without capitals.
        doubtful = typed == "internal" or text == text.lower()
        side = other if doubtful and exists(written, other) and not exists(written, typed) else typed
        if hint and hint != side:
            if not (text == text.upper() and exists(written, hint)):
                raise refusal("ambiguous", f"{written} ({side})", hint)
            side = hint
        chosen = {side: written}
    classes = {side: _cased(part, side) for side, part in chosen.items()}
    if (spelled := "/".join(classes.values())) != written:
        notes.append(family.messages.say("recased", written, spelled))
    return classes


def _cased(written: str, side: str) -> str:
    return written.upper() if side == "internal" else written.lower()


def named_limits(family: Family, size: Size, side: str, name: str, remarks: Remarks) -> Limits:
    """The limits of a class, or a refusal that names the nearest class that exists."""
    wanted = family.classes.get(name[:2] if name[:2] == name[2:] else name)
    if wanted is None:
        raise _no_such_class(family, size, side, name, _why_unknown(family, side, name))
    try:
        return family.limits(size, wanted, remarks)
    except Dash as dash:
        raise _no_such_class(family, size, side, name, _why_dash(family, size, dash)) from None


def default_limits(family: Family, size: Size, side: str, remarks: Remarks) -> Limits:
    """The limits of the default class or, where that is a dash, of the nearest finer one."""
    for up_to, internal, external in family.data["defaults"]:
        name = internal if side == "internal" else external
        if up_to is None or size.diameter_um <= up_to:
            break
    for grade in range(int(name[0]), 0, -1):
        finer = family.classes.get(f"{grade}{name[1]}")
        if finer is None:
            continue
        found: Remarks = []
        try:
            limits = family.limits(size, finer, found)
        except Dash:
            continue
        if finer.name != name:
            remarks.append(("default", family.messages.say("finer_default", name, finer.name)))
        remarks += found
        return limits
    return named_limits(family, size, side, name, remarks)


def _why_unknown(family: Family, side: str, name: str) -> str:
    data, say = family.data["sides"][side], family.messages.say
    if name[1] not in data["positions"]:
        return say("no_position", side, name[1], ", ".join(data["positions"]))
    if int(name[0]) not in data["pitch_grades"]:
        return say("no_grade", data["symbols"][1], name[0], ", ".join(map(str, data["pitch_grades"])))
    if len(data["crest_grades"]) == 1:
        return say("one_part")
    return say("no_grade", data["symbols"][2], name[-2], ", ".join(map(str, data["crest_grades"])))


def _why_dash(family: Family, size: Size, dash: Dash) -> str:
    figure, say = family.data["figures"][dash.symbol], family.messages.say
    label = f"{dash.symbol}({figure['columns'][dash.column]})".removesuffix("()")
    if family.line(dash.symbol, size) is None:
        return say("no_formula", label)
    cause = say("dash", figure["source"], label)
    if figure["by"] == "pitch":
        for pitch, values in zip(family.data["pitches"], figure["values"], strict=True):
            if values[dash.column] is not None:
                return f"{cause} {say('starts_at', mm(pitch))}"
    return cause


def _no_such_class(family: Family, size: Size, side: str, name: str, cause: str) -> ThreadError:
    def distance(other: ToleranceClass) -> tuple[int, ...]:
        return (
            abs(ord(other.position) - ord(name[1])),
            abs(other.pitch_grade - int(name[0])),
            abs(other.crest_grade - int(name[-2])),
            other.name not in family.choices,
        )

    spelled = family.spell(size.diameter_um, size.pitch_um, size.starts)
    others = sorted((each for each in family.classes.values() if each.side == side), key=distance)
    nearest = next((each for each in others if family.has(size, each)), None)
    pitches = ", ".join(map(mm, family.pitches(size.diameter_um)))
    hint = ""
    if nearest:
        hint = family.messages.say("nearest", f"{spelled}-{nearest.name}")
    elif pitches:
        hint = family.messages.say("tabulated", pitches)
    return family.messages.refusal("class_not_defined", f"{spelled}-{name}", cause, hint=hint)
