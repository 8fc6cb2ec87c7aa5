"""What the rest of the engine may assume about a kind of rule. No other module keeps a list of kinds."""

from enum import Flag, auto


class Trait(Flag):
    NONE = 0

    # A wrong answer to one of these can make a proof wrong, so tests/rules/test_traits.py checks them.
    LESSON_BY_LESSON = auto()  # it can be checked on any subset of its lessons
    NEEDS_EVERY_LESSON = auto()  # taking a lesson away can break it, by leaving a gap or a short day
    NTH_WITH_NTH = auto()  # it pairs each lesson's n-th meeting with the others' n-th
    TELLS_ROOMS_APART = auto()  # two rooms of one size and campus are not the same to it
    PULLS_TOGETHER = auto()  # two meetings must be near each other, or in order, whatever their weeks

    # What its `times` or `rooms` mean.
    CLOSES = auto()  # no period of a meeting may be in its times
    CONFINES = auto()  # every period of a meeting must be in its times
    CONFINES_STARTS = auto()  # the first period of a meeting must be in its times
    ABOUT_SLOTS = CLOSES | CONFINES
    NAMES_TIMES = ABOUT_SLOTS | CONFINES_STARTS
    OWN_ROOM = auto()  # it judges a meeting by its room alone
    NARROWED_BY_TIMES = auto()  # it is for lessons only, yet can count just some slots
    COUNTS_SPAN = auto()
    EXCUSABLE = auto()  # it counts free periods, but not those in which the person is away or at lunch
    EXCUSES_A_GAP = auto()  # one free period in its times is no gap
    DIVIDES_THE_DAY = auto()  # its times are the morning

    # Leaving one of these out costs only speed, or a clearer explanation.
    ANY_ORDER = auto()  # it treats all of a lesson's meetings alike
    PUSHES_APART = auto()
    ON_ONE_DAY = auto()  # it puts its lessons on the same day
    DAYS_APART = auto()  # it puts meetings on different days
    DAY_CEILING = auto()  # an upper limit on one person's days, used by proofs/days.py
    DAY_FLOOR = auto()  # a lower limit, used in the same way
    EARLY_WISH = auto()  # the studies' methods consider it while they fill a timetable in order
    COUNTS_GAPS = auto()
    DAILY = auto()  # it judges each day alone, and so can judge each half of a day
    COUNTS_BREAKS = auto()  # a break changes what it measures, so a FET week without breaks cannot state it
