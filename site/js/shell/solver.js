/** "Make timetable": drives the search slice by slice, so that the page and Stop always answer. */
import { byId } from "../dom.js";
import { msg, plural, t } from "../i18n.js";
import { Crew } from "./crew.js";

/** @typedef {"fresh" | "repair" | "improve" | "finish"} Aim As browser/run.py has it. */
/**
 * @typedef {object} Progress
 * @property {number} placed
 * @property {number} meetings
 * @property {number} softCost
 * @property {boolean} complete
 * @property {boolean} finished
 * @property {number | null} left The most seconds that the run will still take, once that is known.
 */

const SLICE_SECONDS = 0.1;
// Starting another engine slows the first, so the first complete timetable is given a head start.
const SECONDS_ALONE = 2;
// Pressing again should give another timetable, and no two searches may share a seed.
const SEEDS_FOR_A_RUN = 100;

export class Solver {
  running = false;
  #app;
  #stopping = false;
  #runs = 0;
  #done = Promise.resolve();

  /** @param {import("../app.js").App} app */
  constructor(app) {
    this.#app = app;
  }

  /** @param {Aim} aim */
  run(aim) {
    if (!this.running) this.#done = this.#run(aim);
    return this.#done;
  }

  /** Resolves when the best so far has been kept. */
  stop() {
    this.#stopping = true;
    return this.#done;
  }

  /** @param {Aim} aim */
  async #run(aim) {
    const app = this.#app;
    this.running = true;
    this.#stopping = false;
    // Whatever was pressed is about to go, and a keyboard user must not be left nowhere.
    const returnTo = document.activeElement?.closest(".tool")?.querySelector("summary") ?? byId("main");
    showProgress(null, 0, 1);
    byId("progress").hidden = false;
    app.screens.outdate(true);
    app.show("timetable");
    byId("stop").focus();
    try {
      await this.#search(SEEDS_FOR_A_RUN * this.#runs++, aim);
    } catch (error) {
      if (app.view?.problems.length) app.show("data");
      app.report(error);
    } finally {
      this.running = false;
      app.screens.clearVerdicts();
      app.screens.outdate(false);
      app.update();
      if (document.activeElement === byId("stop")) returnTo.focus({ preventScroll: true });
      byId("progress").hidden = true;
      app.emit("solved");
    }
  }

  /**
   * @param {number} seed
   * @param {Aim} aim
   */
  async #search(seed, aim) {
    const app = this.#app;
    const began = performance.now();
    const study = (aim === "fresh" && !app.view?.midTerm && app.solveOptions.method) || "";
    if (study && app.view?.pins)
      app.toast(
        t("A published method starts from nothing, so it does not keep your pins. Undo brings them back."),
      );
    const { shareable } = await app.call("solving.start", { seed, aim, study });
    const crew = new Crew(app.link.saved ?? "", seed, aim);
    /** @type {Progress | null} */
    let progress = null;
    try {
      while (!this.#stopping && !progress?.finished) {
        progress = await app.call("solving.advance", { seconds: SLICE_SECONDS });
        if (!progress) break;
        const seconds = (performance.now() - began) / 1000;
        showProgress(progress, seconds, 1 + crew.working);
        if (shareable && seconds > SECONDS_ALONE && !progress.finished) crew.start();
        await crew.exchange(app, progress, false);
      }
      if (progress) await crew.exchange(app, progress, true);
    } finally {
      crew.stop();
    }
    await app.call("solving.finish");
  }
}

/**
 * @param {Progress | null} progress
 * @param {number} seconds
 * @param {number} searches
 */
function showProgress(progress, seconds, searches) {
  const phrase = progress?.complete
    ? msg("Every meeting is placed. Making the week better…")
    : msg("Placed {placed} of {meetings} meetings…");
  byId("progress-text").textContent = progress ? t(phrase, progress) : t("Starting…");
  const left = progress?.left ?? null;
  const facts = [
    left === null ? t("{n} s", { n: Math.floor(seconds) }) : t("at most {n} s more", { n: Math.ceil(left) }),
  ];
  if (searches > 1) facts.push(t(plural("{n} searches at once"), { n: searches }));
  byId("progress-facts").textContent = facts.join(" · ");
  const strip = byId("progress");
  const placed = progress ? progress.placed / (progress.meetings || 1) : 0;
  strip.style.setProperty("--done", String(left === null ? placed : seconds / (seconds + left)));
  strip.dataset.complete = String(progress?.complete ?? false);
  strip.dataset.searches = String(searches);
}
