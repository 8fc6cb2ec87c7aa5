"""The `rules` table, and how its rows change the default wishes."""

from collections import Counter, defaultdict
from dataclasses import replace

from ...model import MUST, Rule, Scope, Slot
from ...rules import KINDS, RuleKind, Trait, default_rules, has
from ...rules.defaults import sparing_ties
from ...rules.describe import describe_times
from ...rules.subjects import same_subject
from ...text import say
from ..cells import as_number, is_nothing, whole_number
from ..notes import CellError, Notes
from ..table import Row
from ..times import is_all
from ..titles import FIELD_TITLES
from ..vocabulary import words
from ..week_slots import Calendar
from ..words import squashed
from .availability import state_outside_the_week
from .rows import at, each_row, state_rows
from .scopes import KIND_NAMES, NOBODY_NAMED, Scopes
from .shifts import settle_shift

_RULE_NEEDS = {
    "value": say("The rule {rule} needs a number under value."),
    "times": say("The rule {rule} needs a day or periods."),
    "rooms": say("The rule {rule} needs rooms."),
    "tag": say("The rule {rule} needs a tag or subject."),
    "other_tag": say("The rule {rule} needs a second tag or subject."),
}
_WRONG_SCOPE = say("The rule {rule} can only be for these: {kinds}.")

_KIND_OF = {squashed(name): kind for kind in KINDS.values() for name in (kind.name, kind.alias)}
_MUST = words("must, hard, wajib, harus")
_OFF = words("off, no, mati, tidak, nonaktif, abaikan")
_PER = dict.fromkeys(words("class, kelas"), "class") | dict.fromkeys(
    words("school, all, sekolah, semua"), "school"
)
_PER_HALF_DAY = words("half day, half days, half, setengah hari")
_HEAVIEST = 1_000_000
_LARGEST_VALUE = 100_000


def kind_named(name: str) -> RuleKind | None:
    return _KIND_OF.get(squashed(name))


def takes_times(kind: RuleKind) -> bool:
    own_terms = (kind.timing or Trait.OWN_ROOM in kind.traits) and "times" not in kind.needs
    return Trait.NARROWED_BY_TIMES in kind.traits or ("classes" in kind.scopes and not own_terms)


def read_rules(rows: list[Row], scopes: Scopes, calendar: Calendar, notes: Notes) -> list[Rule]:
    """The default rules that still apply, then the rows' rules. Rules that are `off` are dropped last."""
    defaults = default_rules(scopes.problem)
    found = each_row(rows, lambda row: _rules_of(row, scopes, calendar, defaults, notes), notes)
    stated = [rule for rules in found for rule in rules]
    alike: dict[object, dict[frozenset[str], list[Rule]]] = defaultdict(lambda: defaultdict(list))
    for rule in stated:
        alike[_subject(rule)][frozenset(rule.scope.names)].append(rule)
    each_alone = {rule.kind for rule in defaults}
    rules = [_without(rule, [each[0] for each in alike[_subject(rule)].values()]) for rule in defaults]
    for rule in stated:
        names = frozenset(rule.scope.names)
        by_names = alike[_subject(rule)] if len(names) > 1 and not notes.exact else {}
        narrower = [other for some, others in by_names.items() if some < names for other in others]
        # For a rule that relates lessons to one another, only an `off` row can exempt some of them.
        relates = rule.scope.kind == "lessons" and rule.kind not in each_alone
        exceptions = [
            other for other in narrower if not other.weight or (not relates and _replaces(other, rule))
        ]
        rules.append(_without(rule, exceptions))
    rules = list(sparing_ties((rule for rule in rules if rule.weight and rule.scope.names), scopes.problem))
    _state_idle(rows, found, rules, defaults, scopes, notes)
    for rule in rules if notes.earlier else ():
        if rule.kind == "spread" and rule.hard and same_subject(rule, scopes.problem):
            notes.revised(
                say(
                    "A class's meetings in one subject must be on different days even when different "
                    "teachers give them."
                ),
                rule.origin,
            )
    return rules


