/** The guided step: where each part of a lesson is in her own sheet, with the lessons that this gives. */

import { fill, h, keepingFocus } from "../dom.js";
import { msg, plural, t } from "../i18n.js";
import { field, select } from "../widgets.js";

/** @typedef {import("../widgets.js").Options} Options */
/** @typedef {{setting: string, value: string}} Chosen */
/**
 * @typedef {object} Source
 * @property {string} question
 * @property {string} setting
 * @property {string[]} columns
 * @property {string | null} constant
 * @property {string | null} note
 */
/**
 * @typedef {object} Mapped
 * @property {number} index
 * @property {string[]} sheets
 * @property {boolean} isUsed
 * @property {boolean} isDoubtful
 * @property {Options} options
 * @property {Source[]} fields
 * @property {(Chosen & {label: string, ways: Options})[]} splits
 * @property {{setting: string, letters: Options, range: string[], size: number}} across
 * @property {Chosen & {options: Options}} header
 * @property {string[][]} lessons
 * @property {number} count
 */

const NONE = "-";
const CONSTANT = "=";
const HEADS = [msg("Subject"), msg("Teacher"), msg("Class"), msg("Periods a week")];
const GROUP_SIZES = ["1", "2", "3", "4"];

export class Mapping {
  #app;
  #body = h("div.stack");
  root = h("details.card.data-mapping", h("summary", { dataset: { key: "mapping" } }), this.#body);
  /** @type {number | null} Until she picks one, the likeliest sheet. */
  #index = null;
  /** The settings whose next column or value she has asked to add, but not yet given. */
  #pending = new Map();
  #splitting = "";

  /** @param {import("../app.js").App} app */
  constructor(app) {
    this.#app = app;
  }

  async draw() {
    /** @type {Mapped | null} */
    const mapped = await this.#app.call("data.mapping.mapping", { index: this.#index });
    this.root.hidden = !mapped;
    if (!mapped) return;
    if (mapped.isDoubtful || this.#app.view?.problems.length) this.root.open = true;
    fill(/** @type {HTMLElement} */ (this.root.firstElementChild), t("Where your lessons are"));
    fill(
      this.#body,
      mapped.sheets.length > 1 && this.#sheets(mapped),
      h(
        "div.data-mapping-sides",
        h(
          "div.stack",
          mapped.fields.map((source) => this.#source(mapped, source)),
        ),
        preview(mapped),
      ),
      h("div.data-mapping-shape", this.#split(mapped), this.#across(mapped), this.#header(mapped)),
    );
  }

  #redraw() {
    return keepingFocus(this.root, () => this.draw());
  }

  /**
   * @param {Mapped} mapped
   * @param {string} setting
   * @param {string} value
   */
  async #choose({ index }, setting, value) {
    this.#index = index;
    const wasPending = this.#pending.delete(setting);
    await this.#app.call("data.mapping.choose", { index, setting, value });
    if (wasPending) await this.#redraw();
  }

  /** @param {Mapped} mapped */
  #sheets({ sheets, index, isUsed }) {
    const turn = (/** @type {string} */ value) => {
      this.#index = Number(value);
      return this.#redraw();
    };
    const options = sheets.map((label, n) => [String(n), label]);
    return h(
      "div.row",
      field(t("Sheet"), select(options, String(index), turn, "mapping:sheet")),
      !isUsed && h("p.muted", t("This sheet is not read as lessons. Any answer below makes it so.")),
    );
  }

  /**
   * @param {Mapped} mapped
   * @param {Source} source
   */
  #source(mapped, { question, setting, columns, constant, note }) {
    const wait = (/** @type {string} */ what) => {
      this.#pending.set(setting, what);
      return this.#redraw();
    };
    const pending = this.#pending.get(setting);
    const isConstant = constant !== null || pending === CONSTANT;
    const shown = isConstant ? [CONSTANT] : columns.length ? [...columns] : [NONE];
    if (pending === NONE) shown.push(NONE);
    const menus = shown.map((name, n) => {
      const pick = (/** @type {string} */ value) => {
        if (value === CONSTANT) return wait(CONSTANT);
        const names = shown.with(n, value).filter((each) => each !== NONE);
        return this.#choose(mapped, setting, names.join(" + ") || NONE);
      };
      const others = [[NONE, t("None")], ...(n ? [] : [[CONSTANT, t("The same for every row…")]])];
      const menu = select([...mapped.options, ...others], name, pick, `${setting}:${n}`);
      return n ? field(t("joined with"), menu) : field(question, menu);
    });
    const value = h("input", { value: constant ?? "", dataset: { key: `${setting}:value` } });
    value.addEventListener("change", () => this.#choose(mapped, setting, CONSTANT + value.value));
    const canJoin = !isConstant && !shown.includes(NONE);
    return h(
      "div.data-source",
      menus,
      isConstant && field(t("Every row has"), value),
      h(
        "p.small",
        note && h("span.muted", note, " "),
        canJoin && h("button.link", { type: "button", onclick: () => wait(NONE) }, t("Join another column")),
      ),
    );
  }

  /** @param {Mapped} mapped */
  #split(mapped) {
    const { splits } = mapped;
    const column =
      splits.find(({ setting }) => setting === this.#splitting) ?? splits.find((each) => each.value);
    const pick = (/** @type {string} */ setting) => {
      this.#splitting = setting;
      return this.#redraw();
    };
    const columns = [["", t("None")], ...splits.map(({ setting, label }) => [setting, label])];
    const ways = [["", t("Let Jadwarna choose")], ...(column?.ways ?? []), ["no", t("Do not split it")]];
    return h(
      "fieldset",
      h("legend", t("Two things in one cell")),
      field(t("Split the column"), select(columns, column?.setting ?? "", pick, "mapping:split")),
      column &&
        field(
          t("Where"),
          select(ways, column.value, (way) => this.#choose(mapped, column.setting, way), "mapping:where"),
        ),
    );
  }

  /** @param {Mapped} mapped */
  #across(mapped) {
    const { setting, letters, range, size } = mapped.across;
    const [first = NONE, last = letters.at(-1)?.[0] ?? NONE] = range;
    /** @type {(from: string, to: string, each: string) => unknown} */
    const set = (from, to, each) =>
      this.#choose(mapped, setting, from === NONE ? NONE : `${from}-${to}/${each}`);
    const each = String(size);
    return h(
      "fieldset",
      h("legend", t("Columns that repeat, as in a grid")),
      field(
        t("From column"),
        select([[NONE, t("None")], ...letters], first, (from) => set(from, last, each), "mapping:from"),
      ),
      first !== NONE && [
        field(
          t("To column"),
          select(letters, last, (to) => set(first, to, each), "mapping:to"),
        ),
        field(
          t("Columns for one lesson"),
          select(GROUP_SIZES, each, (count) => set(first, last, count), "mapping:size"),
        ),
      ],
    );
  }

  /** @param {Mapped} mapped */
  #header(mapped) {
    const { setting, value, options } = mapped.header;
    const menu = select(options, value, (row) => this.#choose(mapped, setting, row), "mapping:header");
    return h("fieldset", h("legend", t("Headers")), field(t("The row that names the columns"), menu));
  }
}

/** @param {Mapped} mapped */
function preview({ lessons, count }) {
  const title = t(plural("This gives {n} lesson", "This gives {n} lessons"), { n: count });
  const row = (/** @type {string[]} */ cells) =>
    h(
      "tr",
      cells.map((text) => h("td", text || h("span.muted", "?"))),
    );
  const heads = HEADS.map((head) => h("th", { scope: "col" }, t(head)));
  return h(
    "div.stack.data-preview",
    h("h2", { "aria-live": "polite" }, title),
    h(
      "div.scroll",
      { tabindex: 0, role: "region", "aria-label": title },
      h("table.data-sheet", h("thead", h("tr", heads)), h("tbody", lessons.map(row))),
    ),
  );
}
