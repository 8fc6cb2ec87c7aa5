/** The print settings. A change shows in the preview at once, and is saved when it is finished. */

import { fill, h } from "../dom.js";
import { inContext, t } from "../i18n.js";
import { button, field } from "../widgets.js";
import { pickLogo } from "./logo.js";
import { pageChoices } from "./pages.js";
import { showZone, zoneField, zoneList } from "./zones.js";

/** @typedef {import("./printer.js").Values} Values */
/**
 * @typedef {object} Options
 * @property {Values} values
 * @property {Values} papers
 * @property {Values} zones
 * @property {Record<string, string[]>} names
 * @property {import("../refusal.js").Notice[]} warnings
 * @property {import("../refusal.js").Notice[]} calendarProblems
 * @property {{text: string, label: string, values: Values} | null} advice
 * @property {string[]} occasional
 * @property {boolean} hasCycle
 * @property {boolean} hasChanges
 */

export class SettingsForm {
  /**
   * @param {import("../app.js").App} app
   * @param {Options} options
   * @param {(kind?: string) => void} redraw refreshes the preview, turning to a kind of page if one is given
   */
  constructor(app, options, redraw) {
    this.app = app;
    this.redraw = redraw;
    this.values = options.values;
    /** @type {Values} changed here and not yet saved */
    this.draft = {};
    this.changes = false;
    /** @type {(() => void)[]} each puts the current values into one control */
    this.updates = [];
    this.advice = h("p.small", { hidden: true });
    this.root = h(
      "div.print-form.card",
      group(
        t("Pages"),
        true,
        options.hasChanges && this.mode(),
        pageChoices(this, options.names, options.occasional),
        options.hasCycle && this.weeks(),
      ),
      group(t("Paper"), true, h("div.print-pairs", this.paper(options.papers)), this.advice),
      group(t("Letterhead"), false, this.letterhead()),
      group(t("Signature"), false, this.signature()),
      group(t("Calendars"), false, this.zone(options.zones)),
    );
  }

  selection() {
    return { draft: { ...this.draft }, changes: this.changes };
  }

  /** @param {string} name */
  value(name) {
    return this.draft[name] ?? this.values[name] ?? "";
  }

  /** @param {Values} values */
  show(values) {
    this.values = values;
    for (const update of this.updates) update();
  }

  /** @param {Options["advice"]} advice */
  advise(advice) {
    this.advice.hidden = !advice;
    if (!advice) return;
    const onclick = () => this.save(advice.values, "master");
    fill(this.advice, advice.text, " ", h("button.link", { type: "button", onclick }, advice.label));
  }

  /**
   * @param {Values} values
   * @param {string} [kind] the kind of page that shows the change best
   */
  async save(values, kind) {
    Object.assign(this.draft, values);
    this.redraw(kind);
    await this.app.call("printing.change", { values });
    for (const [name, value] of Object.entries(values)) {
      if (this.draft[name] === value) delete this.draft[name];
    }
    this.show({ ...this.values, ...values });
  }

  mode() {
    const choose = h(
      "select",
      { "aria-label": t("Pages") },
      h("option", t("The timetable")),
      h("option", t("What changed")),
    );
    choose.addEventListener("change", () => {
      this.changes = choose.selectedIndex === 1;
      this.root.classList.toggle("print-only-changes", this.changes);
      this.redraw("changes");
    });
    return choose;
  }

  /** @param {Values} papers */
  paper(papers) {
    return [
      this.choice("paper", t("Size"), papers),
      this.choice("orientation", t("Orientation"), {
        landscape: t("Landscape"),
        portrait: t("Portrait"),
      }),
      this.choice("colour", t("Ink"), {
        yes: t(inContext("not black and white", "Colour")),
        no: t("Black and white"),
      }),
      this.choice("per_sheet", t("Timetables on a sheet"), { 1: "1", 2: "2", 4: "4" }, "classes"),
    ];
  }

  weeks() {
    const ways = {
      "": t("Whichever is clearer"),
      split: t("Together, in split cells"),
      each: t("A page for each week"),
    };
    return this.choice("week_pages", t("Weeks that take turns"), ways, "classes");
  }

  letterhead() {
    const choose = async () => {
      const logo = await pickLogo(this.app);
      if (logo) await this.save({ logo });
    };
    const remove = button(t("Remove the logo"), () => this.save({ logo: "" }), { kind: "quiet" });
    this.updates.push(() => {
      remove.hidden = !this.value("logo");
    });
    return [
      this.text("school", t("School")),
      this.text("address", t("Address")),
      this.text("title", t("Title")),
      h("div.print-pairs", this.text("year", t("School year")), this.text("term", t("Term"))),
      h("div.row", button(t("Choose a logo"), choose, { icon: "upload" }), remove),
    ];
  }

  signature() {
    return [
      h("div.print-pairs", this.text("sign_place", t("Place")), this.text("sign_date", t("Date"))),
      this.text("sign_title", t("Position")),
      this.text("sign_name", t("Name")),
      this.text("sign_number", t("Staff number")),
    ];
  }

  /** @param {Values} usual */
  zone(usual) {
    const list = zoneList(usual, "");
    list.addEventListener("change", () => this.save({ time_zone: list.value }));
    this.updates.push(() => showZone(list, this.value("time_zone")));
    return zoneField(list);
  }

  /**
   * @param {string} name
   * @param {string} label
   */
  text(name, label) {
    const input = h("input", { type: "text", maxlength: 150 });
    input.addEventListener("input", () => {
      this.draft[name] = input.value;
      this.redraw();
    });
    input.addEventListener("change", () => this.save({ [name]: input.value }));
    this.updates.push(() => {
      if (input.value !== this.value(name)) input.value = this.value(name);
    });
    return field(label, input);
  }

  /**
   * @param {string} name
   * @param {string} label
   * @param {Values} choices labels by value
   * @param {string} [kind]
   */
  choice(name, label, choices, kind) {
    const select = h("select");
    select.append(...Object.entries(choices).map(([value, text]) => new Option(text, value)));
    select.addEventListener("change", () => this.save({ [name]: select.value }, kind));
    this.updates.push(() => {
      select.value = this.value(name);
    });
    return field(label, select);
  }
}

/**
 * @param {string} title
 * @param {boolean} open
 * @param {...import("../dom.js").Child} children
 */
function group(title, open, ...children) {
  return h("details.print-group", { open }, h("summary", title), h("div.stack", ...children));
}