def _state_idle(
    rows: list[Row],
    found: list[list[Rule]],
    kept: list[Rule],
    defaults: tuple[Rule, ...],
    scopes: Scopes,
    notes: Notes,
) -> None:
    """Reports each row that affects no lesson, is wholly replaced by others, or switches nothing off."""
    row_at = {row.origin(): row for row in rows}
    standing = {rule.origin for rule in kept}
    in_force = {
        _subject(rule) for rule in (*defaults, *(rule for rules in found for rule in rules)) if rule.weight
    }
    for rules in found if scopes.complete and not notes.exact else ():
        if not rules or not rules[0].origin:
            continue
        row, first = row_at[rules[0].origin], rules[0]
        if not first.weight:
            if not any(_subject(rule) in in_force for rule in rules):
                state_rows([row], say("the rule is off"), notes)
        elif first.origin not in standing and any(rule.scope.names for rule in rules):
            state_rows([row], say("other rows replace it for everyone whom it names"), notes)
        elif not any(_bears_on_lessons(rule, scopes) for rule in rules):
            notes.ask_unused(
                f"{row['rule']} {row['for']}",
                say(
                    "The rule {rule} finds no lessons to count or compare for “{who}”, so it has no effect.",
                    rule=row["rule"],
                    who=row["for"],
                ),
                row.origin(),
            )


def _bears_on_lessons(rule: Rule, scopes: Scopes) -> bool:
    if rule.scope.kind == "rooms":
        return True
    lessons = (lesson for lesson in scopes.may_have(rule.scope) if lesson.has(rule.tag))
    if compares := KINDS[rule.kind].compares:
        return any(compares([lesson.split for lesson in lessons]))
    return any(lessons)


def _subject(rule: Rule) -> object:
    """A key that is equal for rules that differ only in whom they are for, their value and their weight."""
    return rule.kind, rule.scope.kind, rule.tag, rule.other_tag, rule.times


def _replaces(narrow: Rule, broad: Rule) -> bool:
    """Whether a rule for a few names overrides one for many. A stricter wish does not override a `must`."""
    stricter = narrow.value > broad.value if narrow.kind.startswith("min-") else narrow.value < broad.value
    return not (broad.hard and not narrow.hard and stricter)


def _without(rule: Rule, exceptions: list[Rule]) -> Rule:
    if not exceptions:
        return rule
    taken = {name for exception in exceptions for name in exception.scope.names}
    return replace(
        rule, scope=replace(rule.scope, names=tuple(name for name in rule.scope.names if name not in taken))
    )


def _rules_of(
    row: Row, scopes: Scopes, calendar: Calendar, defaults: tuple[Rule, ...], notes: Notes
) -> list[Rule]:
    kind = kind_named(row["rule"])
    if kind is None:
        from difflib import get_close_matches

        names = [name for kind in KINDS.values() for name in (kind.name, kind.alias)]
        close = get_close_matches(row["rule"].lower()[:60], names, 1, 0)[0]
        notes.fault(
            say("There is no rule called “{text}”. The nearest is “{close}”.", text=row["rule"], close=close),
            row.origin("rule"),
            row["rule"],
        )
        return []
    row["rule"] = kind.name
    usual = [rule for rule in defaults if rule.kind == kind.name]
    rule = _details(row, kind, bool(usual), scopes, calendar, notes)
    with at(row, "for", notes):
        if not row["for"] or is_all(row["for"]):
            found = [[default.scope] for default in usual] or [
                [scopes.everyone(kind.scopes[0])] for _ in kind.scopes[:1] if len(kind.scopes) == 1
            ]
            if not found:
                raise CellError(NOBODY_NAMED)
        else:
            found = [scopes.find(row, "for")]
        if rule.times:
            everyone = [scope for who in found for scope in who]
            rule = replace(
                rule, times=frozenset(settle_shift(sorted(rule.times), row, everyone, calendar, notes))
            )
        by_lesson = any(default.scope.kind == "lessons" for default in usual)
        parts = _by_half_day(rule, row, calendar, notes)
        return [
            each for part in parts for who in found for each in _scoped(part, who, row, by_lesson, scopes)
        ]
    return []


def _mornings(row: Row, calendar: Calendar, notes: Notes) -> frozenset[Slot]:
    """The mornings, for a rule that does not say which periods they are."""
    try:
        mornings = frozenset(calendar.mornings())
    except CellError:
        mornings = frozenset()
    if not 0 < len(mornings) < len(calendar.week.slots):
        raise CellError(
            say(
                "It is not clear when the afternoon begins. Give its first period in the setting "
                "afternoon_from."
            )
        )
    if not calendar.afternoon_from:
        said = say("The morning was taken to be {times}. The setting afternoon_from changes that.")
        notes.guess(said(times=describe_times(mornings, calendar.week)), row.origin())
    return mornings


