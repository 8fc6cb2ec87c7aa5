"""Runs translatable functions on a set of records: as plain Python at first, and translated once that pays.

Both give the same results, so the change can come at any call. After it the live data is in the host's
memory, and Python's objects keep the values that they had, unless they are fetched.
"""

from array import array
from collections.abc import Callable, Sequence
from time import perf_counter
from typing import ClassVar, TypeVar
from weakref import ReferenceType, ref

from .hosts import RUNTIME, Host
from .image import image_of
from .program import HEAP_END, WORD, Program, Untranslatable, family_of, name_of

R = TypeVar("R")

_PLAIN_STEPS = 20  # between looks at the clock


class Machine:
    # The host's memory holds one machine's data at a time. The others keep theirs in `_image`.
    _resident: ClassVar["ReferenceType[Machine] | None"] = None

    def __init__(
        self,
        records: Sequence[object],
        lists: Sequence[list[int]],
        image_seconds: float,
        *,
        fits: bool = True,
    ) -> None:
        """`records` and `lists` are those that Python will name. The records must lead to the lists.

        It stays plain for `image_seconds`, about what laying the records out will take, in case the work
        is done by then. Unless the numbers are sure to fit in 64 bits (`fits`), it always does.
        """
        self._records, self._lists = records, lists
        self._seconds_left, self._fits = image_seconds, fits
        self._addresses: dict[int, int] = {}
        self._image: bytes | memoryview = b""

    @property
    def translated(self) -> bool:
        return bool(self._addresses)

    def call(self, function: Callable[[R, int], int], record: R, argument: int) -> int:
        """The function's result. It and the argument must be less than 2**53 in size."""
        self._translate_if_it_pays(0.0)
        if not self.translated:
            began = perf_counter()
            result = function(record, argument)
            self._translate_if_it_pays(perf_counter() - began)
            return result
        with RUNTIME.lock:
            host, program = self._enter()
            return int(
                host.run(program.functions[name_of(function)][0], self._addresses[id(record)], argument)
            )

    def run(self, function: Callable[[R, int], int], record: R, steps: int) -> int:
        """Like `call`, for a function that takes up to so many steps and returns how many it took."""
        done = 0
        while done < steps:
            asked = steps - done if self.translated else min(steps - done, _PLAIN_STEPS)
            done += (taken := self.call(function, record, asked))
            if taken < asked:
                break
        return done

    def fetch(self, *things: object) -> None:
        """Brings these lists, and the whole numbers in these records, up to date."""
        with RUNTIME.lock:
            for thing in things if self.translated else ():
                host, program = self._enter()
                address = self._addresses[id(thing)]
                if isinstance(thing, list):
                    thing[:] = array("q", host.read(address + WORD, WORD * len(thing)))
                    continue
                fields = program.records[family_of(type(thing))]
                values = array("q", host.read(address, WORD * len(fields)))
                for (name, shape), value in zip(fields, values, strict=True):
                    if shape == "int":
                        setattr(thing, name, value)

    def _translate_if_it_pays(self, spent: float) -> None:
        self._seconds_left -= spent
        if self.translated or not self._fits or not RUNTIME.worth_using(spent):
            return
        if RUNTIME.started and self._seconds_left <= 0:
            try:
                self._image, addresses = image_of(self._records, RUNTIME.started[1])
            except Untranslatable:
                self._fits = False
                return
            self._addresses = {id(thing): addresses[id(thing)] for thing in (*self._records, *self._lists)}

    def _enter(self) -> tuple[Host, Program]:
        assert RUNTIME.started
        host = RUNTIME.started[0]
        resident = Machine._resident and Machine._resident()
        if resident is not self:
            if resident:
                resident._image = host.read(0, array("q", host.read(HEAP_END, WORD))[0])
            host.load(self._image)
            self._image, Machine._resident = b"", ref(self)
        return RUNTIME.started
