"""Whether a few lessons can be placed: by a short search, or for a proof, by trying every arrangement.

It backtracks over teachers, splits, times and rooms, always placing the meeting with fewest places left.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations, islice, product

from ..check import check
from ..index.openings import Openings
from ..model import Lesson, Meeting, Problem, Timetable, meetings_of
from ..proofs import find_faults
from ..rules import Trait, encode_rule, has
from ..rules.encoder import Encoder, Pair
from ..rules.grid import Span
from ..rules.splits import splits_of
from ..slices import Work
from ..solve.trial import attempt

_MOST_MEETINGS = 30
_MOST_FORMS = 200
_FEW_MEETINGS = 12
_CHECKS = 150

Place = tuple[Span, str]


class _GaveUp(Exception):
    pass


def solvable(problem: Problem, patience: int) -> Work[bool]:
    """Whether a short search finds a complete timetable. False does not prove that none exists."""
    if find_faults(problem):
        yield
        return False
    hard = replace(problem, rules=problem.musts)
    trial = yield from attempt(hard, patience)
    if trial.complete or len(trial.timetable.meetings) > _FEW_MEETINGS:
        return trial.complete
    # The search can miss the one way to fit a few meetings that rules tie tightly together.
    return bool((yield from has_timetable(hard, _CHECKS)))


def has_timetable(problem: Problem, most_checks: int) -> Work[bool | None]:
    """Whether a complete timetable exists. None if there are too many arrangements to try."""
    if sum(len(lesson.split) for lesson in problem.lessons) > _MOST_MEETINGS:
        return None
    search = _Backtracking(problem, most_checks)
    forms = [list(islice(search.forms(lesson), _MOST_FORMS)) for lesson in problem.lessons]
    if any(len(each) == _MOST_FORMS for each in forms):
        return None
    try:
        for chosen in product(*forms):
            if (yield from search.can_place([meeting for form in chosen for meeting in form])):
                return True
    except _GaveUp:
        return None
    return False


class _Backtracking:
    def __init__(self, problem: Problem, most_checks: int) -> None:
        self.problem = problem
        self.openings = Openings(problem)
        self.order_matters = any(has(rule, Trait.NTH_WITH_NTH) for rule in problem.rules)
        self.checks_left = most_checks
        self.pairs: dict[tuple[int, int], list[Pair]] = {}

    def forms(self, lesson: Lesson) -> Iterator[tuple[Meeting, ...]]:
        for split in splits_of(lesson, self.problem.longest_for(lesson), ordered=self.order_matters):
            teams = combinations(lesson.teacher_choices, lesson.choose if lesson.teacher_choices else 0)
            for team in teams:
                for week in range(len(self.problem.week.cycle) if lesson.any_week else 1):
                    yield meetings_of(lesson, split, team, week)

    def can_place(self, meetings: list[Meeting]) -> Work[bool]:
        self._spend()
        encoder = Encoder(self.problem, meetings)
        for rule in self.problem.rules:
            if rule.hard and rule.scope.kind == "lessons":
                encode_rule(rule, encoder)
        self.pairs = defaultdict(list)
        for pair in encoder.pairs:
            self.pairs[pair.first, pair.second].append(pair)
        places = {}
        for m, meeting in enumerate(meetings):
            at = self.openings.index.position[meeting.lesson.id]
            starts, spans = self.openings.starts(at, meeting.length), self.openings.grid.spans(meeting.length)
            open_spans = [span for start, span in spans.items() if starts >> start & 1]
            places[m] = list(product(open_spans, self.openings.rooms[at] or ("",)))
        return (yield from self._extend(meetings, places))

    def _spend(self) -> None:
        self.checks_left -= 1
        if self.checks_left < 0:
            raise _GaveUp

    def _extend(self, meetings: list[Meeting], places: dict[int, list[Place]]) -> Work[bool]:
        if not places:
            return True
        m = min(places, key=lambda each: len(places[each]))
        waiting = meetings[m]
        for span, room in places[m]:
            self._spend()
            yield
            left = {
                other: self._left(meetings, m, (span, room), other, places[other])
                for other in places
                if other != m
            }
            if not all(left.values()):
                continue
            meetings[m] = replace(waiting, start=self.openings.grid.slot(span.start), room=room)
            sound = not check(self.problem, Timetable(tuple(meetings))).broken
            if sound and (yield from self._extend(meetings, left)):
                return True
        meetings[m] = waiting
        return False

    def _left(
        self, meetings: list[Meeting], m: int, taken: Place, other: int, places: list[Place]
    ) -> list[Place]:
        """The places of `other` that neither clash with `m` nor break a rule between the two."""
        (span, room), one, two = taken, meetings[m], meetings[other]
        for pair in self.pairs.get((m, other), ()):
            places = [place for place in places if not pair.test(span, place[0], pair.value)]
        for pair in self.pairs.get((other, m), ()):
            places = [place for place in places if not pair.test(place[0], span, pair.value)]
        parallel = one.lesson.parallel and one.lesson.parallel == two.lesson.parallel
        if one.lesson is two.lesson and one.length == two.length and not self.order_matters:
            # Like meetings of a lesson can trade places, so only one order of them is tried.
            places = [place for place in places if (place[0].start > span.start) == (other > m)]
        if not one.shares_a_week(two):
            return places
        if (
            one.lesson is two.lesson
            or not set(one.teachers).isdisjoint(two.teachers)
            or (not parallel and self.problem.share_pupils(one.lesson, two.lesson))
        ):
            return [place for place in places if not place[0].during & span.during]
        alone = (
            room
            and self.problem.room_by_name[room].at_once == 1
            and not self.problem.room_by_name[room].parts
        )
        return [
            place for place in places if not (alone and place[1] == room and place[0].during & span.during)
        ]
