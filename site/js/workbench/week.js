/** One class's, teacher's or room's week: days across, periods down. */
import { h } from "../dom.js";
import { t } from "../i18n.js";
import { rings } from "./sheet.js";
import { fullLines, shareLanes, tile } from "./tile.js";

/** @typedef {import("./sheet.js").Sheet} Sheet */
/** @typedef {import("./sheet.js").Owner} Owner */
/**
 * @typedef {object} Grid
 * @property {HTMLElement} element
 * @property {Owner[]} owners
 * @property {(owner: number, day: number, period: number) => string} area A slot's place in the CSS grid.
 */
/**
 * @typedef {object} Ruling How a week is laid on the CSS grid.
 * @property {(day: number, first: number, last?: number) => string} area
 * @property {(period: import("./sheet.js").Period) => string | false} note What an empty slot says.
 * @property {HTMLElement[]} heads
 * @property {Record<string, string | number>} style
 */

/** On a phone the whole week fits if subjects go by their codes. */
export const narrow = matchMedia("(max-width: 560px)");

const PIXELS_A_MINUTE = 1.25;

/**
 * @param {Sheet} sheet
 * @param {import("./sheet.js").Kind} kind
 * @param {Owner} owner
 * @param {boolean} allWeeks
 * @returns {Grid}
 */
export function weekGrid(sheet, kind, owner, allWeeks) {
  const across = owner.bells.length;
  const { area, note, heads, style } = across > 1 ? byTheClock(sheet, owner) : byPeriods(sheet, owner);
  const closed = new Set(owner.closed.map(String));
  const lunches = new Set(owner.lunches[0].map(String));

  const ground = sheet.days.flatMap(({ name, periods }, day) => [
    h("div.grid-day", { style: { gridArea: `1 / ${day * across + 2} / 2 / span ${across}` } }, name),
    periods.map((one, period) => {
      if (!rings(owner, one)) return null;
      const place = { gridArea: area(day, period) };
      if (one.activity) {
        const together = periods.filter(
          (other, at) => rings(owner, other) && area(day, at) === place.gridArea,
        );
        const words = [...new Set(together.map((other) => other.activity))].join(" · ");
        const title = `${words} ${one.clock}`;
        return together[0] === one && h("div.grid-break", { style: place, title }, h("span", words));
      }
      const shut = closed.has(`${day},${period}`);
      const words = lunches.has(`${day},${period}`) ? t("Lunch") : shut ? t("Not available") : note(one);
      return h("div.grid-slot", { style: place, class: shut && "closed" }, words);
    }),
  ]);

  const pieces = owner.meetings.flatMap((number) => {
    const meeting = sheet.meetings[number];
    const lines = fullLines(meeting, kind, owner);
    if (narrow.matches) lines[lines.indexOf(meeting.subject)] = sheet.subjectCodes[meeting.subject];
    if (allWeeks) lines.splice(1, 0, meeting.weeksName);
    return meeting.stretches.map(([first, end], piece) => {
      const element = tile(
        sheet,
        meeting,
        meeting.length ? lines : lines.slice(0, 1),
        `${meeting.id}:${piece}`,
      );
      element.style.gridArea = area(meeting.day, first, end - 1);
      element.dataset.before = `${meeting.stretches.slice(0, piece).reduce((n, [a, b]) => n + b - a, 0)}`;
      element.dataset.span = `${end - first}`;
      return { element, day: meeting.day, first, end };
    });
  });
  shareLanes(pieces);

  const element = h(
    "div.grid.week",
    { style, class: across > 1 && "by-clock" },
    heads,
    ground,
    pieces.map((piece) => piece.element),
  );
  return { element, owners: [owner], area: (_owner, day, period) => area(day, period) };
}

/**
 * A row for each period of one bell schedule.
 * @param {Sheet} sheet
 * @param {Owner} owner
 * @returns {Ruling}
 */
function byPeriods({ days, layouts }, owner) {
  const { labels, rows } = layouts[owner.bells[0]];
  /** @type {Map<number, string>} The times of the rows in which every day has the same. */
  const clocks = new Map();
  for (const [day, { periods }] of days.entries())
    for (const [period, { clock }] of periods.entries()) {
      const row = rows[day][period];
      if (row % 2 > 0) clocks.set(row, (clocks.get(row) ?? clock) === clock ? clock : "");
    }
  // Times beside only a few rows would look like a mistake.
  const timed = [...clocks.values()].every(Boolean);
  const teachingRows = Math.ceil(Math.max(1, ...rows.flat()) / 2);
  return {
    area: (day, first, last = first) => `${rows[day][first] + 2} / ${day + 2} / ${rows[day][last] + 3}`,
    note: ({ label }) => !labels.length && label,
    heads: Array.from({ length: teachingRows }, (_, n) =>
      h(
        "div.grid-head",
        { style: { gridArea: `${2 * n + 3} / 1` } },
        h("strong", labels[n] ?? n + 1),
        h("span", timed && clocks.get(2 * n + 1)),
      ),
    ),
    style: { "--days": days.length, "--rows": teachingRows },
  };
}

/**
 * Rows as tall as the time that they last, and within each day a column for each bell schedule.
 * @param {Sheet} sheet
 * @param {Owner} owner
 * @returns {Ruling}
 */
function byTheClock({ days }, owner) {
  const across = owner.bells.length;
  const shown = days.flatMap(({ periods }) => periods.filter((one) => rings(owner, one)));
  const times = [...new Set(shown.flatMap(({ minutes }) => minutes))].filter(Boolean).sort((a, b) => a - b);
  const line = (/** @type {number} */ minutes) => times.indexOf(minutes) + 2;
  const heights = times.slice(1).map((time, at) => `${(time - times[at]) * PIXELS_A_MINUTE}px`);
  return {
    area(day, first, last = first) {
      const { periods } = days[day];
      const { bell, minutes } = periods[first];
      const column = day * across + 2 + (bell === null ? 0 : owner.bells.indexOf(bell));
      return `${line(minutes[0])} / ${column} / ${line(periods[last].minutes[1])} / span ${bell === null ? across : 1}`;
    },
    note: ({ label, clock }) => `${label}\n${clock}`,
    heads: [],
    style: { "--days": days.length * across, gridTemplateRows: `auto ${heights.join(" ")}` },
  };
}
