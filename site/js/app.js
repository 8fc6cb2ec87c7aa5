/** What every part of the page shares: the engine, the project's summary, and the means to show things. */
import { byId, h } from "./dom.js";
import { encodeFiles } from "./files.js";
import { language, msg, setLanguage, t, translatePage } from "./i18n.js";
import { Refusal } from "./refusal.js";
import { EngineError } from "./runtime/engine.js";
import { hideBanner, showBanner, toast } from "./shell/banners.js";
import { Link } from "./shell/link.js";
import { Screens } from "./shell/screens.js";
import { Solver } from "./shell/solver.js";
import { button, noticeList } from "./widgets.js";

const READING = msg("Reading your files…");

/** @typedef {import("./refusal.js").Notice} Notice */
/**
 * @typedef {object} View
 * @property {number} revision
 * @property {string} title
 * @property {string[]} files
 * @property {Notice[]} problems Why the edited data cannot be read just now.
 * @property {Notice[]} skipped Applied changes that no longer fit the data, and data now read differently.
 * @property {number} questions How many about the data are open.
 * @property {Record<"lessons" | "periods" | "teachers" | "classes" | "rooms" | "slots", number>} counts
 * @property {string[]} unsupported
 * @property {Record<string, any>} settings
 * @property {"complete" | "partial" | "impossible" | null} status
 * @property {number} meetings
 * @property {number} placed
 * @property {number} softCost
 * @property {number} hardViolations
 * @property {number} wishes How many are not met.
 * @property {number} pins
 * @property {boolean} midTerm
 * @property {string | null} undo
 * @property {string | null} redo
 */

export class App {
  /** @type {View | null} */
  view = null;
  /** @type {{undo: string | null, redo: string | null}} */
  history = { undo: null, redo: null };
  /** @type {{method?: string}} */
  solveOptions = {};
  link = new Link(this);
  screens = new Screens(this);
  solver = new Solver(this);
  /** @type {Map<string, ((detail: any) => unknown)[]>} */
  #listeners = new Map();
  /** @type {string[]} The phrase for each thing that the user is waiting for. */
  #waits = [];
  /** @type {Promise<boolean>} */
  #opening = Promise.resolve(true);
  #refused = false;
  /** Whether the files that were opened still wait for her to explain or correct them. */
  #unread = false;
  #revision = 0;

  get lang() {
    return language();
  }

  get solving() {
    return this.solver.running;
  }

  /**
   * Runs a function of jadwarna.browser, once the engine is up.
   * @param {string} method
   * @param {object} [params]
   * @returns {Promise<any>}
   */
  async call(method, params) {
    const reply = await this.link.call(method, params);
    if ("saved" in reply) {
      this.emit("saved", { text: reply.saved, title: reply.view.title ?? "", opened: reply.opened });
      this.#clearRefusal();
      if (reply.opened) this.screens.clearVerdicts();
    }
    if (reply.view) this.setView(reply.view, method === "solving.advance");
    if (reply.problems) throw new Refusal(reply.problems);
    return reply.value;
  }

  /**
   * @param {View & {open: boolean}} view
   * @param {boolean} [passing] A step of a search, which only the timetable itself follows.
   */
  setView(view, passing = false) {
    // Counted here as well, since a restarted engine starts its own count again.
    this.view = view.open ? { ...view, revision: ++this.#revision } : null;
    this.history = { undo: view.undo, redo: view.redo };
    this.screens.outdate(passing);
    this.update();
  }

  /** Brings `<body data-state>` and the bar up to date. */
  update() {
    const wait = this.#waits.at(-1);
    byId("waiting").hidden = !wait;
    byId("waiting-text").textContent = wait ? t(wait) : "";
    /** @type {string} */
    let state = this.view?.status ?? "ready";
    this.#unread &&= Boolean(this.view?.problems.length);
    if (this.#refused || this.#unread) state = "error";
    if (wait) state = "loading";
    if (this.solving) state = "solving";
    document.body.dataset.state = this.link.failed ? "error" : state;
    this.emit("update");
  }

  /**
   * @template T
   * @param {string} phrase What to say meanwhile.
   * @param {() => Promise<T>} work
   */
  async waitFor(phrase, work) {
    this.#waits.push(phrase);
    this.update();
    try {
      return await work();
    } finally {
      this.#waits.splice(this.#waits.indexOf(phrase), 1);
      this.update();
    }
  }

  /**
   * Opens a new project. If the files are refused, the page says why and keeps what it had.
   * @param {Iterable<File>} files
   */
  openFiles(files) {
    const chosen = [...files];
    const earlier = this.#opening;
    this.#opening = this.waitFor(READING, async () => {
      try {
        await earlier;
        await this.call("project.open_files", { files: await encodeFiles(chosen) });
      } catch (error) {
        if (error instanceof Refusal) this.#refuseFiles(error.problems, chosen);
        else this.report(error);
        return false;
      }
      this.#clearRefusal();
      this.#unread = Boolean(this.view?.problems.length);
      this.show(this.view?.status ? "timetable" : "data");
      return !this.#unread;
    });
    return this.#opening;
  }

