"""A timetable as a solution in an XHSTT archive."""

from collections.abc import Mapping
from datetime import date
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from ..model import Slot, Timetable


def solution_xml(instance: str, slots: Mapping[str, Slot], timetable: Timetable) -> bytes:
    """`instance` is the instance's id, and `slots` has the ids of its times."""
    times = {slot: name for name, slot in slots.items()}
    archive = Element("HighSchoolTimetableArchive")
    group = SubElement(SubElement(archive, "SolutionGroups"), "SolutionGroup", Id="Jadwarna")
    about = SubElement(group, "MetaData")
    for tag, text in (("Contributor", "Jadwarna"), ("Date", str(date.today())), ("Description", instance)):
        SubElement(about, tag).text = text
    events = SubElement(SubElement(group, "Solution", Reference=instance), "Events")
    for meeting in timetable.meetings:
        event = SubElement(events, "Event", Reference=meeting.lesson.id)
        SubElement(event, "Duration").text = str(meeting.length)
        if meeting.start is not None:
            SubElement(event, "Time", Reference=times[meeting.start])
    indent(archive)
    return bytes(tostring(archive, encoding="utf-8", xml_declaration=True))
