"""The helical passes of a single-form cutter. X0 Y0 is the axis, and Z0 the face."""

import cmath
import math
from collections.abc import Iterator
from typing import NamedTuple

from ..runtime.messages import ThreadError
from ..runtime.shop.cutting import Cut
from .job import OUTSIDE_RETRACT_UM, Job, Pass, no_room, passes_of, pitch_of

_BORE_RETRACT_SHARE = 0.01
_SAFE_HEIGHT_UM = 5000
_SLOWEST_FEED_UM = 1000
_MOST_TURNS = 100_000
_OVERCUT_WORTH_A_NOTE_UM = 5


class Point(NamedTuple):
    x_um: float
    y_um: float
    z_um: float


class Arc(NamedTuple):
    """A full turn, if it ends over or under where it begins."""

    end: Point
    i_um: float
    j_um: float
    """From where it begins to its centre."""
    clockwise: bool
    feed_um: float
    """A minute, at the cutter's centre."""


class MillPass(NamedTuple):
    of: Pass
    begin: Point
    """Clear of the blank."""
    arcs: list[Arc]
    """The arc in, the turns of the helix, and the arc out."""


class MillPlan(NamedTuple):
    passes: list[MillPass]
    safe_z_um: float
    lowest_z_um: float
    largest_neck_um: float
    overcut_um: float
    """What the helix adds to the pitch diameter inside, or takes from it outside."""
    notes: list[str]


class _Helices:
    """A place in the plane is a complex number here, so that a start is a product with `turn`."""

    def __init__(self, cut: Cut, job: Job, cutter_um: float, feed_um: float) -> None:
        self._cut, self._feed = cut, feed_um
        self._cutter_radius = cutter_um / 2
        self._is_inside = cut.side == "internal"
        self._outside_arc_radius = cut.depth_um + (job.retract_um or OUTSIDE_RETRACT_UM)
        # Up to where the tooth has left the face.
        self.turns = math.ceil((job.length_um + pitch_of(cut) / 2) / cut.lead_um)
        # Climb milling goes anticlockwise inside, and a right-hand thread rises that way.
        rises = self._is_inside == (cut.hand == "right")
        self._rise = cut.lead_um if rises else -cut.lead_um
        self._first_z = -job.length_um + (0 if rises else self.turns * cut.lead_um)

    def path_radius(self, diameter_um: float) -> float:
        return diameter_um / 2 + (-self._cutter_radius if self._is_inside else self._cutter_radius)

    def pass_of(self, of: Pass) -> MillPass:
        radius, turn = (
            self.path_radius(of.diameter_um),
            cmath.rect(1, math.tau * (of.start - 1) / self._cut.starts),
        )
        if self._is_inside:  # half circles from and to the axis, which pass a quarter of a turn of the thread
            arc_radius, share = radius / 2, 1 / 4
            arc_centre, before, after = arc_radius, 0j, 0j
        else:  # quarter circles that curve away, with the slope of the helix
            arc_radius, share = self._outside_arc_radius, self._outside_arc_radius / radius / 4
            arc_centre = radius + arc_radius
            before, after = complex(arc_centre, arc_radius), complex(arc_centre, -arc_radius)

        def point(place: complex, turns: float) -> Point:
            return Point((place * turn).real, (place * turn).imag, self._first_z + turns * self._rise)

        def arc(end: Point, to_centre: complex, edge_radius: float, clockwise: bool = False) -> Arc:
            offset, feed = to_centre * turn, self._feed * abs(to_centre) / edge_radius
            return Arc(end, i_um=offset.real, j_um=offset.imag, clockwise=clockwise, feed_um=feed)

        arc_edge = arc_radius + self._cutter_radius
        helix = (
            arc(point(radius, count), -radius, of.diameter_um / 2, clockwise=not self._is_inside)
            for count in range(1, self.turns + 1)
        )
        arc_in = arc(point(radius, 0), arc_centre - before, arc_edge)
        arc_out = arc(point(after, self.turns + share), arc_centre - radius, arc_edge)
        return MillPass(of, begin=point(before, -share), arcs=[arc_in, *helix, arc_out])


