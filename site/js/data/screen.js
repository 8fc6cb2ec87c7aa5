/** The data screen: the counts, and a tab for what was read and for each table. */

import { fill, h, keepingFocus } from "../dom.js";
import { download, encodeFiles, fromBase64, pickFiles } from "../files.js";
import { msg, plural, t } from "../i18n.js";
import { button, callout, dialog, noticeList, shortList } from "../widgets.js";
import { TableEditor } from "./editor.js";
import { Overview } from "./overview.js";
import { RuleSentences } from "./rules.js";
import { WORKBOOK } from "./start.js";
import { TimePainter } from "./times.js";
import { WeekBuilder } from "./week.js";

/** @typedef {import("../app.js").App} App */
/** @typedef {{root: HTMLElement, draw: () => Promise<unknown>}} Part */
/**
 * @typedef {object} Summary
 * @property {Record<string, number>} counts
 * @property {Record<string, number>} faults By table.
 * @property {string[]} unused The tables that few schools have, and this one has not.
 * @property {boolean} overloaded
 * @property {string[]} changes Made on the timetable's screen, on top of the tables.
 * @property {"" | "mend" | "convert"} locked Why the tables cannot be edited.
 */

const TABS = {
  read: msg("What we read"),
  lessons: msg("Lessons"),
  week: msg("Week"),
  teachers: msg("Teachers"),
  classes: msg("Classes"),
  rooms: msg("Rooms"),
  availability: msg("Availability"),
  rules: msg("Rules"),
  settings: msg("Settings"),
  duties: msg("Duties"),
  calendar: msg("Calendar"),
};
const COUNTS = {
  lessons: plural("lesson", "lessons"),
  periods: plural("period taught", "periods taught"),
  credits: plural("credit", "credits"),
  teachers: plural("teacher", "teachers"),
  classes: plural("class", "classes"),
  rooms: plural("room", "rooms"),
  slots: plural("period in the week", "periods in the week"),
};
/** @type {Record<string, new (app: App) => Part>} What stands above a table that is easier drawn than typed. */
const BUILDERS = { week: WeekBuilder, availability: TimePainter, rules: RuleSentences };

export class DataScreen {
  #app;
  #tab = "read";
  #head = h("div.stack.data-head");
  #body = h("div.stack.data-body");
  /** @type {Map<string, Part>} Kept between drawings, so that nothing half typed is lost. */
  #parts = new Map();
  #builtIn = "";
  #allTabs = false;

  /** @param {App} app */
  constructor(app) {
    this.#app = app;
  }

  reset() {
    this.#tab = "read";
    this.#parts.clear();
  }

  /** @param {string} tab */
  choose(tab) {
    this.#tab = tab;
  }

