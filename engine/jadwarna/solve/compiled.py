"""Compile a problem into units: the conflict graph as bit masks, and every rule in its fast form."""

from collections import defaultdict
from collections.abc import Sequence

from ..bits import bits
from ..model import MUST
from ..rules.encoder import NO_ROOM, Encoder, Owner
from ..rules.grid import Span
from ..rules.splits import USUAL_SPLIT
from .choices import offer_choices
from .conflict_graph import connect
from .joining import join, parallel_partners
from .links import Bans, PairTerm, Prices
from .tiling import Tiling
from .tracks import Track
from .units import Need, Unit, Watcher
from .venues import Venues


class CompiledProblem:
    def __init__(self, encoder: Encoder) -> None:
        self.encoder = encoder
        self.grid = encoder.grid
        # No move changes the cost of `usual-split`.
        wishes = [rule for rule in encoder.problem.rules if rule.kind != USUAL_SPLIT.name]
        self.weights = sorted({rule.weight for rule in wishes if 0 < rule.weight < MUST}) or [1.0]
        self.heavy = self.weights[-1] / 2  # wishes from this weight up are worth a long chain of evictions
        self._partners = parallel_partners(encoder)
        self.units: list[Unit] = []
        for index, joined in enumerate(join(encoder, self._partners)):
            length = encoder.meetings[joined[0]].length
            self.units.append(Unit(index, joined, length, 1 << index, (length or 1) * len(joined)))
        unit_of = {m: unit for unit in self.units for m in unit.meetings}
        self.unit_of = [unit_of[m] for m in range(len(encoder.meetings))]
        self.venues = Venues(encoder)
        self.closed_rooms = self.venues.closed()
        self._need_of = self._add_needs()
        self.clique_count = connect(encoder, self.units, self.unit_of, self._partners, self.venues)
        offer_choices(encoder, self.units, self._add_links(), self.closed_during)
        # The long meetings of each person who has enough free periods, but not in runs that fit them.
        self.untiled: list[tuple[list[int], tuple[int, ...]]] = []
        self.tracks = self._add_tracks()
        self.watchers = self._add_watchers()
        self._find_twins()

    def _add_needs(self) -> dict[int, Need]:
        encoder, room_of = self.encoder, self.venues.room_of
        seats = [encoder.rooms[room].capacity for room in room_of[:-1]]
        needs = {}
        demand = [0.0] * len(encoder.rooms)
        for m in sorted({*encoder.required_rooms, *encoder.wished_rooms}):
            students = encoder.meetings[m].lesson.students
            allowed = encoder.required_rooms[m] if m in encoder.required_rooms else encoder.wished_rooms[m]
            rooms = [
                venue
                for room in reversed(bits(allowed))
                if encoder.rooms[room].seats >= students
                for venue in self.venues.of(room, m)
            ]
            for room in rooms:
                demand[room_of[room]] += encoder.meetings[m].length / len(rooms)
            if m not in encoder.required_rooms:
                rooms.append(NO_ROOM)
            prices = dict.fromkeys(rooms, 0.0)
            for price in encoder.room_prices.get(m, ()):
                prices = {room: prices[room] + price(room_of[room]) for room in rooms}
            needs[m] = Need(m, {room: price for room, price in prices.items() if price != MUST})
        for m, need in needs.items():
            rank = {
                room: (need.prices[room], demand[room_of[room]], seats[room] or 0, room)
                for room in need.order
            }
            need.order.sort(key=rank.__getitem__)
            self.unit_of[m].needs.append(need)
        for unit in self.units:
            unit.needs.sort(key=lambda need: (not need.required, len(need.order)))
        return needs

    def _add_links(self) -> dict[Unit, list[PairTerm]]:
        """Link units by their pair rules. Returns the rules whose two meetings are in one unit."""
        own_terms: dict[Unit, list[PairTerm]] = defaultdict(list)
        between: dict[tuple[Unit, Unit, bool], list[PairTerm]] = defaultdict(list)
        for first, second, test, value, weight in self.encoder.pairs:
            a, b = self.unit_of[first], self.unit_of[second]
            if a is b:
                own_terms[a].append((test, value, weight, True))
            else:
                between[a, b, weight == MUST].append((test, value, weight, True))
                between[b, a, weight == MUST].append((test, value, weight, False))
        bans: dict[object, Bans] = {}
        prices: dict[object, Prices] = {}
        for (unit, other, hard), terms in between.items():
            key = (tuple(dict.fromkeys(terms) if hard else terms), unit.length, other.length)
            if hard:
                if key not in bans:
                    bans[key] = Bans(self.grid, *key)
                unit.links.append((other, bans[key]))
            else:
                if key not in prices:
                    prices[key] = Prices(self.grid, *key)
                unit.soft_links.append((other, prices[key]))
        return own_terms

    def closed_during(self, span: Span) -> int:
        closed = 0
        for slot in span.slots:
            closed |= self.closed_rooms[slot]
        return closed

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
            if not long.meetings:
                continue
            tiling = Tiling(self._units_of(long), self.grid)
            if tally := tiling.scrap_tally():
                tallies.setdefault(long, []).append(tally)
            if not tiling.possible:
                load = sum([unit.length for unit in self._units_of(Owner(members))])
                if load <= self.grid.capacity(self.grid.teaching & ~closed):
                    self.untiled.append((list(self._unshadowed(long.meetings)), tiling.stretches))
        tracks = []
        for owner in {**tallies, **encoder.limits}:
            units = self._units_of(owner)
            track = Track(
                owner, units, tallies.get(owner, ()), encoder.limits.get(owner, ()), self.grid, self.heavy
            )
            if track.guards or track.prices.lanes:
                tracks.append(track)
                for unit in units:
                    unit.tracks.append(track)
                    if track.guards:
                        unit.hard_tracks.append(track)
                    if track.prices.lanes:
                        unit.soft_tracks.append(track)
        return tracks

    def _units_of(self, owner: Owner) -> list[Unit]:
        return list(dict.fromkeys([self.unit_of[m] for m in self._unshadowed(owner.meetings)]))

    def _unshadowed(self, members: tuple[int, ...]) -> Sequence[int]:
        """These meetings, keeping only the longest of each set of parallel ones."""
        if not self._partners:
            return members
        rank = {m: (self.encoder.meetings[m].length, m) for m in members}
        return [m for m in members if all(rank.get(p, rank[m]) <= rank[m] for p in self._partners.get(m, ()))]

    def _add_watchers(self) -> list[Watcher]:
        watchers = [Watcher(watch, self.unit_of, self.grid.days) for watch in self.encoder.watches]
        for watcher in watchers:
            if watcher.rooms:  # a watch on rooms ignores meetings that need no room
                watcher.members = [(unit, m) for unit, m in watcher.members if m in self._need_of]
            if watcher.hard and watcher.rooms:
                for _, m in watcher.members:
                    self._need_of[m].watchers.append(watcher)
            for unit in dict.fromkeys(unit for unit, _ in watcher.members):
                (unit.hard_watchers if watcher.hard else unit.soft_watchers).append(watcher)
        return watchers

    def _find_twins(self) -> None:
        alike: dict[object, list[Unit]] = defaultdict(list)
        for unit in self.units:
            linked = sum([other.bit for other, _ in unit.links]) | unit.bit
            rooms = tuple([need.rooms for need in unit.needs])
            key = (
                unit.neighbours | unit.bit,
                id(unit.choices),
                linked if unit.links else 0,
                rooms,
                self.encoder.meetings[unit.meetings[0]].lesson.pins if unit.hard_watchers else (),
                *unit.tracks,
            )
            unit.twins = alike[key]
            unit.twins.append(unit)