def plan_mill(cut: Cut, job: Job) -> MillPlan:
    if cut.taper or cut.flanks_deg.load != cut.flanks_deg.back:
        kind = "is tapered" if cut.taper else "has unequal flanks"
        raise ThreadError(
            f"{cut.designation} {kind}. Milling covers parallel threads with equal flanks.", "not_covered"
        )
    if job.cutter_um is None or job.feed_um is None:
        raise ThreadError("Milling needs the cutter's diameter and the feed.")
    if job.feed_um < _SLOWEST_FEED_UM:
        raise ThreadError(f"The feed is by the minute, so {job.spoken(job.feed_um)} is too slow.")
    _check_cutter(cut, job, job.cutter_um)
    helices, wanted = _Helices(cut, job, job.cutter_um, job.feed_um), list(passes_of(cut))
    if helices.turns * len(wanted) > _MOST_TURNS:
        raise ThreadError(f"That makes over {_MOST_TURNS} turns. Take fewer passes, or a shorter length.")
    passes = [helices.pass_of(each) for each in wanted]
    heights = [point.z_um for each in passes for point in (each.begin, each.arcs[-1].end)]
    overcut = _overcut(cut, helices.path_radius(cut.tip_diameter_um))
    return MillPlan(
        passes=passes,
        safe_z_um=max(heights) + _SAFE_HEIGHT_UM,
        lowest_z_um=min(heights),
        largest_neck_um=job.cutter_um - 2 * cut.depth_um,
        overcut_um=overcut,
        notes=list(_notes(cut, job, overcut)),
    )


def _check_cutter(cut: Cut, job: Job, cutter_um: float) -> None:
    cutter = f"A cutter of {job.spoken(cutter_um)}"
    if cutter_um <= 2 * cut.depth_um:
        raise ThreadError(
            f"{cutter} cannot reach the depth of {job.spoken(cut.depth_um)}: it would have no neck."
        )
    retract = job.retract_um or round(cut.blank_diameter_um * _BORE_RETRACT_SHARE)
    if cut.side == "internal" and cutter_um + 2 * retract > cut.blank_diameter_um:
        bore = job.spoken(cut.blank_diameter_um)
        raise no_room(
            f"{cutter} does not fit the bore of {bore} with {job.spoken(retract)} to spare on each side."
        )


def _overcut(cut: Cut, path_radius_um: float) -> int:
    """The cutter is a flat disc in a sloping groove, so it also cuts before and behind the point of contact.

    At an angle t from there, the groove has risen by rise * t, while the cutter has drawn back by
    bend * t^2 / 2, which is worth tan(flank) times as much along the axis. This is the largest difference.
    """
    rise, radius = cut.lead_um / math.tau, cut.pitch_diameter_um / 2
    bend = radius * path_radius_um / abs(radius - path_radius_um)
    return round((rise / math.tan(math.radians(cut.flanks_deg.load))) ** 2 / bend)


def _notes(cut: Cut, job: Job, overcut_um: float) -> Iterator[str]:
    is_inside = cut.side == "internal"
    room = cut.pitch_max_um - cut.pitch_diameter_um if is_inside else cut.pitch_diameter_um - cut.pitch_min_um
    effect = f"about {job.spoken(overcut_um)} {'larger' if is_inside else 'smaller'}"
    note = (
        f"On this helix a cutter with the thread's own angle leaves the pitch diameter {effect} than aimed at"
    )
    if overcut_um > room:
        advice = "Take a smaller cutter, or one whose form is corrected for this thread."
        yield f"{note}, which is OUTSIDE THE LIMITS. {advice}"
    elif overcut_um >= _OVERCUT_WORTH_A_NOTE_UM:
        yield f"{note}. The limits leave room for {job.spoken(room)}."
