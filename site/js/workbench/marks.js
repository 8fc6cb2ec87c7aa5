/** While a meeting is held, each slot says what would happen if the meeting started there. */
import { fill, h } from "../dom.js";
import { msg, t } from "../i18n.js";
import { icon } from "../icons.js";
import { rings, slotName, taught } from "./sheet.js";

/** @typedef {import("./sheet.js").Slot} Slot */
/** @typedef {"here" | "free" | "wish" | "swap" | "taken" | "blocked"} State */
/** @typedef {Slot & {state: State, who: string[], reasons: string[]}} Mark */

/** @type {Record<State, {word: string, sign: string}>} */
export const STATES = {
  here: { word: msg("Here now"), sign: "" },
  free: { word: msg("Free"), sign: "check" },
  wish: { word: msg("Costs a wish"), sign: "info" },
  swap: { word: msg("Swap"), sign: "swap" },
  taken: { word: msg("Taken"), sign: "" },
  blocked: { word: msg("Blocked"), sign: "close" },
};

/** @param {string} text For those who hear the page. */
const unseen = (text) => h("span.visually-hidden", text);

export class Marks {
  /** @type {{element: HTMLElement, slot: Slot, owner: string, mark?: Mark}[]} */
  #targets = [];
  #sheet;
  #meeting;

  /**
   * The targets are there at once, so that a quick drop need not wait for the engine's word.
   * @param {import("./week.js").Grid} grid
   * @param {import("./sheet.js").Sheet} sheet
   * @param {import("./sheet.js").Meeting} meeting
   */
  constructor(grid, sheet, meeting) {
    this.#sheet = sheet;
    this.#meeting = meeting;
    const number = sheet.meetings.indexOf(meeting);
    const slots = sheet.days.flatMap((one, day) => taught(one).map((period) => ({ day, period })));
    const pupils = sheet.owners.classes.filter(({ meetings }) => meetings.includes(number));
    for (const [row, owner] of grid.owners.entries()) {
      if (!owner.meetings.includes(number)) continue;
      for (const slot of slots) {
        const period = sheet.days[slot.day].periods[slot.period];
        if (![owner, ...pupils].every((one) => rings(one, period))) continue;
        const element = h(
          "button.mark",
          {
            type: "button",
            tabindex: -1,
            dataset: { slot: `${slot.day},${slot.period}` },
            style: { gridArea: grid.area(row, slot.day, slot.period) },
          },
          unseen(`${slotName(sheet, slot)}.`),
        );
        this.#targets.push({ element, slot, owner: owner.name });
      }
    }
    grid.element.append(...this.#targets.map(({ element }) => element));
  }

  /** @param {Mark[]} marks */
  show(marks) {
    const bySlot = new Map(marks.map((mark) => [`${mark.day},${mark.period}`, mark]));
    for (const target of this.#targets) {
      const { element, owner } = target;
      const mark = bySlot.get(element.dataset.slot ?? "");
      if (!mark) continue;
      target.mark = mark;
      const { word, sign } = STATES[mark.state];
      element.dataset.mark = mark.state;
      // That the owner of this week is busy, the user can see; and a tag has no room for degrees.
      const who = mark.who.filter((name) => name !== owner).map((name) => name.split(",")[0]);
      const busy = mark.state !== "swap" && who.length > 0;
      element.toggleAttribute("data-busy", busy);
      const words = busy ? t("{who} busy", { who }) : t(word);
      const tag = mark.state !== "here" && h("span.mark-tag", sign && icon(sign), h("span", words));
      fill(element, element.firstChild, tag || unseen(words), unseen(mark.reasons.join(" ")));
    }
  }

  /** The target on the meeting's own start, or else the first. */
  get home() {
    const { day, stretches } = this.#meeting;
    const own = this.#targets.find(({ slot }) => slot.day === day && slot.period === stretches[0][0]);
    return (own ?? this.#targets[0])?.element;
  }

  /**
   * Outlines where the meeting would land.
   * @param {Element | null} element The target under the pointer or with the focus.
   * @param {number} [grip] How many periods into the meeting it was taken hold of.
   */
  aim(element, grip = 0) {
    for (const target of this.#targets) target.element.classList.remove("aimed");
    const at = this.#targets.findIndex((target) => target.element === element);
    if (at < 0) return undefined;
    const { day, period } = this.#targets[at].slot;
    const today = this.#sheet.days[day];
    const periods = taught(today).filter((other) => today.periods[other].bell === today.periods[period].bell);
    const position = periods.indexOf(period);
    const back = Math.min(grip, position);
    const covered = Math.min(this.#meeting.length, periods.length - position + back);
    const landing = this.#targets.slice(at - back, at - back + covered);
    for (const target of landing) target.element.classList.add("aimed");
    return landing[0];
  }

  remove() {
    for (const { element } of this.#targets) element.remove();
  }
}
