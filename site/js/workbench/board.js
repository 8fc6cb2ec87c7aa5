/** The timetable on screen: whose week is shown, its grid, and the tray of unplaced meetings. */
import { byId, fill, h, keepingFocus } from "../dom.js";
import { plural, t } from "../i18n.js";
import { button, iconButton, segmented, select } from "../widgets.js";
import { setTabStop, steerByArrows } from "./arrows.js";
import { listenForGestures } from "./gestures.js";
import { Hand } from "./hand.js";
import { overviewGrid } from "./overview.js";
import { inWeek, isIn, KINDS, PLURAL, SINGULAR, sheetOf } from "./sheet.js";
import { tile } from "./tile.js";
import { narrow, weekGrid } from "./week.js";

/** @typedef {import("./sheet.js").Kind} Kind */
/** @typedef {import("./sheet.js").Sheet} Sheet */

const EVERYBODY = "";
const MOST_IN_TRAY = 200;
const MOST_TAKING_TURNS = 0.2;

export class Board {
  /** @type {Kind} */
  #kind = "classes";
  /** @type {Partial<Record<Kind, string>>} */
  #chosen = {};
  #whole = false;
  /** @type {number | null} The week of the cycle that was chosen, or -1 for all. */
  #week = null;
  /** @type {Sheet | null} */
  #sheet = null;
  /** @type {import("./week.js").Grid | null} */
  #grid = null;
  #toolbarFor = "";
  #toolbar = h("div.board-bar");
  #tray = h("section.tray", { dataset: { tray: "" } });
  #region = h("div.scroll.grid-region", { role: "group" });
  #hint = h("p.muted.small");
  #root = h("div.stack.board", { hidden: true }, this.#toolbar, this.#tray, this.#region, this.#hint);
  #app;
  #hand;

