"""Names every element of a FET file that had no effect, and asks about those that might have mattered."""

from collections import Counter, defaultdict

from ...model import Origin
from ...text import Message, plural, say
from ..notes import HARD_LEFT_OUT, Notes, some
from .node import NOT_IN_USE, NOT_NEEDED, NOT_UNDERSTOOD, Node

_STRAY_TEXT = say("“{text}” in {name} is not understood, and is left out.")
SWITCHED_OFF = say("Inactive constraints are left out, as in FET: {constraints}.")
NO_WEIGHT = say("Constraints with a weight of 0% are left out: {constraints}.")
NO_EFFECT = say("These constraints have no effect on any active activity: {constraints}.")

# Tags that can be left unread without making the timetable worse.
_HARMLESS = {
    *("Comments", "Long_Name", "Code", "Printable", "Total_Duration", "Activity_Group_Id"),
    *("Target_Number_of_Hours", "Qualified_Subjects", "Permanently_Locked"),
    *("Category", "Separator", "First_Category_Is_Permanent"),  # for FET's dialog that divides a year
    "Timetable_Generation_Options_List",  # the order of FET's own search
    *("Set_of_Real_Rooms", "Real_Room"),  # a virtual room that is in use has its own question
    "Number",
    *(
        f"Number_of_{counted}"
        for counted in (
            *("Days", "Hours", "Categories", "Activities", "Break_Times", "Not_Available_Times"),
            *("Preferred_Starting_Times", "Preferred_Time_Slots", "Selected_Time_Slots"),
            *("Preferred_Rooms", "Real_Rooms", "Sets_of_Real_Rooms"),
        )
    ),
}
# Each of these reasons gives one warning for the whole file. Other reasons are reported for each tag.
_CERTAIN = (NO_EFFECT, NO_WEIGHT, SWITCHED_OFF, NOT_IN_USE, NOT_NEEDED)


def report_unused(root: Node, notes: Notes, origin: Origin) -> list[str]:
    """Reports the elements that were not used. Returns the paths of those in hard constraints."""
    _note_unread(root)
    certain: dict[Message, list[tuple[str, str]]] = defaultdict(list)
    doubts: Counter[tuple[Message, str, str, bool | None]] = Counter()
    for node, why, text in root.record.unused:
        if why in _CERTAIN:
            certain[why].append((_path(node), text))
        else:
            hard = next((root.record.hard.get(each.element) for each in node.lineage[1:]), None)
            doubts[why, _path(node), text, hard] += 1
    for (why, path, text, hard), n in doubts.items():
        if hard is False:
            wish = (
                plural(
                    "The wish {name} ({n} time) is not understood, and is left out.",
                    "The wish {name} ({n} times) is not understood, and is left out.",
                )
                if why == NOT_UNDERSTOOD
                else why
            )
            notes.guess(wish(name=path, n=n, text=text), origin, path)
        else:
            rule = HARD_LEFT_OUT if hard and why == NOT_UNDERSTOOD else why
            notes.ask_unused(f"{path} {text}".strip(), rule(name=path, n=n, text=text), origin, path)
    for why in _CERTAIN:
        if paths := Counter(path for path, _ in certain[why]):
            said = why(
                constraints=[
                    plural("{name} ({n} time)", "{name} ({n} times)", name=path, n=n)
                    for path, n in paths.items()
                ],
                tags=list(dict.fromkeys(path.rpartition("/")[2] for path in paths)),
                names=some(text for _, text in certain[why]),
            )
            notes.guess(said, origin, *paths)
    return list(dict.fromkeys(path for _, path, _, hard in doubts if hard))


def _note_unread(node: Node) -> None:
    record, element = node.record, node.element
    for attribute in element.keys():  # noqa: SIM118 (an element is not a dict)
        if node.parent or attribute != "version":
            node.note(_STRAY_TEXT, f"{attribute}={element.get(attribute)}")
    if element not in record.read and (stray := (element.text or "").strip()):
        node.note(_STRAY_TEXT, stray)
    for child in element:
        if child.tail and (stray := child.tail.strip()):
            node.note(_STRAY_TEXT, stray)
        if child in record.skipped:
            continue
        if child in record.read:
            if len(child) or child.keys():
                _note_unread(Node(child, node))
        elif child in record.opened:
            _note_unread(Node(child, node))
        elif child.tag not in _HARMLESS:
            Node(child, node).note(NOT_UNDERSTOOD)
        elif len(child) or (child.text or "").strip():
            Node(child, node).note(NOT_NEEDED)


def _path(node: Node) -> str:
    """An element's path, such as `Activity/Duration`. The section's tag is left out if it adds nothing."""
    tags = [each.tag for each in node.lineage] or [node.tag]
    if tags[0].endswith("_List") and len(tags) > (1 if "Constraints" in tags[0] else 2):
        del tags[0]
    return "/".join(tags)