def _by_half_day(rule: Rule, row: Row, calendar: Calendar, notes: Notes) -> list[Rule]:
    """The rule, or if it is `per` half day, one for the mornings and one for the afternoons."""
    if squashed(row["per"]) not in _PER_HALF_DAY:
        return [rule]
    with at(row, "per", notes):
        if not has(rule, Trait.DAILY):
            raise CellError(
                say("The rule {rule} is not about one day, so it cannot count half days.", rule=rule.kind)
            )
        mornings = _mornings(row, calendar, notes)
        times = frozenset(calendar.week.slots) if rule.times is None else rule.times
        return [replace(rule, times=half) for half in (times & mornings, times - mornings) if half]
    return []


def _details(
    row: Row, kind: RuleKind, has_default: bool, scopes: Scopes, calendar: Calendar, notes: Notes
) -> Rule:
    rule = Rule(kind.name, Scope("lessons", ()), origin=row.origin())
    with at(row, "weight", notes):
        rule = replace(rule, weight=read_weight(row["weight"]))
        row["weight"] = weight_text(rule.weight)

    def given(name: str, text: str) -> bool:
        is_given = bool(text) and (not is_nothing(text) or (name, text) == ("times", "none"))
        if not is_given and name in kind.needs and rule.weight and not has_default:
            raise CellError(_RULE_NEEDS[name](rule=kind.name))
        return is_given

    rooms = row["rooms"] or (row["value"] if "rooms" in kind.needs else "")
    with at(row, "value", notes):
        if "rooms" not in kind.needs and given("value", row["value"]):
            rule = replace(rule, value=min(whole_number(row["value"]), _LARGEST_VALUE))
    with at(row, "rooms", notes):
        if given("rooms", rooms):
            if "rooms" not in kind.needs:
                raise CellError(say("The rule {rule} takes no rooms. Leave this blank.", rule=kind.name))
            rule = replace(rule, rooms=tuple(scopes.school.rooms_meant(rooms)))
    with at(row, "tag", notes):
        if given("tag", row["tag"]):
            rule = replace(rule, tag=scopes.tag(row["tag"]))
    with at(row, "other_tag", notes):
        if given("other_tag", row["other_tag"]):
            rule = replace(rule, other_tag=scopes.tag(row["other_tag"]))
    with at(row, "day" if row["day"] else "periods", notes):
        if Trait.DIVIDES_THE_DAY in kind.traits and not row["periods"]:
            days = calendar.stretches(row.lines("day"), "")
            rule = replace(rule, times=_mornings(row, calendar, notes).intersection(days))
        elif given("times", row["day"] or row["periods"]):
            if not takes_times(kind):
                raise CellError(
                    say(
                        "The rule {rule} is about the whole week. Leave its day and periods blank.",
                        rule=kind.name,
                    )
                )
            touching = Trait.CLOSES in kind.traits
            slots = calendar.stretches(row.lines("day"), row.lines("periods"), touching=touching)
            rule = replace(rule, times=frozenset(slots))
            if not slots and not notes.exact:
                state_outside_the_week(row, calendar, notes)
    with at(row, "per", notes):
        if row["per"] and squashed(row["per"]) not in (*_PER, *_PER_HALF_DAY):
            raise CellError(
                say("“{text}” is not known here. Write class, school or half day.", text=row["per"])
            )
    takes_value = "value" in kind.needs or kind.with_value or ("rooms" in kind.needs and not row["rooms"])
    for name, is_taken in (("value", takes_value), ("other_tag", "other_tag" in kind.needs)):
        if not is_taken and row.given(name):
            _ask_unused(row, name, notes)
    per_day = Counter(slot.day for slot in rule.times or ()).values()
    if kind.name == "max-periods-per-day" and set(per_day) == {rule.value + 1}:
        said = say(
            "If the period that this leaves free is for lunch, use the rule lunch: it is printed, and is "
            "no gap."
        )
        notes.guess(said, row.origin("rule"))
    if not rule.weight and rule.value:
        state_rows([row], say("the rule is off"), notes, "value")
    return rule


