"""Sets of small whole numbers, kept as the bits of one integer (a mask)."""

from collections.abc import Iterable, Sequence


def bits(mask: int) -> list[int]:
    """The positions of a mask's ones, lowest first.

    >>> bits(0b1010)
    [1, 3]
    """
    found = []
    while mask:
        top = mask.bit_length() - 1
        found.append(top)
        mask ^= 1 << top
    found.reverse()
    return found


def lowest(mask: int) -> int:
    """The position of a mask's lowest one."""
    return (mask & -mask).bit_length() - 1


def mask_of(positions: Iterable[int]) -> int:
    mask = 0
    for position in positions:
        mask |= 1 << position
    return mask


def union(masks: Iterable[int]) -> int:
    total = 0
    for mask in masks:
        total |= mask
    return total


def linked_sets(count: int, ties: Iterable[Sequence[int]]) -> list[list[int]]:
    """The numbers below `count`, divided into the sets that these ties link."""
    component = [[m] for m in range(count)]
    for tie in ties:
        for m in tie[1:]:
            kept, joined = component[tie[0]], component[m]
            if kept is not joined:
                kept += joined
                for moved in joined:
                    component[moved] = kept
    return [sorted(members) for m, members in enumerate(component) if members[0] == m]
