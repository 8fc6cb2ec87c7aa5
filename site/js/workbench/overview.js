/** The whole school at once: a row for each class, teacher or room, and a column for each period. */
import { h } from "../dom.js";
import { rings, taught } from "./sheet.js";
import { shareLanes, shortLines, tile } from "./tile.js";

const LINE_PIXELS = 16;
const MOST_LANES = 8;
const LONGEST_LABEL = 3;

/**
 * @param {import("./sheet.js").Sheet} sheet
 * @param {import("./sheet.js").Kind} kind
 * @param {import("./sheet.js").Owner[]} owners
 * @param {(name: string) => void} open Shows one row's week.
 * @returns {import("./week.js").Grid}
 */
export function overviewGrid(sheet, kind, owners, open) {
  // If everybody keeps to one bell schedule, the schedules can share their columns.
  const overlaid = owners.every(({ bells }) => bells.length === 1);
  let next = 2;
  const columns = sheet.days.map((day) => {
    const first = next;
    /** @type {Map<string | null, number>} */
    const reached = new Map();
    const places = taught(day).map((period) => {
      const bell = overlaid ? day.periods[period].bell : null;
      const column = reached.get(bell) ?? first;
      reached.set(bell, column + 1);
      next = Math.max(next, column + 1);
      return /** @type {[number, number]} */ ([period, column]);
    });
    return new Map(places);
  });
  /** @type {(owner: number, day: number, period: number, length?: number) => string} */
  const area = (owner, day, period, length = 1) =>
    `${owner + 3} / ${columns[day].get(period)} / span 1 / span ${length}`;

  const heads = sheet.days.map(({ name, periods }, day) => {
    const own = [...columns[day]].filter(
      ([, column], at, all) => all.findIndex((one) => one[1] === column) === at,
    );
    if (!own.length) return null;
    const across = `${own[0][1]} / span ${own.length}`;
    return [
      h("div.grid-day", { style: { gridRow: 1, gridColumn: across } }, name),
      h("div.grid-band", { style: { gridRow: `2 / span ${owners.length + 1}`, gridColumn: across } }),
      own.map(([period, column], n) => {
        const { label, clock, bell } = periods[period];
        const shared = overlaid && bell !== null;
        const attributes = { style: { gridArea: `2 / ${column}` }, title: shared ? "" : `${label} ${clock}` };
        const short = bell === null ? label : label.replace(`${bell} `, "");
        return h("div.grid-period", attributes, shared || short.length > LONGEST_LABEL ? n + 1 : short);
      }),
    ];
  });

  /** @type {string[]} */
  const heights = [];
  const rows = owners.map(({ name, meetings, closed }, owner) => {
    const placed = meetings
      .map((number) => sheet.meetings[number])
      .filter(({ day, length }) => day >= 0 && length > 0);
    const pieces = placed.map((meeting) => {
      const { id, day, stretches, length } = meeting;
      const element = tile(sheet, meeting, shortLines(sheet, meeting, kind), `${id}:0`);
      element.style.gridArea = area(owner, day, stretches[0][0], length);
      element.dataset.span = `${length}`;
      return { element, day, first: stretches[0][0], end: stretches[stretches.length - 1][1] };
    });
    const lanes = Math.min(shareLanes(pieces), MOST_LANES);
    heights.push(`${Math.max(2, lanes) * LINE_PIXELS}px`);
    const style = { gridArea: `${owner + 3} / 1` };
    return [
      h(
        "button.grid-head",
        { type: "button", tabindex: -1, title: name, style, onclick: () => open(name) },
        name,
      ),
      closed
        .filter(
          ([day, period]) =>
            columns[day].has(period) && (!overlaid || rings(owners[owner], sheet.days[day].periods[period])),
        )
        .map(([day, period]) => h("div.grid-slot.closed", { style: { gridArea: area(owner, day, period) } })),
      pieces.map((piece) => piece.element),
    ];
  });

  const letters = Math.max(0, ...Object.values(sheet.subjectCodes).map((code) => code.length));
  const style = {
    "--columns": next - 2,
    "--letters": letters,
    gridTemplateRows: `auto auto ${heights.join(" ")}`,
  };
  return { element: h("div.grid.overview", { style }, heads, rows), owners, area };
}
