"""Our tables as an Excel workbook, with headers in the user's language."""

import io
from collections.abc import Mapping, Sequence

from ..text import Language, in_context, say
from .formats.values import HINT_AUTHOR, escaped
from .tidy import TextRows
from .titles import FIELD_TITLES, TABLE_TITLES
from .words import table_language

HINTS = {
    "lessons.subject": say("What is taught."),
    "lessons.teacher": say(
        "A; B teach together. A | B lets Jadwarna choose one, and 2 of A | B | C two. Write - for nobody."
    ),
    "lessons.class": say("7A, 7B is a lesson for each. 7A + 7B is one lesson together."),
    "lessons.periods": say("Periods a week, for one class."),
    "lessons.split": say("3+2 is a meeting of three periods and one of two. Blank lets Jadwarna choose."),
    "lessons.room": say(
        "A room, a type of room, R1 | R2 for either, or R1 + R2 for both. Blank is the class's own room."
    ),
    "lessons.credits": say("Used when periods is blank."),
    "lessons.code": say("A short name for the printed sheets."),
    "lessons.students": say("Only if it differs from the class's size."),
    "lessons.tag": say("A word of your own, so that one rule can cover several lessons."),
    "lessons.pin": say("A fixed start, such as Monday 1. Separate several with ;"),
    "lessons.parallel": say(
        "A class's lessons with the same word here run at the same time, with the class divided."
    ),
    "lessons.weeks": say("A, B, odd, even, 1, 3, or any to let Jadwarna choose one. Blank is every week."),
    "lessons.term": say("One term is timetabled at a time. Blank is every term."),
    "week.period": say("Its number. A break needs none."),
    "week.activity": say("Blank for teaching; otherwise the name of a break or ceremony."),
    "week.shift": say(
        "A name, if classes come in shifts or have different bells. Use the same word in Classes and Week."
    ),
    "teachers.code": in_context("of a teacher", "A short name for the printed sheets."),
    "teachers.max_periods": say("The most periods a week."),
    "teachers.teaches": say("Subjects, separated by ; A lesson with no teacher gets one who teaches it."),
    "classes.room": say("Its home room."),
    "classes.part_of": say("The larger class that these pupils also belong to."),
    "classes.shift": say(
        "A name, if classes come in shifts or have different bells. Use the same word in Classes and Week."
    ),
    "rooms.type": say("Such as lab. A room with no type is used for any lesson."),
    "rooms.at_once": say("How many meetings it holds at a time. Blank is one."),
    "duties.periods": say(
        "Such as 1-3, 4-6 for two turns, or a break's name. Blank is all day, in short turns."
    ),
    "duties.teachers": say("Those who share it, separated by | Blank is every teacher."),
    "duties.needed": say("How many are on duty at a time. Blank is one."),
    "calendar.from": say("A date such as 2027-03-08."),
    "calendar.minutes": say("How long a period lasts on these dates. Blank for a holiday."),
    "calendar.first_bell": say("When the day starts on these dates, if not as usual."),
    "availability.who": say("A teacher, class, room, subject or tag."),
    "availability.day": say("A day, a range such as Monday-Wednesday, or all."),
    "availability.periods": say("Such as 1-3, 5 or 07:00-09:00. Blank is all day."),
    "availability.status": say("unavailable and only must hold. avoid and prefer are wishes."),
    "rules.rule": say("Rules are easier to add on the Jadwarna page, as sentences."),
    "rules.for": say("all teachers, all classes, all lessons, or a name, subject or tag."),
    "rules.weight": say("must, off, or a number: the larger, the stronger the wish."),
    "rules.periods": say("Such as 1-3, 5 or 07:00-09:00. Blank is all day."),
}

_COUNTS = ("periods", "students", "capacity", "max_periods")


def workbook(tables: Mapping[str, TextRows], lang: Language, notes: Sequence[str] = ()) -> bytes:
    """The tables as an .xlsx file. All but counts are text cells, so Excel makes no dates or formulas."""
    from openpyxl import Workbook
    from openpyxl.comments import Comment
    from openpyxl.styles import Alignment, Font, PatternFill
    from openpyxl.utils import get_column_letter

    book = Workbook()
    book.remove(book.worksheets[0])
    if notes:
        page = book.create_sheet(say("Read me").text(table_language(lang)))
        page.column_dimensions["A"].width = 110
        for row, note in enumerate(notes, 1):
            cell = page.cell(row, 1, note)
            cell.alignment, cell.font = (
                Alignment(wrap_text=True, vertical="top"),
                Font(bold=row == 1, size=14 if row == 1 else 11),
            )
    for kind, (header, *rows) in tables.items():
        page = book.create_sheet(TABLE_TITLES[kind].text(table_language(lang)))
        page.freeze_panes = "A2"
        for column, name in enumerate(header, 1):
            title = page.cell(1, column, FIELD_TITLES[name].text(table_language(lang)))
            title.font, title.fill = Font(bold=True, color="FFFFFF"), PatternFill("solid", fgColor="2450A4")
            if hint := HINTS.get(f"{kind}.{name}"):
                title.comment = Comment(hint.text(lang), HINT_AUTHOR, height=120, width=320)
            counts = name in _COUNTS and kind not in ("availability", "rules")
            texts = [row[column - 1] for row in rows]
            dimensions = page.column_dimensions[get_column_letter(column)]
            dimensions.width = min(max([12, len(str(title.value)), *map(len, texts)]) + 3, 50)
            dimensions.number_format = "General" if counts else "@"
            for row, text in enumerate(texts, 2):
                if counts and text.isdecimal():
                    page.cell(row, column, int(text))
                elif text:
                    cell = page.cell(row, column, escaped(text))
                    cell.data_type, cell.number_format = "s", "@"
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()
