/** The timetable as browser/board.py describes it, and the words for its parts. */
import { msg, plural, t } from "../i18n.js";

/** @typedef {"classes" | "teachers" | "rooms"} Kind */
/**
 * @typedef {object} Period
 * @property {string} label
 * @property {string} clock
 * @property {string} activity
 * @property {string | null} bell The name of its bell schedule, on a day that has several.
 * @property {[number, number]} minutes Its start and end, on such a day.
 */
/** @typedef {{name: string, periods: Period[]}} Day */
/** @typedef {{day: number, period: number}} Slot */
/**
 * @typedef {object} Owner
 * @property {string} name
 * @property {string} home
 * @property {number[]} meetings
 * @property {[number, number][]} closed
 * @property {string[]} bells The bell schedules that its grid shows.
 * @property {[number, number][][]} lunches In all weeks together, and then in each.
 */
/** @typedef {{labels: string[], rows: number[][]}} Layout Labels are empty if the days do not line up. */
/**
 * @typedef {object} Meeting
 * @property {string} id
 * @property {string} subject
 * @property {string[]} teachers
 * @property {string[]} classes
 * @property {string} room
 * @property {number[]} weeks Of the cycle; empty for every week.
 * @property {string} weeksName
 * @property {number} length 0 for a duty in a break.
 * @property {number} day -1 if it is not placed.
 * @property {[number, number][]} stretches Each a first period and the one after the last. Breaks divide them.
 * @property {string} clock
 * @property {boolean} pinned By hand.
 * @property {boolean} fixed Pinned in the data.
 * @property {boolean} broken
 * @property {boolean} changed Since the timetable was handed out.
 */
/**
 * @typedef {object} Sheet
 * @property {Record<string, Layout>} layouts By bell schedule.
 * @property {string[]} cycle The weeks' names.
 * @property {Day[]} days
 * @property {Record<string, {fill: string, edge: string}>} colours
 * @property {Record<string, string>} subjectCodes
 * @property {Record<string, string>} teacherCodes
 * @property {Meeting[]} meetings
 * @property {Record<Kind, string[]>} everybody
 * @property {Record<Kind, Owner[]>} owners Those who have a week to show.
 */

/** @type {readonly Kind[]} */
export const KINDS = ["classes", "teachers", "rooms"];
export const PLURAL = { classes: msg("Classes"), teachers: msg("Teachers"), rooms: msg("Rooms") };
export const SINGULAR = { classes: msg("Class"), teachers: msg("Teacher"), rooms: msg("Room") };

/** @type {WeakMap<object, Promise<Sheet>>} */
const sheets = new WeakMap();

/**
 * Asked for once for each version of the project, however many panels draw from it.
 * @param {import("../app.js").App} app
 * @returns {Promise<Sheet | null>}
 */
export async function sheetOf(app) {
  const { view } = app;
  if (!view?.status) return null;
  if (!sheets.has(view)) sheets.set(view, app.call("board.sheet"));
  return (await sheets.get(view)) ?? null;
}

/**
 * The positions of a day's teaching periods.
 * @param {Day} day
 */
export function taught(day) {
  return day.periods.flatMap(({ activity }, period) => (activity ? [] : [period]));
}

/**
 * Whether a period belongs in someone's grid.
 * @param {Owner} owner
 * @param {Period} period
 */
export function rings({ bells }, { bell }) {
  return bell === null || bells.includes(bell);
}

/**
 * Someone's meetings and lunches in one week of the cycle, or in all if it is -1.
 * @param {Sheet} sheet
 * @param {Owner} owner
 * @param {number} week
 * @returns {Owner}
 */
export function inWeek(sheet, owner, week) {
  if (week < 0) return owner;
  const meetings = owner.meetings.filter((number) => isIn(sheet.meetings[number], week));
  return { ...owner, meetings, lunches: [owner.lunches[week + 1]] };
}

/**
 * @param {Meeting} meeting
 * @param {number} week
 */
export function isIn({ weeks }, week) {
  return week < 0 || !weeks.length || weeks.includes(week);
}

/**
 * @param {Sheet} sheet
 * @param {Slot} slot
 */
export function slotName(sheet, { day, period }) {
  const { name, periods } = sheet.days[day];
  const { label, activity } = periods[period];
  return activity ? `${name}, ${activity}` : t("{day} period {period}", { day: name, period: label });
}

/** @param {Meeting} meeting */
export function lessonName({ subject, classes }) {
  return classes.length ? t("{subject} for {classes}", { subject, classes: classes.join(" + ") }) : subject;
}

/**
 * Who teaches it, when and where.
 * @param {Sheet} sheet
 * @param {Meeting} meeting
 */
export function particulars(sheet, meeting) {
  const { day, stretches, teachers, length, clock, room, weeksName } = meeting;
  const when = day < 0 ? t("not placed") : slotName(sheet, { day, period: stretches[0][0] });
  const periods = length > 0 && t(plural("{n} period", "{n} periods"), { n: length });
  return [teachers.join("; "), when, weeksName, periods, clock, room].filter(Boolean).join(" · ");
}