def _ask_unused(row: Row, name: str, notes: Notes) -> None:
    message = say(
        "The rule {rule} makes no use of “{text}” under {column} here.",
        rule=row["rule"],
        column=FIELD_TITLES[name],
        text=row[name],
    )
    notes.ask_unused(f"{row['rule']} {name}", message, row.origin(name))


def read_weight(text: str) -> float:
    if not text or squashed(text) in _MUST or text == "100%":
        return MUST
    if squashed(text) in _OFF:
        return 0
    weight = as_number(text)
    if weight is None or weight > _HEAVIEST:
        raise CellError(
            say(
                "“{text}” is not a weight. Write must, off, or a number up to {limit}.",
                text=text,
                limit=_HEAVIEST,
            )
        )
    return int(weight) if weight == int(weight) else weight


def weight_text(weight: float) -> str:
    return "must" if weight == MUST else f"{weight:.10g}" if weight else "off"


def _scoped(rule: Rule, who: list[Scope], row: Row, by_lesson: bool, scopes: Scopes) -> list[Rule]:
    """The rules for the scopes in `who`, or for their lessons if this kind of rule takes only lessons."""
    kind = KINDS[rule.kind]
    rules = []
    lessons = []
    per = _PER.get(squashed(row["per"]))
    for scope_kind in dict.fromkeys(scope.kind for scope in who):
        alike = [scope for scope in who if scope.kind == scope_kind]
        if scope_kind == "rooms" and "rooms" not in kind.scopes:
            raise CellError(_WRONG_SCOPE(rule=kind.name, kinds=[KIND_NAMES[name] for name in kind.scopes]))
        if (scope_kind, per) == ("teachers", "class") and {"teachers", "lessons"} <= set(kind.scopes):
            scopes.notes.revised(
                say("The rule now counts the teacher's lessons in each class apart."), row.origin("per")
            )
            for name in _united(alike).names:
                own = scopes.lessons_of(Scope("teachers", (name,), name), row)
                rules += [replace(rule, scope=share) for share in _shares(own, [], scopes)]
        elif scope_kind != "lessons" and scope_kind in kind.scopes and not by_lesson:
            rules.append(replace(rule, scope=_united(alike)))
            if per and (scope_kind, per) not in (
                ("classes", "class"),
                ("teachers", "school"),
                ("rooms", "school"),
            ):
                _ask_unused(row, "per", scopes.notes)
        elif "lessons" in kind.scopes:
            lessons += [scopes.lessons_of(scope, row) for scope in alike]
        elif any(not scope.label for scope in alike) or len(alike) > 1 or rule.tag:
            raise CellError(_WRONG_SCOPE(rule=kind.name, kinds=[KIND_NAMES[name] for name in kind.scopes]))
        else:  # "no gaps, for Maths" counts each class's Maths
            rules.append(replace(rule, scope=scopes.everyone("classes"), tag=scopes.tag(alike[0].label)))
            if per == "school":
                _ask_unused(row, "per", scopes.notes)
    if lessons:
        taught = all(scope.kind != "teachers" for scope in who)
        per = per or ("class" if kind.per_class and taught else "school")
        shares = _shares(_united(lessons), who, scopes) if per == "class" else [_united(lessons)]
        rules += [replace(rule, scope=share) for share in shares]
    return rules


def _united(scopes: list[Scope]) -> Scope:
    names = tuple(dict.fromkeys(name for scope in scopes for name in scope.names))
    return Scope(
        scopes[0].kind,
        names,
        "; ".join(scope.label for scope in scopes) if all(scope.label for scope in scopes) else "",
    )


def _shares(scope: Scope, who: list[Scope], scopes: Scopes) -> list[Scope]:
    """Splits a scope of lessons into one for each class. Classes with the same lessons share one scope."""
    problem = scopes.problem
    named = problem.groups(name for each in who if each.kind == "classes" for name in each.names)
    by_group: dict[str, list[str]] = {}
    for lesson in scope.names:
        for group in problem.groups(problem.lesson_by_id[lesson].classes) or ("",):
            if not named or group in named:
                by_group.setdefault(group, []).append(lesson)
    shares = {tuple(ids): group for group, ids in reversed(by_group.items())}
    return [
        Scope(
            "lessons",
            ids,
            scope.label
            if len(shares) == 1 and scope.label
            else ", ".join(filter(None, ("" if named else scope.label, group))),
        )
        for ids, group in reversed(shares.items())
    ]
