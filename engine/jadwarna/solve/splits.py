"""Choosing the splits that the school left open, as near to the usual ones as will do."""

from collections.abc import Collection, Sequence

from ..model import Lesson, Meeting, Problem
from ..rules.splits import USUAL_SPLIT, split_together, splits_of
from . import tuning
from .compiled import CompiledProblem
from .packing import fewest_cuts
from .pins import share_pins

Split = tuple[int, ...]
Splits = dict[str, Split]  # by lesson id; a lesson that is not named has its own


class Splitter:
    def __init__(self, problem: Problem, fixed: Collection[str]) -> None:
        """The lessons whose ids are in `fixed` keep the split that they come with."""
        self.problem = problem
        self.fixed = fixed
        self._together = split_together(problem)
        self._held = {  # lessons that a hard rule keeps to the usual split
            name
            for rule in problem.musts
            if rule.kind == USUAL_SPLIT.name
            for name in rule.scope.names
            if problem.lesson_by_id[name].has(rule.tag)
        }

    def allows(self, lesson: Lesson, split: Split) -> bool:
        return sum(split) == lesson.periods and all(
            not each.split_stated
            and each.id not in self._held
            and max(split) <= self.problem.longest_for(each)
            and len(split) >= len(each.pins)
            for each in self._together[lesson.id]
        )

    def is_free(self, lesson: Lesson) -> bool:
        return (
            min(lesson.periods, self.problem.longest_for(lesson)) > 1
            and self.allows(lesson, (1,) * lesson.periods)
            and not any(each.id in self.fixed for each in self._together[lesson.id])
        )

    def options(self, lesson: Lesson) -> list[Split]:
        """The likeliest splits: few single periods, and about as many meetings as usual."""
        found = [*splits_of(lesson, min(self.problem.longest_for(lesson), 6))] if lesson.periods <= 24 else []
        found = [split for split in found if self.allows(lesson, split)]
        found.sort(key=lambda split: (split.count(1), abs(len(split) - len(lesson.split))))
        return list(dict.fromkeys([*found[: tuning.MOST_SPLITS], (1,) * lesson.periods]))

    def with_split(self, splits: Splits, lesson: Lesson, split: Split) -> Splits:
        """`splits` with this split for the lesson and for the parallel lessons that must match it."""
        return splits | {each.id: split for each in self._together[lesson.id]}

    def cut(self, splits: Splits, meetings: Sequence[Meeting]) -> Splits:
        """`splits` with one period cut off each of these meetings, where the engine may choose."""
        for meeting in meetings:
            lesson = meeting.lesson
            split = list(splits.get(lesson.id, lesson.split))
            # Parallel meetings are cut together, so only the first of them makes the cut.
            partners = [each for each in self._together[lesson.id] if each is not lesson]
            made = partners and any(m.lesson in partners for m in meetings[: meetings.index(meeting)])
            if meeting.length > 1 and meeting.length in split and self.is_free(lesson) and not made:
                split[split.index(meeting.length)] -= 1
                splits = self.with_split(splits, lesson, (*sorted(split, reverse=True), 1))
        return splits

    def cut_to_fit(self, splits: Splits, compiled: CompiledProblem) -> Splits:
        """`splits` with the cuts needed for meetings to take their pins and fit each person's days."""
        meetings, of_lesson = compiled.encoder.meetings, compiled.encoder.of["lessons"]
        free = [lesson for lesson in self.problem.lessons if lesson.pins and self.is_free(lesson)]
        shared = share_pins(compiled) if free else {}
        cuts = []
        for lesson in free:
            own = [meetings[m] for m in of_lesson[lesson.id]]
            if lesson.id not in shared and sum([m.length == 1 for m in own]) < len(lesson.pins):
                cuts.append(max(own, key=lambda meeting: meeting.length))

        def reluctance(m: int) -> tuple[object, ...]:
            """A sort key for what to cut: unplaced meetings first, then long lessons with a spare day."""
            lesson = meetings[m].lesson
            again = sum([cut.lesson is lesson for cut in cuts])
            crowded = len(of_lesson[lesson.id]) + again >= compiled.grid.days
            return compiled.pieces[m].placed, crowded, again, -lesson.periods

        for members, stretches in compiled.untiled:
            changing = {each.id for cut in cuts for each in self._together[cut.lesson.id]}
            if any(meetings[m].lesson.id in changing for m in members):
                continue  # those cuts may be enough
            loose = [m for m in members if self.is_free(meetings[m].lesson)]
            lengths = [meetings[m].length for m in members]
            for length in fewest_cuts(lengths, [meetings[m].length for m in loose], stretches):
                chosen = min((m for m in loose if meetings[m].length == length), key=reluctance)
                loose.remove(chosen)
                cuts.append(meetings[chosen])
        return self.cut(splits, cuts)
