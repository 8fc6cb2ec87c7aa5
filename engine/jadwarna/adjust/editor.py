"""Editing a timetable by hand: where a meeting could go, and what would block it."""

from collections.abc import Collection, Iterable
from contextlib import closing
from dataclasses import replace
from typing import Literal, NamedTuple

from ..bits import bits, union
from ..index.judge import Judge, Judgement
from ..index.openings import Openings
from ..model import Meeting, Pin, Problem, Slot, Timetable
from ..notice import InputError, Notice, lesson_name, refusal
from ..text import Message, plural, say
from .chains import Chains
from .seating import Bundle, Seating, Spot

GONE = say("That meeting or room is no longer in the timetable.")
BUSY = plural("{who} has {lesson} then.", "{who} have {lesson} then.", "who")

State = Literal["here", "free", "wish", "swap", "taken", "blocked"]

_MOST_IN_A_SWAP = 3
_SWAP_EFFORT = 80


class Mark(NamedTuple):
    """What would happen if a meeting started in a slot. `cost` is the change in soft cost."""

    start: Slot
    state: State
    cost: float = 0
    names: tuple[str, ...] = ()  # the teachers, classes and rooms that are busy
    reasons: tuple[Message, ...] = ()


class Editor:
    """Tries moves on a timetable; a move returns a new one. Meetings in `keep` are never pushed out."""

    def __init__(self, problem: Problem, timetable: Timetable, keep: Collection[str] = ()) -> None:
        self.problem = problem
        self.timetable = timetable
        self.keep = frozenset(keep)
        self.openings = Openings(problem)
        self.seating = Seating(self.openings, timetable)
        self.judge = Judge(self.openings, timetable).judge
        self._position = {meeting.id: m for m, meeting in enumerate(timetable.meetings)}
        self._kept = union(1 << m for id_, m in self._position.items() if id_ in self.keep)
        for m, meeting in enumerate(timetable.meetings):
            if meeting.start is not None and Pin(*meeting.start) in meeting.lesson.pins:
                self._kept |= 1 << m

    def bundle(self, meeting_id: str) -> Bundle:
        if meeting_id not in self._position:
            raise refusal(GONE)
        return self.seating.bundle(self._position[meeting_id])

    def together(self, meeting_id: str) -> tuple[str, ...]:
        return tuple(self.seating.meetings[m].id for m in self.bundle(meeting_id))

    def fixed(self, bundle: Bundle) -> int:
        """The meetings that must stay where they are while this bundle moves."""
        return self._kept & ~union(1 << m for m in bundle)

    def marks(self, meeting_id: str) -> tuple[Mark, ...]:
        return tuple(self.mark(meeting_id, start) for start in self.problem.week.slots)

    def mark(self, meeting_id: str, start: Slot) -> Mark:
        bundle, seating = self.bundle(meeting_id), self.seating
        if start == seating.meetings[bundle[0]].start:
            return Mark(start, "here")
        if (
            seating.meetings[bundle[0]].lesson.duty
            and Pin(*start) not in seating.meetings[bundle[0]].lesson.pins
        ):
            return Mark(start, "blocked", reasons=(say("A duty stays at the time that its table gives."),))
        tried = self.try_at(bundle, start)
        if tried is None:
            longest = max(seating.meetings[m].length for m in bundle)
            return Mark(
                start,
                "blocked",
                reasons=(
                    plural(
                        "Too little of the day is left for {n} period.",
                        "Too little of the day is left for {n} periods.",
                        n=longest,
                    ),
                ),
            )
        spots, leaving = tried
        pushed = [m for other in seating.bundles_in(leaving) for m in other]
        judgement = self.judge(self.as_meetings(spots, pushed), wishes=not leaving)
        if not leaving:
            state: State = "blocked" if judgement.broken else "wish" if judgement.cost > 0 else "free"
            reasons = judgement.wishes if state == "wish" else judgement.broken
            return Mark(start, state, judgement.cost, reasons=reasons)
        busy = [(self.shared(spots, m), seating.meetings[m], self._kept >> m & 1) for m in bits(leaving)]
        mark = Mark(
            start,
            "taken",
            names=tuple(dict.fromkeys(name for names, _, _ in busy for name in names)),
            reasons=judgement.broken
            + tuple(
                (
                    plural(
                        "{who} has {lesson} then, which is pinned.",
                        "{who} have {lesson} then, which is pinned.",
                        "who",
                    )
                    if pinned
                    else BUSY
                )(who=names, lesson=_what(meeting, names))
                for names, meeting, pinned in busy
            ),
        )
        if judgement.broken or union(1 << m for m in pushed) & self.fixed(bundle):
            return mark._replace(state="blocked")
        if swap := self.swap(bundle, start, leaving):
            return mark._replace(state="swap", cost=swap[1].cost, reasons=mark.reasons + swap[1].wishes)
        return mark

    def try_at(self, bundle: Bundle, start: Slot) -> tuple[list[Spot], int] | None:
        """The bundle's spots if it started there, and the meetings in its way."""
        if not self.problem.week.cover(start, min(1, self.seating.meetings[bundle[0]].length)):
            return None
        lifted = self.seating.lift(bundle)
        tried = self.seating.try_at(bundle, self.seating.grid.index(start), self.fixed(bundle))
        for spot in lifted:
            self.seating.put(spot)
        return tried

    def shared(self, spots: list[Spot], other: int) -> list[str]:
        """The classes, teachers and rooms that both the spots and another meeting need."""
        seating, groups = self.seating, self.problem.groups
        theirs = seating.meetings[other]
        pupils = set(groups(theirs.lesson.classes))
        names: list[str] = []
        for m, _, _ in spots:
            ours = seating.meetings[m]
            names += [name for name in ours.lesson.classes if not pupils.isdisjoint(groups((name,)))]
            names += [name for name in ours.teachers if name in theirs.teachers]
        rooms_in = self.problem.rooms_in
        names = names or [
            part for _, _, room in spots for part in rooms_in(room) if part in rooms_in(theirs.room)
        ]
        return list(dict.fromkeys(names)) or [theirs.lesson.subject]

    def swap(self, bundle: Bundle, start: Slot, leaving: int) -> tuple[list[Meeting], Judgement] | None:
        """The best way for the blocking meetings to take the periods that the bundle leaves."""
        seating = self.seating
        homes = [span for m in bundle if (span := seating.home[m])]
        if not homes:
            return None
        within = union(span.mask for span in homes)
        if homes[0].day == start.day:  # neighbours of unequal length trade places by shifting
            within |= union(span.mask for m in bits(leaving) if (span := seating.home[m]))
        moves = min(len(seating.bundles_in(leaving)), _MOST_IN_A_SWAP)
        chains = Chains(seating, self.fixed(bundle), _SWAP_EFFORT)
        with closing(chains.starting_with(bundle, 1 << seating.grid.index(start), moves, within)) as found:
            return self.best_of(found)

    def best_of(self, chains: Iterable[list[Spot]], most: int = 6) -> tuple[list[Meeting], Judgement] | None:
        """The cheapest of the first `most` chains that break no hard rule."""
        allowed = []
        for chain in chains:
            moved = self.as_meetings(chain)
            if not (judgement := self.judge(moved)).broken:
                allowed.append((moved, judgement))
                if len(allowed) == most:
                    break
        return min(allowed, key=lambda each: each[1].cost, default=None)

    def as_meetings(self, spots: Iterable[Spot], unplaced: Iterable[int] = ()) -> list[Meeting]:
        lifted = (replace(self.timetable.meetings[m], start=None, room="") for m in unplaced)
        return [*map(self.seating.as_meeting, spots), *lifted]

    def with_moves(self, moved: Iterable[Meeting]) -> Timetable:
        changed = {meeting.id: meeting for meeting in moved}
        return Timetable(tuple(changed.get(meeting.id, meeting) for meeting in self.timetable.meetings))

    def move(self, meeting_id: str, start: Slot) -> Timetable:
        """The timetable with a meeting moved. Raises InputError, with reasons, unless the slot is free."""
        mark = self.mark(meeting_id, start)
        if mark.state == "here":
            return self.timetable
        tried = self.try_at(self.bundle(meeting_id), start)
        if tried is None or mark.state not in ("free", "wish"):
            raise InputError(Notice(reason, mark.names) for reason in mark.reasons)
        return self.with_moves(self.as_meetings(tried[0]))

    def unplace(self, meeting_id: str) -> Timetable:
        return self.with_moves(self.as_meetings((), self.bundle(meeting_id)))


def _what(meeting: Meeting, busy: list[str]) -> Message | str:
    """The lesson's name for a message, without its classes if they are all in `busy`."""
    lesson = meeting.lesson
    return lesson.subject if set(lesson.classes) <= set(busy) else lesson_name(lesson)
