"""The numbers that steer the search. docs/algorithm.md explains the parts; docs/benchmarks.md measures them.

A change to any of them changes the timetable that a seed gives.
"""

# Placing (ejection_chain.py). A unit's weight is the price of evicting it, and starts at 1.
# These were tuned on a few dozen of the examples that come with FET.
TROUBLE = 0.04  # weight added by each eviction
TROUBLE_IN_SLOT = 0.03  # added as well, for that slot alone
FADE_EVERY, FADE = 500, 0.98  # every so many steps, added weight shrinks to this share
HOME = 2.0  # what it is worth to be where an earlier timetable had the unit
NOISE = 0.5  # so that nearly equal places take turns
RANDOM_EVERY = 100  # a unit takes a random place once in so many of its returns
FEW_STARTS = 8  # units with fewer are placed first
FREE_PLACES_TRIED = 3
OFFERS_LOOKED_INTO = 12  # the lightest places, for which it looks one move ahead
MOST_STEPPING_ASIDE = 3  # it looks ahead only if no more than this many are evicted
RELIEF = 0.9  # the share of its weight that is waived for a unit with a free place to go to
ROOMS_TRIED = 4

# Starting again with other teachers or splits (search.py, plan.py, splits.py).
NEARLY_DONE = 0.93  # the share of the meetings that are placed
MOST_PLANS_IF_STUCK = 50
CUT_SHARE = 0.6  # of new plans, those that only cut the unplaced meetings shorter
HARDEST_SHARE = 0.5  # of the rest, those that vary the hardest lessons and not the unplaced ones
OTHER_TEACHER_SHARE = 0.7  # where either the teacher or the split could change
BALANCING_STEPS = 20_000  # spent on sharing lessons among their possible teachers
MOST_SPLITS = 12  # offered for one lesson
NEARER_SPLITS_TRIED = 3  # for one lesson, once everything fits
OTHER_DUTY_SHARE = 0.4  # where the lesson's teacher has duties
OTHER_WEEK_SHARE = 0.7  # where the lesson's week is open
WEEK_EXCHANGES = 0.5  # of changes of week, those in which another lesson goes the other way

# Sharing duties (roster.py). A teacher's cost is a sum of these; turns count by their square.
ROSTER_FAULT, ROSTER_TURNS_IN_POOL, ROSTER_IDLE_DAY, ROSTER_TURNS = 100_000, 1000, 500, 50
ROSTER_PATIENCE = 15  # trades tried in vain, for each turn
ROSTER_SWAPS = 0.7  # of trades, those in which a turn is given back
ROSTER_TOLERANCE = 5000  # the most that a trade may cost when a lesson finds no place


def patience(meetings: int, plans: int, *, can_vary: bool, nearly_done: bool) -> int:
    """How many steps may pass without a gain before the search starts again."""
    if can_vary:  # the first plan is what teachers would choose themselves, so it gets the longest trial
        return 500 + 40 * meetings if plans == 1 else 200 + 4 * meetings
    # Starting again is cheap for a small school, and loses much for a large one that is nearly done.
    return (2000 + meetings * meetings // 2 if nearly_done else 200 + 20 * meetings) * plans


# Improving (improve.py, tighten.py).
STAGE = 500  # steps at one temperature
FIRST_ROUND = 20  # steps for each unit; every round is twice as long as the one before
# Temperatures, as shares of the lightest weight, of the heaviest, and of what a careless move costs.
COLD, WARM, HOT = 0.16, 0.12, 0.4
NOTABLE_GAIN = 0.02  # a round that gains a smaller share of the cost is idle
IDLE_ROUNDS_TO_SETTLE, IDLE_ROUNDS_TO_GIVE_UP = 2, 6
# A round is the last when the steps that are left would make no more than this many like it.
LAST_ROUND, LAST_ROUND_IF_TIGHTENING = 20, 3
TIGHTENING_FADE, LEAST_TIGHTENING = 0.7, 0.2  # its share of a round shrinks while it mends nothing
EVICTION_STEPS = 5  # an eviction takes about as long as this many annealing steps, and counts so
LEAST_EFFORT = 60  # steps of tightening for one wish
MOVING_PRICE = 3  # for leaving an earlier timetable's start, in the heaviest wish's weight

# Annealing moves, as shares of those tried (anneal.py, mover.py, kempe.py).
SORE_UNITS = 0.5  # moves of a unit that breaks a soft rule
ROOM_MOVES = 0.15
KEEPING_ROOMS = 0.5
SLIDES = 0.5  # of moves within a day
JOINING_ROOM = 0.6  # of room moves: to the room of a meeting that a rule ties to it
ALL_TO_ROOM = 0.3  # and with all such meetings
LONGEST_CHAIN = 18
