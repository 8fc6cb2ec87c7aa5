"""How a lesson is divided into meetings when the school has not said."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import combinations

from ..bits import linked_sets
from ..model import Lesson, Problem, Rule
from ..notice import lesson_name
from ..text import say
from .encoder import Encoder
from .kind import LESSONS, Breach, RuleKind
from .traits import Trait
from .view import View

DIVIDED_OTHERWISE = say("{lesson} is taught as {found}, not {usual}")


def departure(lesson: Lesson, split: Iterable[int]) -> int:
    """How far a split is from the usual one: the number of meetings missing plus the number added.

    From 2+2 it is 3 to 2+1+1, 4 to 3+1 and 6 to 1+1+1+1.
    """
    difference = Counter(lesson.split)
    difference.subtract(split)
    return sum(map(abs, difference.values()))


def splits_of(lesson: Lesson, longest: int, *, ordered: bool = False) -> Iterator[tuple[int, ...]]:
    """Every way to divide a lesson into meetings no longer than `longest`, those with long meetings first.

    A stated split is the only way. With `ordered`, each order of the same lengths is a way of its own.
    """
    lengths = sorted(set(lesson.split)) if lesson.split_stated else range(1, longest + 1)
    begun: list[tuple[int, ...]] = [()]
    while begun:
        split = begun.pop()
        if not (left := lesson.periods - sum(split)):
            yield split or lesson.split
            continue
        for length in lengths:
            spare = not lesson.split_stated or split.count(length) < lesson.split.count(length)
            if spare and length <= left and (ordered or not split or length <= split[-1]):
                begun.append((*split, length))


def cut_alike(one: Lesson, other: Lesson) -> bool:
    """Whether two lessons of a class are parallel and have one unstated split, so that both must change."""
    stated = one.split_stated or other.split_stated
    return bool(one.parallel) and not stated and (one.parallel, one.split) == (other.parallel, other.split)


def split_together(problem: Problem) -> dict[str, list[Lesson]]:
    """For each lesson's id, the lessons that must be divided as it is, through any chain of classes."""
    position = {lesson.id: at for at, lesson in enumerate(problem.lessons)}
    pairs = (two for lessons in problem.parallel_lessons.values() for two in combinations(lessons, 2))
    ties = ((position[one.id], position[other.id]) for one, other in pairs if cut_alike(one, other))
    sets = ([problem.lessons[at] for at in linked] for linked in linked_sets(len(position), ties))
    return {lesson.id: lessons for lessons in sets for lesson in lessons}


def unusual_splits(rule: Rule, view: View) -> Iterator[Breach]:
    for name in dict.fromkeys(rule.scope.names):
        lesson, meetings = view.problem.lesson_by_id[name], view.of["lessons"].get(name, [])
        found = sorted((meeting.length for meeting in meetings), reverse=True)
        # A wrong load, or a stated split that is not kept, is a fault by itself.
        if lesson.has(rule.tag) and not lesson.split_stated and sum(found) == lesson.periods:
            lengths = {*found, *lesson.split}
            if amount := sum(abs(found.count(n) - lesson.split.count(n)) for n in lengths):
                said = DIVIDED_OTHERWISE(
                    lesson=lesson_name(lesson),
                    found="+".join(map(str, found)),
                    usual="+".join(map(str, lesson.split)),
                )
                yield Breach(amount, said, meetings)


def encode_usual_split(rule: Rule, encoder: Encoder) -> None:
    """A hard rule is enforced by the plan instead."""
    for name in () if rule.hard else dict.fromkeys(rule.scope.names):
        planned = any(m < encoder.planned for m in encoder.of["lessons"].get(name, ()))
        if planned and encoder.problem.lesson_by_id[name].has(rule.tag):
            encoder.split_weights[name] += rule.weight


USUAL_SPLIT = RuleKind(
    "usual-split",
    "pembagian-lazim",
    say("{who}: periods are divided into meetings in the usual way"),
    unusual_splits,
    encode_usual_split,
    LESSONS,
    traits=Trait.LESSON_BY_LESSON | Trait.ANY_ORDER,
)

KINDS = (USUAL_SPLIT,)