  /** @param {import("./shell/solver.js").Aim} [aim] */
  async solve(aim = "fresh") {
    if (this.#waits.includes(READING) && !(await this.#opening)) return;
    this.#clearRefusal();
    await this.solver.run(aim);
  }

  /** @param {string} lang */
  async setLanguage(lang) {
    setLanguage(lang);
    translatePage();
    this.#clearRefusal();
    this.screens.outdate(false);
    this.update();
    await this.call("project.set_language", { lang });
  }

  /** @param {import("./shell/screens.js").Screen} screen */
  addScreen(screen) {
    this.screens.addScreen(screen);
  }

  /** @param {import("./shell/screens.js").Panel} panel */
  addPanel(panel) {
    this.screens.addPanel(panel);
  }

  /** @param {string} screen */
  show(screen) {
    this.screens.show(screen);
  }

  /** @param {{meetings?: string[], name?: string}} what To show in the timetable. */
  reveal(what) {
    this.emit("reveal", what);
  }

  /** @param {string} text */
  toast(text) {
    toast(text);
  }

  /**
   * @param {Notice[]} problems
   * @param {File[]} files
   */
  #refuseFiles(problems, files) {
    const offers = h("div.row");
    const kept = () => this.view && h("p", t("What you had open is unchanged."));
    this.#refuse(() => [t("Your file could not be read"), noticeList(problems), kept(), offers]);
    /** @type {(label: string, onclick: () => unknown) => void} */
    const offer = (label, onclick) => offers.append(button(label, onclick));
    this.emit("refused", { files, offer });
  }

  /** @param {unknown} error Whatever was thrown. */
  report(error) {
    if (error instanceof Refusal) {
      return this.#refuse(() => [t("That cannot be done yet"), noticeList(error.problems, this)]);
    }
    // The link says so itself when the engine has died.
    if (error instanceof EngineError && error.kind !== "python") return;
    const details = error instanceof Error && !(error instanceof EngineError) ? error.stack : String(error);
    this.#refuse(() => [
      t("Something went wrong inside Jadwarna"),
      h(
        "p",
        t(
          "Your work is safe. Try again; if it happens again, save the project file and report it with the details below.",
        ),
      ),
      h("details", h("summary", t("Technical details")), h("pre", details)),
    ]);
  }

  /** @param {() => import("./dom.js").Child[]} content */
  #refuse(content) {
    this.#refused = true;
    showBanner("refusal", "bad", content, () => this.#clearRefusal()).scrollIntoView({ block: "nearest" });
    this.update();
  }

  #clearRefusal() {
    if (!this.#refused) return;
    this.#refused = false;
    hideBanner("refusal");
    this.update();
  }

  /**
   * @param {string} event
   * @param {(detail: any) => unknown} listener
   */
  on(event, listener) {
    this.#listeners.set(event, [...(this.#listeners.get(event) ?? []), listener]);
  }

  /**
   * @param {string} event
   * @param {unknown} [detail]
   */
  emit(event, detail) {
    for (const listener of this.#listeners.get(event) ?? []) listener(detail);
  }
}
