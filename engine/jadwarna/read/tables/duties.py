"""The `duties` table. Each turn of a duty becomes a pinned lesson with no class and a pool of teachers."""

from itertools import groupby

from ...model import Lesson, Pin, Slot, default_split
from ...text import say
from .. import limits
from ..cells import items, whole_number
from ..notes import CellError, Notes
from ..table import Row
from ..times import is_all
from ..week_slots import Calendar
from ..words import squashed
from .lists import TOO_FEW_IN_POOL
from .rows import at, each_row
from .school import School
from .weeks import WeekCycle

Turn = tuple[Slot, int]  # a start and a length, which is 0 in a break

_LONGEST_TURN = 3  # where the periods are not given
_EVERYBODY = ("allteachers", "semuaguru", "semuadosen")


def read_duties(
    rows: list[Row], school: School, calendar: Calendar, cycle: WeekCycle, notes: Notes
) -> list[Lesson]:
    def turns_of(row: Row) -> list[Lesson]:
        pool, needed, turns = tuple[str, ...](), 1, list[Turn]()
        with at(row, "duty", notes):
            if not row["duty"]:
                raise CellError(say("The duty has no name. Write one, such as Piket."))
            if not any(row[name] for name in ("day", "periods", "teachers", "needed")):
                raise CellError(
                    say("This row has only a name. Give the duty a day or teachers, or delete the row.")
                )
        with at(row, "teachers", notes):
            pool = _pool(row.lines("teachers"), school)
        with at(row, "needed", notes):
            needed = whole_number(row["needed"]) if row.given("needed") else 1
            if pool and not 0 < needed <= len(pool):
                raise CellError(TOO_FEW_IN_POOL(needed=needed, n=len(pool)))
        with at(row, "day", notes):
            days = calendar.days(row["day"] or "all")
            if not days:
                raise CellError(say("The week has no such day."))
            with at(row, "periods", notes):
                turns = _turns(days, row.lines("periods"), calendar)
        sure, choices = (pool, ()) if needed == len(pool) else ((), pool)
        return [
            cycle.applied(
                Lesson(
                    "",
                    row["duty"],
                    sure,
                    (),
                    (length,),
                    teacher_choices=choices,
                    pins=(Pin(*start),),
                    origin=row.origin(),
                    choose=needed if choices else 1,
                    duty=True,
                ),
                row,
            )
            for start, length in turns
        ]

    duties = [duty for turns in each_row(rows, turns_of, notes) for duty in turns]
    if len(duties) > limits.MEETINGS:
        raise rows[0].sheet.refusal(limits.TOO_MANY_MEETINGS)
    return duties


def _pool(text: str, school: School) -> tuple[str, ...]:
    if not text or is_all(text) or squashed(text) in _EVERYBODY:
        if not school.teachers:
            raise CellError(say("There are no teachers to share this duty."))
        return tuple(school.teachers)

    def find(name: str) -> str | None:
        return school.names["teachers"].find(school.meant("teachers", name))

    pool = []
    for item in items(text, "|;\n"):
        for name in [item] if find(item) else items(item):
            if not (found := find(name)):
                said = say(
                    "There is no teacher called “{text}”. Correct it, or add the name to the teachers."
                )
                raise CellError(said(text=name), name)
            pool.append(found)
    return tuple(dict.fromkeys(pool))


def _turns(days: list[int], text: str, calendar: Calendar) -> list[Turn]:
    """A turn for each stretch or break that is listed. With none, the day is cut into short turns."""
    week, turns = calendar.week, list[Turn]()
    if not text or is_all(text):
        for run in (
            run for day in days for run in _runs(calendar.slots([day], ""), calendar, over_breaks=False)
        ):
            for length in default_split(len(run), _LONGEST_TURN):
                turns.append((run[0], length))
                run = run[length:]
        return turns
    for item in items(text, ",;|\n"):
        if pauses := [slot for day in days for slot in calendar.breaks(day, item)]:
            # Shifts that have their break at the same time need one turn between them.
            at_one_time = {
                (slot.day, week.period(slot).start or slot, week.period(slot).end): slot for slot in pauses
            }
            turns += [(slot, 0) for slot in at_one_time.values()]
        elif runs := [run for day in days for run in _runs(calendar.slots([day], item), calendar)]:
            turns += [(run[0], len(run)) for run in runs]
        else:
            raise CellError(say("“{text}” is no period and no break of these days.", text=item))
    return list(dict.fromkeys(turns))


def _runs(slots: list[Slot], calendar: Calendar, *, over_breaks: bool = True) -> list[list[Slot]]:
    """A day's slots as unbroken runs. Of bell schedules that overlap, only the first is taken."""
    week, runs, until = calendar.week, list[list[Slot]](), 0
    for _, grouped in groupby(slots, lambda slot: week.days[slot.day].bell_of(slot.period)):
        own = list(grouped)
        if (week.period(own[0]).start or 0) < until:
            continue
        until = week.period(own[-1]).end or 0
        for slot in own:
            last = runs[-1][-1] if runs else None
            if (
                last
                and week.cover(last, 2)[-1:] == (slot,)
                and (over_breaks or slot.period == last.period + 1)
            ):
                runs[-1].append(slot)
            else:
                runs.append([slot])
    return runs