  /** @param {import("../app.js").App} app */
  constructor(app) {
    this.#app = app;
    this.#hand = new Hand(app, this);
    listenForGestures(this.#root, this.#hand);
    steerByArrows(this.#region, () => (this.#hand.held ? ".mark" : "button"));
    narrow.addEventListener("change", () => this.#redraw());
    steerByArrows(this.#tray, () => ".tile");
  }

  /** @param {HTMLElement} root */
  async render(root) {
    const app = this.#app;
    if (!root.contains(this.#root)) root.append(this.#root);
    this.#sheet = await sheetOf(app);
    // A quick user has the next meeting in hand before her last move is drawn.
    const held = this.#hand.held?.meeting.id;
    await keepingFocus(root, () => this.#draw());
    if (held) await this.#hand.pickUp(held);
    else if (this.#sheet && !app.solving) void app.call("moving.prepare");
  }

  /** @param {{meetings?: string[], name?: string}} what */
  async reveal({ meetings = [], name }) {
    this.#app.show("timetable");
    this.#sheet = await sheetOf(this.#app);
    const kind = KINDS.find((one) => this.#sheet?.owners[one].some((owner) => owner.name === name));
    if (kind && name) this.#show(kind, name);
    else this.#draw();
    if (meetings.length) this.bringUp(meetings[0]);
    const tiles = meetings.flatMap((id) => this.tilesOf(id));
    for (const element of tiles) element.classList.add("revealed");
    (tiles[0] ?? this.#region).scrollIntoView({ block: "nearest", inline: "nearest" });
    tiles[0]?.focus({ preventScroll: true });
  }

  /**
   * Turns to a week that has this meeting, unless the one that is shown has it.
   * @param {string} id
   */
  bringUp(id) {
    const sheet = this.#sheet;
    const number = sheet?.meetings.findIndex((meeting) => meeting.id === id) ?? -1;
    if (!sheet || number < 0) return null;
    const hasIt = (/** @type {import("./sheet.js").Owner} */ owner) => owner.meetings.includes(number);
    if (!this.#grid?.owners.some(hasIt)) {
      const kind = [this.#kind, ...KINDS].find((one) => sheet.owners[one].some(hasIt));
      if (!kind) return null;
      if (!isIn(sheet.meetings[number], this.#weekShown(sheet))) this.#week = sheet.meetings[number].weeks[0];
      this.#show(kind, sheet.owners[kind].find(hasIt)?.name);
    }
    return this.#grid && { sheet, grid: this.#grid, meeting: sheet.meetings[number] };
  }

  /** @param {string} id */
  tilesOf(id) {
    return /** @type {HTMLElement[]} */ ([
      ...this.#root.querySelectorAll(`[data-meeting="${CSS.escape(id)}"]`),
    ]);
  }

  restoreTabStop() {
    const first = this.#region.querySelector(".tile");
    setTabStop(this.#region, first);
    this.#region.tabIndex = first ? -1 : 0;
  }

  /**
   * @param {Kind} kind
   * @param {string} [name]
   */
  #show(kind, name) {
    this.#kind = kind;
    this.#chosen[kind] = name;
    this.#whole = false;
    this.#redraw();
  }

  /**
   * Where many lessons take turns, one week at a time is easier to read.
   * @param {Sheet} sheet
   */
  #weekShown({ cycle, meetings }) {
    const many = meetings.filter(({ weeks }) => weeks.length).length > MOST_TAKING_TURNS * meetings.length;
    return Math.min(this.#week ?? (many ? 0 : -1), cycle.length - 1);
  }

  #redraw() {
    void keepingFocus(this.#root, () => this.#draw());
  }

  #draw() {
    const sheet = this.#sheet;
    this.#hand.release();
    const kinds = KINDS.filter((kind) => sheet?.owners[kind].length);
    this.#root.hidden = !kinds.length;
    if (!sheet || !kinds.length) return;
    if (!kinds.includes(this.#kind)) this.#kind = kinds[0];
    const kind = this.#kind;
    const week = this.#weekShown(sheet);
    const owners = sheet.owners[kind].map((one) => inWeek(sheet, one, week));
    const chosen = this.#chosen[kind];
    const owner = this.#whole ? null : (owners.find(({ name }) => name === chosen) ?? owners[0]);
    this.#grid = owner
      ? weekGrid(sheet, kind, owner, week < 0)
      : overviewGrid(sheet, kind, owners, (name) => this.#show(kind, name));
    byId("workbench").dataset.view = owner ? "week" : "overview";
    this.#region.setAttribute("aria-label", owner?.name ?? t("Whole school"));
    fill(this.#region, this.#grid.element);
    this.restoreTabStop();
    this.#drawToolbar(
      kinds,
      owners.map(({ name }) => name),
      owner?.name ?? EVERYBODY,
      sheet,
    );
    this.#drawTray(sheet);
    fill(
      this.#hint,
      t(
        "To move a meeting, drag it, or click it and then click its new place. By keyboard: arrow keys, Enter to pick up and put down, Esc to cancel.",
      ),
    );
  }

  /**
   * @param {Kind[]} kinds
   * @param {string[]} names
   * @param {string} name
   * @param {Sheet} sheet
   */
  #drawToolbar(kinds, names, name, sheet) {
    const week = this.#weekShown(sheet);
    const kind = this.#kind;
    // Left alone if it can be: a running search must not close the list that the user is choosing from.
    const drawnFor = JSON.stringify([this.#app.lang, kinds, kind, names, name, sheet.cycle, week]);
    if (drawnFor === this.#toolbarFor) return;
    this.#toolbarFor = drawnFor;
    const whole = name === EVERYBODY;
    const chooser = select(names, name, (chosen) => this.#show(kind, chosen), "owner");
    chooser.setAttribute("aria-label", t(SINGULAR[kind]));
    const turn = (/** @type {number} */ by) => () =>
      this.#show(kind, names.at((names.indexOf(name) + by) % names.length));
    const views = [
      ["week", t("One at a time")],
      ["whole", t("Whole school")],
    ];
    const look = (/** @type {Kind} */ next, /** @type {boolean} */ atAll) => {
      this.#kind = next;
      this.#whole = atAll;
      this.#redraw();
    };
    fill(
      this.#toolbar,
      segmented(
        t("Whose timetable"),
        kinds.map((one) => [one, t(PLURAL[one])]),
        kind,
        (next) => look(next, whole),
      ),
      !whole &&
        h(
          "div.board-owner",
          iconButton("previous", t("Previous"), turn(-1)),
          chooser,
          iconButton("next", t("Next"), turn(1)),
          iconButton("print", t("Print the page for {name}", { name }), () =>
            this.#app.emit("print", { name }),
          ),
        ),
      sheet.cycle.length > 0 &&
        segmented(
          t("Week of the cycle"),
          [
            ["-1", t("All weeks")],
            ...sheet.cycle.map((one, n) => [`${n}`, one[0].toUpperCase() + one.slice(1)]),
          ],
          `${week}`,
          (next) => {
            this.#week = Number(next);
            this.#redraw();
          },
        ),
      segmented(t("View"), views, whole ? "whole" : "week", (view) => look(kind, view === "whole")),
    );
  }

  /** @param {Sheet} sheet */
  #drawTray(sheet) {
    const waiting = sheet.meetings.filter(({ day }) => day < 0);
    const shown = new Set(
      this.#grid?.owners.flatMap(({ meetings }) => meetings.map((at) => sheet.meetings[at])),
    );
    waiting.sort((one, other) => Number(shown.has(other)) - Number(shown.has(one)));
    const tiles = waiting.slice(0, MOST_IN_TRAY).map((meeting) => {
      const { id, subject, classes, teachers, length } = meeting;
      const about = [
        classes.join(" + "),
        t(plural("{n} period", "{n} periods"), { n: length }),
        meeting.weeksName,
      ]
        .filter(Boolean)
        .join(" · ");
      return tile(sheet, meeting, [subject, about, teachers.join("; ")], `${id}:0`);
    });
    this.#tray.hidden = !waiting.length;
    const app = this.#app;
    const place = button(t("Place these for me"), () => app.solve("repair"), { small: true });
    const head = h(
      "div.spread",
      h("h2", t("Waiting for a place ({n})", { n: waiting.length })),
      !app.solving && app.view?.status !== "impossible" && place,
    );
    fill(this.#tray, head, h("div.tray-tiles", tiles));
    setTabStop(this.#tray, tiles[0]);
  }
}
