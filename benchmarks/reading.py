"""Reads real teaching loads and wall charts, and compares the counts with those in reading.csv.

    .venv/bin/python benchmarks/reading.py FOLDER [--part open|sealed] [--answers]

FOLDER has a folder for each source, named owner+repository, with the listed files in `input`. For another
release's figures, put its `engine` folder on PYTHONPATH.
"""

import argparse
import csv
import tempfile
from collections import Counter
from pathlib import Path

from jadwarna import api

SOURCES = Path(__file__).with_suffix(".csv")
VERDICTS = ("right", "wrong, with a question", "refused", "wrong, with no question")


def counts(problem: api.Problem) -> list[tuple[int, ...]]:
    """Lessons, periods, teachers, classes and the busiest teacher's periods.

    Two rows for one subject, class and teacher may be one lesson or two, so both counts are given.
    """
    lessons = problem.lessons
    loads: Counter[str] = Counter()
    for lesson in lessons:
        loads.update(dict.fromkeys(lesson.teachers, lesson.periods))
    teachers = {name for lesson in lessons for name in (*lesson.teachers, *lesson.teacher_choices)}
    classes = {name for lesson in lessons for name in lesson.classes}
    distinct = {(each.subject, frozenset(each.teachers), frozenset(each.classes)) for each in lessons}
    rest = sum(each.periods for each in lessons), len(teachers), len(classes), max(loads.values(), default=0)
    return [(len(lessons), *rest), (len(distinct), *rest)]


def right_counts(source: dict[str, str]) -> list[tuple[int, ...]]:
    """The counts of each reading that a careful person could defend."""
    return [tuple(map(int, reading.split())) for reading in source["counts"].split(" | ")]


def judge(source: dict[str, str], folder: Path, *, answered: bool) -> tuple[str, str]:
    """The verdict on one source, and what was read."""
    with tempfile.TemporaryDirectory() as scratch:
        paths = [folder / source["repository"].replace("/", "+") / "input"]
        if answered and source["answers"]:
            paths.append(Path(scratch, "settings.csv"))
            answers = [answer.split(" = ", 1) for answer in source["answers"].split(" | ")]
            with paths[-1].open("w", encoding="utf-8", newline="") as file:
                csv.writer(file).writerows([("setting", "value"), *answers])
        try:
            problem = api.load(*paths)
        except api.InputError:
            return VERDICTS[2], ""
    found, questions = counts(problem), len(getattr(problem, "questions", ()))
    is_right = not set(found).isdisjoint(right_counts(source))
    return VERDICTS[0 if is_right else 1 if questions else 3], f"{found[0]}, {questions} questions"


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("folder", type=Path)
    parser.add_argument("--part", choices=["open", "sealed"])
    parser.add_argument("--answers", action="store_true", help="with the answers that reading.csv lists")
    args = parser.parse_args()
    tally: Counter[str] = Counter()
    with SOURCES.open(encoding="utf-8") as file:
        for source in csv.DictReader(file):
            if args.part in (None, source["part"]):
                verdict, found = judge(source, args.folder, answered=args.answers)
                tally[verdict] += 1
                print(source["repository"], verdict, found, right_counts(source)[0], sep="\t", flush=True)
    print(*(f"{verdict}: {tally[verdict]} of {tally.total()}" for verdict in VERDICTS), sep="\n")


if __name__ == "__main__":
    main()
