"""The numbers that steer the search. docs/algorithm.md explains the parts; docs/benchmarks.md measures them.

A change to any of them changes the timetable that a seed gives.
"""

# Placing (ejection_chain.py). A unit's weight is the price of evicting it.
WEIGHT = 1 << 16  # at the start
TROUBLE = WEIGHT * 3 // 100  # added by each eviction
TROUBLE_IN_SLOT = WEIGHT * 7 // 100  # added as well, for that slot alone
FADE_EVERY, FADE = 500, 980  # every so many steps, added weight shrinks to so many thousandths
HOME = 2 * WEIGHT  # what it is worth to be where an earlier timetable had the unit
NOISE = WEIGHT // 2  # so that nearly equal places take turns
TIE_BREAK = 64
FORBIDDEN = WEIGHT << 24
RANDOM_EVERY = 100  # a unit takes a random place once in so many of its returns
FEW_STARTS = 8  # units with fewer are placed first
FREE_PLACES_TRIED = 3
OFFERS_LOOKED_INTO = 12  # the lightest places, for which it looks one move ahead
MOST_STEPPING_ASIDE = 3  # it looks ahead only if no more than this many are evicted
RELIEF = 90  # the percentage of its weight that is waived for a unit with a free place to go to
ROOMS_TRIED = 6

LARGE_SCHOOL = 3000  # meetings; with more, a tab has memory for only one search at a time

# Translating (wasm/machine.py).
IMAGE_SECONDS = 2e-5  # for each unit
PLAIN_SLOWNESS = 40  # a budget of steps is divided by this where the loops cannot be translated

# Looking at the clock (search.py): the fewest steps in between, and the seconds aimed at.
LEAST_BATCH, BATCH_SECONDS = 10, 0.02

# The memos of day counts (lanes.py): entries in all, and for one table as powers of two.
MEMO_ENTRIES, LEAST_MEMO_BITS, MOST_MEMO_BITS = 1 << 17, 6, 11

# Starting again with other teachers or splits (search.py, plan.py, splits.py).
NEARLY_DONE = 0.93  # the share of the meetings that are placed
MOST_PLANS_IF_STUCK = 50
RECUTTING_PLAN = 4  # with every such plan, the repair itself cuts and joins meetings (recutter.py)
RECUT_EVERY = 500  # steps
CUT_SHARE = 0.6  # of new plans, those that only cut the unplaced meetings shorter
HARDEST_SHARE = 0.5  # of the rest, those that vary the hardest lessons and not the unplaced ones
OTHER_TEACHER_SHARE = 0.7  # where either the teacher or the split could change
BALANCING_STEPS = 20_000  # spent on sharing lessons among their possible teachers
MOST_SPLITS = 12  # offered for one lesson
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
        return 500 + 40 * meetings if plans == 1 else 200 + 10 * meetings
    # Starting again is cheap for a small school, and loses much for a large one that is nearly done.
    return (2000 + meetings * meetings // 2 if nearly_done else 200 + 20 * meetings) * plans


# Improving (improve.py, tighten.py).
STAGES, LEAST_STAGE = 200, 500  # a round's temperatures, and the fewest steps at one
EVENING_OUT = 0.02  # the share of a round that ends it with fair moves
FIRST_ROUND, LONGEST_ROUND = (
    20,
    350_000,
)  # steps for each unit; every round is twice as long as the one before
# Temperatures, as shares of the lightest weight, of the heaviest, and of what a careless move costs.
COLD, WARM, HOT = 0.17, 0.12, 0.28
NOTABLE_GAIN = 0.02  # a round that gains a smaller share of the cost is idle
SERIOUS_ROUND = 10_000  # steps for each unit; a shorter round is never counted as idle
IDLE_ROUNDS_TO_SETTLE, IDLE_ROUNDS_TO_GIVE_UP = 2, 6
# A round is the last when the steps that are left would make no more than this many like it.
LAST_ROUND, LAST_ROUND_IF_TIGHTENING = 40, 3
TIGHTENING_FADE, LEAST_TIGHTENING = 0.7, 0.2  # its share of a round shrinks while it mends nothing
EVICTION_STEPS = 5  # an eviction takes about as long as this many annealing steps, and counts so
LEAST_EFFORT = 60  # steps of tightening for one wish
MOVING_PRICE = 3  # for leaving an earlier timetable's start, in the heaviest wish's weight

# Fairness (board.py). A burden is counted in the lightest wish's weight.
HEAVIEST_BURDEN = 1 << 20
UNFAIRNESS_OF_A_CUT = 100  # for each meeting more or fewer than in the usual split

# Spare meetings, for other splits, teachers and weeks (alternatives.py).
MOST_SPARES, MOST_SPARE_PAIRS = 3000, 100_000
SPARES_OF_A_LENGTH = 4
MOST_VARIANTS = 4  # for one lesson, besides the planned one

# Annealing moves, as percentages of those tried (anneal.py, mover.py, kempe.py, variants.py).
SORE_UNITS = 50  # moves of a unit that breaks a soft rule
REVIEW_EVERY = 10  # steps for each unit, after which the sore ones are found again
ROOM_MOVES = 15
KEEPING_ROOMS = 30
SLIDES = 50  # of moves within a day
JOINING_ROOM = 60  # of room moves: to the room of a meeting that a rule ties to it
ALL_TO_ROOM = 30  # and with all such meetings
VARIANT_MOVES = 10
EXCHANGES = 50  # of those
MOST_RECUTS = 50
RECUT_REWARD = 500  # their share grows while more than one in so many changes a split
SHORT_CHAIN, MORE_LINKS = 3, 3  # the most units in a chain: so many, and on average so many more
CUTTING_HEAT = 0.1  # of what a cut costs


def cut_below(weight: int, lightest: int) -> int:
    """The temperature from which meetings may be cut. A dear cut that is made in the heat tends to stay."""
    cut = 3 * weight  # one meeting fewer, and two more
    return 1 << 52 if 0 < cut <= lightest else int(CUTTING_HEAT * max(cut, 3 * lightest))
