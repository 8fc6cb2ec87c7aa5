"""Compile a problem into units, with every rule in its fast form."""

from collections import Counter, defaultdict
from math import floor, log10

from ..model import MUST
from ..rules.encoder import NO_ROOM, Encoder, Owner, Pair, PairTest
from ..rules.grid import NOWHERE, Span
from ..rules.splits import USUAL_SPLIT, departure
from . import tuning
from .choices import domain_of, offer_choices
from .conflict_graph import connect, unshadowed
from .joining import Block, join
from .lanes import TrackMaker
from .links import PairTable, PairTerm
from .room_options import offer_rooms
from .tiling import Tiling
from .tracks import Burden, Track
from .units import Kin, OpenLesson, PairLink, Piece, RoomChoice, Unit, Variant, WatchCost, Watcher

_DIGITS = 10  # of the heaviest weight, as a whole number
_WIDEST_DAY = 60  # rows, so that a day's mask and its neighbours fit in a word


class CompiledProblem:
    def __init__(self, encoder: Encoder) -> None:
        self.encoder = encoder
        self.grid = encoder.grid
        self.fits_in_words = self.grid.width <= _WIDEST_DAY
        weights = [(rule.weight, rule.kind) for rule in encoder.problem.rules if 0 < rule.weight < MUST]
        # These set the temperatures, and so leave out `usual-split`, which most moves do not touch.
        self.weights = sorted({weight for weight, kind in weights if kind != USUAL_SPLIT.name}) or [1.0]
        self.heavy = self.weights[-1] / 2  # wishes from this weight up are worth a long chain of evictions
        self.scale = 10.0 ** (_DIGITS - 1 - floor(log10(max([self.weights[-1], *dict(weights)]))))
        self._spans: dict[tuple[int, int, int], list[Span]] = {}
        self._burdens: dict[str, Burden] = defaultdict(Burden)
        self.units = self._make_units(join(encoder))
        self.pieces = sorted([piece for unit in self.units for piece in unit.pieces], key=lambda p: p.meeting)
        self.open_lessons = self._find_open_lessons()
        connect(encoder, self.pieces, offer_rooms(encoder, self.pieces, self.cost))
        self.soft_pairs: list[list[PairLink]] = []
        offer_choices(encoder, self.units, self._add_links(), self.cost)
        # The long meetings of each person who has enough free periods, but not in runs that fit them.
        self.untiled: list[tuple[list[int], tuple[int, ...]]] = []
        self.tracks = self._add_tracks()
        self._add_watchers()
        self._find_twins()

    def cost(self, weight: float) -> int:
        """A weight as the whole number that the search counts in."""
        return max(1, round(weight * self.scale)) if weight else 0

    @property
    def fixed_cost(self) -> float:
        """What the splits cost that no move can change."""
        encoder, cost = self.encoder, 0.0
        for name, weight in encoder.split_weights.items():
            own = [self.pieces[m] for m in encoder.of["lessons"][name]]
            if not own[0].unit.variant:
                cost += weight * departure(
                    encoder.problem.lesson_by_id[name], [piece.length for piece in own]
                )
        return cost

    def _spans_at(self, whole: int, offset: int, length: int) -> list[Span]:
        """By the start of a unit that is `whole` periods long, the span of a meeting within it."""
        if (key := (whole, offset, length)) not in self._spans:
            by_position = {span.position: span for span in self.grid.spans(length).values()}
            spans = self._spans[key] = [NOWHERE] * max(1, self.grid.size)
            for start, span in self.grid.spans(whole).items():
                spans[start] = by_position[span.position + offset]
        return self._spans[key]

    def _make_units(self, blocks: list[Block]) -> list[Unit]:
        meetings, grid = self.encoder.meetings, self.grid
        roomless = RoomChoice(NO_ROOM, NO_ROOM, 0, [], (0,) * grid.days)
        options, nowhere, free, kin = [roomless], domain_of([], grid), [0] * grid.size, Kin()
        units = []
        for index, block in enumerate(blocks):
            whole = max([offset + meetings[m].length for m, offset in block.items()])
            periods = sum([meetings[m].length or 1 for m in block])
            active = min(block) < self.encoder.planned
            unit = Unit(index, whole, periods, active, self._spans_at(whole, 0, whole), nowhere, free, kin)
            for m, offset in block.items():
                length = meetings[m].length
                at = self._spans_at(whole, offset, length)
                unit.pieces.append(
                    Piece(
                        m, NOWHERE, NO_ROOM, unit, length, offset, at, options, roomless, roomless, roomless
                    )
                )
            unit.burdens = list(
                dict.fromkeys([self._burdens[name] for m in block for name in meetings[m].teachers])
            )
            units.append(unit)
        return units

    def _find_open_lessons(self) -> list[OpenLesson]:
        encoder, lessons = self.encoder, []
        rivals: dict[object, list[Variant]] = defaultdict(list)
        numbers: dict[object, int] = {}
        for name, lesson in {m.lesson.id: m.lesson for m in encoder.meetings[encoder.planned :]}.items():
            by_choice = defaultdict(list)
            for m in encoder.of["lessons"][name]:
                meeting = encoder.meetings[m]
                by_choice[meeting.teachers[len(lesson.teachers) :], meeting.week].append(self.pieces[m].unit)
            planned = next(iter(by_choice.values()))
            counts, lengths = Counter([u.length for u in planned if u.active]), range(lesson.periods + 1)
            found = OpenLesson(
                [counts[length] for length in lengths],
                [lesson.split.count(length) for length in lengths],
                weight := self.cost(encoder.split_weights.get(name, 0)),
                not all(unit.active for unit in planned),
                tuning.cut_below(weight, self.cost(self.weights[0])),
            )
            for index, (choice, units) in enumerate(by_choice.items()):
                variant = Variant(
                    found, index, numbers.setdefault(choice, len(numbers)), rivals[choice], units
                )
                found.variants.append(variant)
                rivals[choice].append(variant)
                for unit in units:
                    unit.variant = variant
            lessons.append(found)
        return lessons

    def _add_links(self) -> dict[Unit, list[Pair]]:
        """Links meetings by their pair rules. Returns the rules whose two meetings are in one unit."""
        inner: dict[Unit, list[Pair]] = defaultdict(list)
        between: dict[tuple[int, int, bool], list[tuple[PairTest, int, int, bool]]] = defaultdict(list)
        for pair in self.encoder.pairs:
            first, second, test, value, weight = pair
            one, other = self.pieces[first].unit, self.pieces[second].unit
            if one is other:
                inner[one].append(pair)
            elif not _never_together(one, other):
                key = min(first, second), max(first, second), weight == MUST
                between[key].append((test, value, 1 if weight == MUST else self.cost(weight), first < second))
        tables: dict[object, PairTable] = {}
        for (first, second, hard), found in between.items():
            terms, links = tuple(dict.fromkeys(found) if hard else found), []
            for own, theirs, turned in ((first, second, False), (second, first, True)):
                piece, partner = self.pieces[own], self.pieces[theirs]
                if (kind := (terms, turned, id(piece.at), partner.length)) not in tables:
                    tables[kind] = PairTable(
                        [
                            PairTerm(test, value, weight, is_first != turned)
                            for test, value, weight, is_first in terms
                        ],
                        piece.at,
                        self.grid,
                    )
                links.append(PairLink(partner, tables[kind], hard, hard))
                piece.links.append(links[-1])
            if not hard:
                self.soft_pairs.append(links)
        return inner

    def _add_tracks(self) -> list[Track]:
        encoder = self.encoder
        tallies = {owner: list(each) for owner, each in encoder.tallies.items()}
        people = {
            tuple(members): encoder.closed.get((kind, name), 0)
            for of in encoder.in_each_week
            for kind in ("classes", "teachers")
            for name, members in of[kind].items()
        }
        for members, closed in people.items():
            long = Owner(tuple([m for m in members if encoder.meetings[m].length > 1]))
            if not long.meetings or any(self.pieces[m].unit.variant for m in members):
                continue
            pieces = unshadowed([self.pieces[m] for m in long.meetings])
            tiling = Tiling(pieces, self.grid)
            if tally := tiling.scrap_tally():
                tallies.setdefault(long, []).append(tally)
            if not tiling.possible:
                load = sum([piece.length for piece in unshadowed([self.pieces[m] for m in members])])
                if load <= self.grid.capacity(self.grid.teaching & ~closed):
                    self.untiled.append(([piece.meeting for piece in pieces], tiling.stretches))
        maker, tracks = TrackMaker(self.grid, self.heavy, self.cost), []
        for owner in {**tallies, **encoder.limits}:
            pieces = unshadowed([self.pieces[m] for m in owner.meetings])
            teachers = encoder.meetings[owner.meetings[0]].teachers
            theirs = [
                name for name in teachers if all(name in encoder.meetings[m].teachers for m in owner.meetings)
            ]
            burden = self._burdens[theirs[0]] if theirs else Burden()
            made = maker.tracks(owner, pieces, tallies.get(owner, ()), encoder.limits.get(owner, ()), burden)
            tracks += made
            for piece in pieces:
                piece.tracks += made
        maker.share_out_memory()
        return tracks

    def _add_watchers(self) -> None:
        for watch in self.encoder.watches:
            members = [self.pieces[m] for m in watch.meetings]
            if watch.rooms:  # such a watch ignores meetings that need no room
                members = [
                    piece for piece in members if any(option.room != NO_ROOM for option in piece.options)
                ]
            watcher = Watcher(
                members,
                watch.breach,
                0 if watch.weight == MUST else self.cost(watch.weight),
                watch.daily,
                watch.rooms,
                watch.by_campus,
                watch.when_whole,
                sum([piece.unit.active for piece in members]),
            )
            watcher.costs = [WatchCost(watcher, day) for day in range(self.grid.days if watch.daily else 1)]
            for piece in members:
                piece.watchers.append(watcher)

    def _find_twins(self) -> None:
        alike: dict[object, Kin] = defaultdict(Kin)
        for unit in self.units:
            linked = [link.other.unit.index for piece in unit.pieces for link in piece.links if link.hard]
            key = (
                unit.domain,
                frozenset([unit.index, *linked]) if linked else None,
                self.encoder.meetings[unit.pieces[0].meeting].lesson.pins,
                *[
                    (id(piece.at), id(piece.options), *piece.resources, *piece.tracks)
                    for piece in unit.pieces
                ],
            )
            # Units that share no resource can be at one time, and so are no twins.
            unit.kin = alike[key if any(piece.resources for piece in unit.pieces) else unit]
            unit.kin.twins.append(unit)


def _never_together(one: Unit, other: Unit) -> bool:
    """Whether two meetings of an open lesson cannot both be in use."""
    if not (one.variant and other.variant and one.variant.lesson is other.variant.lesson):
        return False
    return one.variant is not other.variant or one.length + other.length >= len(one.variant.lesson.usual)
