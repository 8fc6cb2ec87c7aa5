/** "What we read": what must be mended, every guess with its switch, and the totals. */

import { fill, h } from "../dom.js";
import { plural, t } from "../i18n.js";
import { button, callout, noticeList, segmented, select } from "../widgets.js";
import { Mapping } from "./mapping.js";
import { noticeWithPlace, questionList } from "./questions.js";
import { Sheets } from "./sheets.js";

/** @typedef {import("../app.js").App} App */
/** @typedef {import("../refusal.js").Notice} Notice */
/** @typedef {{setting: string, value: string, options: [string, string][]}} Switch */
/** @typedef {{notice: Notice, switch: Switch | null, minor: boolean}} Guess */
/**
 * @typedef {object} Read
 * @property {import("./questions.js").Question[]} questions
 * @property {Guess[]} guesses
 * @property {Switch | null} badRows
 * @property {Notice[]} overloaded
 * @property {string[]} timetables
 * @property {string} span
 * @property {[string, number][]} classes
 * @property {[string, number][]} teachers
 * @property {{label: string, kind: Switch}[]} sheets
 */

const MOST_BUTTONS = 3;
const MOST_TOTALS = 300;

export class Overview {
  #app;
  #top = h("div.stack");
  #notes = h("div.stack");
  #mapping;
  #sheets;
  #notesOpen = false;

  /** @param {App} app */
  constructor(app) {
    this.#app = app;
    this.#sheets = new Sheets(app);
    this.#mapping = new Mapping(app);
    this.root = h("div.stack", this.#top, this.#mapping.root, this.#notes, this.#sheets.root);
  }

  async draw() {
    /** @type {Read} */
    const read = await this.#app.call("data.overview");
    const { problems = [], counts } = this.#app.view ?? {};
    const slots = counts?.slots ?? 0;
    await Promise.all([this.#mapping.draw(), this.#sheets.draw(read.sheets)]);
    fill(
      this.#top,
      problems.length > 0 && this.#problems(problems, read.badRows),
      read.questions.length > 0 && questionList(this.#app, read.questions),
      read.overloaded.length > 0 &&
        callout(
          "warn",
          null,
          read.overloaded.map(({ text }) => h("p", text)),
        ),
    );
    const check = (/** @type {string} */ name) => async () => {
      await this.#app.call("checking.open_own", { name });
      this.#app.show("timetable");
    };
    fill(
      this.#notes,
      read.timetables.map((name) =>
        h("div.row", button(t("Check the timetable in {name}", { name }), check(name))),
      ),
      problems.length === 0 && this.#guesses(read.guesses, read.questions.length === 0),
      h(
        "div.data-totals",
        totals(t("Periods {span}, by class", { span: read.span }), read.classes, slots),
        totals(t("Periods {span}, by teacher", { span: read.span }), read.teachers, slots),
      ),
    );
  }

  /** @param {{sheet: number, page: number, address: string}} place */
  reveal(place) {
    return this.#sheets.reveal(place);
  }

  /**
   * @param {Notice[]} problems
   * @param {Switch | null} badRows
   */
  #problems(problems, badRows) {
    return callout(
      "bad",
      t("Mend these first"),
      noticeList(problems, this.#app),
      h("p.small", t("Say below where your lessons are, or correct a marked cell in your sheets.")),
      badRows?.value === "stop" &&
        h(
          "div.row",
          button(t("Leave the faulty rows out"), () => this.#choose(badRows.setting, "skip")),
        ),
    );
  }

  /**
   * @param {Guess[]} guesses
   * @param {boolean} sound
   */
  #guesses(guesses, sound) {
    if (guesses.length === 0)
      return sound && callout("good", null, t("Everything was read without guessing."));
    const weighty = guesses.filter(({ minor }) => !minor);
    const notes = guesses.filter(({ minor }) => minor);
    const list = (/** @type {Guess[]} */ some) =>
      h(
        "ul.data-guesses",
        some.map((guess) => this.#guess(guess)),
      );
    const summary = h(
      "summary",
      { dataset: { key: "notes" } },
      t(plural("{n} note on rows and columns", "{n} notes on rows and columns"), { n: notes.length }),
    );
    const fold = h("details", { open: this.#notesOpen }, summary, list(notes));
    fold.addEventListener("toggle", () => {
      this.#notesOpen = fold.open;
    });
    return h(
      "section.card.stack",
      h("h2", t("Please check")),
      weighty.length > 0 && [
        h("p.muted", t("Where a file can mean two things, this is the reading taken. One click changes it.")),
        list(weighty),
      ],
      notes.length > 0 && fold,
    );
  }

  /** @param {Guess} guess */
  #guess({ notice, switch: choice }) {
    return h("li", noticeWithPlace(this.#app, notice), choice && this.#switch(choice, notice.message));
  }

  /**
   * @param {Switch} choice
   * @param {string} label
   */
  #switch({ setting, value, options }, label) {
    const change = (/** @type {string} */ chosen) => this.#choose(setting, chosen);
    const control =
      options.length > MOST_BUTTONS
        ? select(options, value, change, setting)
        : segmented(setting, options, value, change);
    control.setAttribute("aria-label", label);
    return control;
  }

  /**
   * @param {string} setting
   * @param {string} value
   */
  #choose(setting, value) {
    return this.#app.call("data.choose", { setting, value });
  }
}

/**
 * @param {string} title
 * @param {[string, number][]} loads
 * @param {number} slots
 */
function totals(title, loads, slots) {
  const items = loads.slice(0, MOST_TOTALS).map(([name, periods]) => {
    const style = { "--share": Math.min(periods / (slots || 1), 1) };
    const over = periods > slots && h("span.badge.bad", t("{n} over", { n: periods - slots }));
    return h("li", { style, class: over ? "bad" : "" }, h("span", name), over, h("strong", periods));
  });
  if (loads.length > MOST_TOTALS)
    items.push(h("li", t(plural("{n} others"), { n: loads.length - MOST_TOTALS })));
  const region = { tabindex: 0, role: "region", "aria-label": title };
  return (
    loads.length > 0 &&
    h("section.card.stack", h("h2", title), h("div.scroll", region, h("ul.data-loads", items)))
  );
}
