"""A binary heap of whole numbers, least first. `heapq` is not in the subset."""

from ..wasm import Stack


def push(heap: Stack[int], number: int) -> None:
    at = len(heap)
    heap.append(number)
    while at and heap[at - 1 >> 1] > number:
        heap[at], at = heap[at - 1 >> 1], at - 1 >> 1
    heap[at] = number


def pop_least(heap: Stack[int]) -> int:
    least, number, at = heap[0], heap.pop(), 0
    while (child := 2 * at + 1) < len(heap):
        child += child + 1 < len(heap) and heap[child + 1] < heap[child]
        if heap[child] >= number:
            break
        heap[at], at = heap[child], child
    if heap:
        heap[at] = number
    return least