  /** @param {HTMLElement} root */
  async render(root) {
    if (!this.#head.isConnected) fill(root, this.#head, this.#body);
    await this.#draw();
  }

  /** @param {import("../refusal.js").Origin} origin A cell to bring into view. */
  async reveal(origin) {
    const place = await this.#app.call("data.sheets.locate", { origin });
    this.#tab = place?.kind ?? "read";
    this.#app.show("data");
    await this.#draw();
    const part = this.#parts.get(this.#tab);
    if (place && (part instanceof Overview || part instanceof TableSection)) await part.reveal(place);
  }

  async revealQuestions() {
    this.#tab = "read";
    this.#app.show("data");
    await this.#draw();
  }

  async #draw() {
    if (!this.#app.view) return;
    /** @type {Summary} */
    const summary = await this.#app.call("data.summary");
    if (this.#builtIn !== this.#app.lang) this.#parts.clear();
    this.#builtIn = this.#app.lang;
    await keepingFocus(this.#head, () => this.#drawHead(summary));
    if (summary.locked && this.#tab !== "read") return fill(this.#body, this.#lock(summary.locked));
    const tab = this.#tab;
    const part =
      this.#parts.get(tab) ?? (tab === "read" ? new Overview(this.#app) : new TableSection(this.#app, tab));
    this.#parts.set(tab, part);
    await keepingFocus(part.root, () => part.draw());
    if (tab === this.#tab && !part.root.isConnected) fill(this.#body, part.root);
  }

  /** @param {Summary} summary */
  #drawHead({ counts, faults, locked, overloaded, changes, unused }) {
    const problems = this.#app.view?.problems.length ?? 0;
    const questions = this.#app.view?.questions ?? 0;
    const warning =
      (problems && t(plural("{n} thing to mend", "{n} things to mend"), { n: problems })) ||
      (overloaded && t("More periods than the week holds")) ||
      (questions && t(plural("{n} question to answer", "{n} questions to answer"), { n: questions }));
    const state = h(
      "span.badge",
      { class: warning ? "warn" : "good" },
      warning || t("Ready for a timetable"),
    );
    const stats = Object.entries(COUNTS).map(([name, phrase]) => {
      const n = counts[name];
      return h(
        "div.stat",
        {
          dataset: { count: name },
          hidden: (name === "credits" && !n) || (locked === "mend" && !counts.lessons),
        },
        h("strong", n),
        h("span", t(phrase, { n })),
      );
    });
    const shown = Object.entries(TABS).filter(
      ([tab]) => this.#allTabs || tab === this.#tab || !unused.includes(tab),
    );
    const showAll = () => {
      this.#allTabs = true;
      this.#tab = unused[0];
      return this.#draw();
    };
    const more = h(
      "button",
      { type: "button", dataset: { key: `tab:${unused[0]}` }, onclick: showAll },
      t("More…"),
    );
    const tabs = shown.map(([tab, phrase]) => {
      const onclick = () => {
        this.#tab = tab;
        return this.#draw();
      };
      const attributes = {
        type: "button",
        "aria-pressed": tab === this.#tab,
        dataset: { key: `tab:${tab}` },
      };
      return h(
        "button",
        { ...attributes, onclick },
        t(phrase),
        faults[tab] > 0 && h("span.badge.bad", faults[tab]),
      );
    });
    const drawn = [
      h(
        "div.spread",
        h("div.row", h("h1", t("Your data")), (counts.lessons > 0 || locked) && state),
        h(
          "div.row",
          locked !== "convert" &&
            button(t("Add files"), () => this.#addFiles(), { icon: "plus", key: "add" }),
          locked !== "mend" &&
            button(t("Save as Excel"), () => this.#save(), { icon: "download", key: "save" }),
        ),
      ),
      h("div.stats", stats),
      h(
        "div.panel",
        changes.length > 0 &&
          callout("info", t("These changes apply on top of the tables below"), shortList(changes, String)),
      ),
      h(
        "div.tabs",
        { role: "group", "aria-label": t("Parts of your data") },
        tabs,
        shown.length < Object.keys(TABS).length && more,
      ),
    ];
    // Leaving a cell saves it and so redraws this, which must not take away a button that is being pressed.
    if (this.#head.children.length === 0) fill(this.#head, drawn);
    else for (const [n, element] of drawn.entries()) renew(this.#head.children[n], element);
  }

  /** @param {string} why */
  #lock(why) {
    if (why === "mend")
      return callout(
        "info",
        null,
        t("Mend what is listed under “What we read” first. Then everything can be edited here."),
      );
    const convert = async () => {
      const lost = await this.#app.waitFor(msg("Reading your files…"), () =>
        this.#app.call("data.make_editable"),
      );
      if (lost.length > 0) dialog(t("Please check"), noticeList(lost));
    };
    return callout(
      "info",
      null,
      h(
        "p",
        t(
          "This file is not made of tables. To edit it here, turn it into tables; Undo brings the file back.",
        ),
      ),
      Boolean(this.#app.view?.unsupported.length) &&
        h("p", t("The rules that are not applied will no longer be listed.")),
      h("div.row", button(t("Turn it into tables"), convert)),
    );
  }

  async #addFiles() {
    const files = await encodeFiles(await pickFiles("", true));
    if (files.length === 0) return;
    this.#tab = "read";
    await this.#app.waitFor(msg("Reading your files…"), () => this.#app.call("data.add_files", { files }));
  }

  async #save() {
    const name = t("{title} data.xlsx", { title: this.#app.view?.title || "Jadwarna" });
    download(name, fromBase64(await this.#app.call("data.workbook")), WORKBOOK);
  }
}

/** A table's editor, folded away under its builder if it has one. */
class TableSection {
  /**
   * @param {App} app
   * @param {string} kind
   */
  constructor(app, kind) {
    this.editor = new TableEditor(app, kind);
    this.builder = kind in BUILDERS ? new BUILDERS[kind](app) : null;
    this.fold =
      this.builder && h("details.card.data-fold", h("summary", t("Edit as a table")), this.editor.root);
    this.root = h("div.stack", this.builder?.root, this.fold ?? h("div.card", this.editor.root));
  }

  async draw() {
    await Promise.all([this.builder?.draw(), this.editor.draw()]);
    if (this.fold && this.editor.hasFaults) this.fold.open = true;
  }

  /** @param {{row: number, field: string}} place */
  reveal({ row, field }) {
    if (this.fold) this.fold.open = true;
    this.editor.reveal(row, field);
  }
}

/**
 * Makes `old` look like `fresh`, keeping every button that is in both.
 * @param {Element} old
 * @param {Element} fresh
 */
function renew(old, fresh) {
  if (old.isEqualNode(fresh)) return;
  const alike =
    old.tagName === fresh.tagName && old.getAttribute("data-key") === fresh.getAttribute("data-key");
  if (!alike) return old.replaceWith(fresh);
  for (const name of old.getAttributeNames()) if (!fresh.hasAttribute(name)) old.removeAttribute(name);
  for (const { name, value } of fresh.attributes) old.setAttribute(name, value);
  const children = [...fresh.children];
  if (old instanceof HTMLButtonElement || children.length === 0 || children.length !== old.children.length) {
    old.replaceChildren(...fresh.childNodes);
  } else for (const [n, child] of children.entries()) renew(old.children[n], child);
}
