/** Above the grid: what is wrong, why, and what would put it right. */
import { fill, h, keepingFocus } from "../dom.js";
import { msg, plural, t } from "../i18n.js";
import { button, callout, shortList } from "../widgets.js";
import { fold, linkedList, withRows } from "./lists.js";

/** @typedef {{index: number, steps: string[], outcome: string, complete: boolean}} Suggestion */
/**
 * @typedef {object} Study What the engine has worked out so far.
 * @property {boolean} working
 * @property {boolean} inquiring
 * @property {boolean} proved
 * @property {{heading: string | null, details: import("./lists.js").Detail[]}[]} findings
 * @property {Suggestion[]} suggestions
 * @property {{complete: boolean, text: string, moves: string[]} | null} repair
 */

const SLICE_SECONDS = 0.08;

export class ResultPanel {
  #app;
  #drawings = 0;
  /** @type {Set<string>} */
  #open = new Set();

  /** @param {import("../app.js").App} app */
  constructor(app) {
    this.#app = app;
  }

  /** @param {HTMLElement} root */
  async render(root) {
    const app = this.#app;
    const drawing = ++this.#drawings;
    const report = app.view && (await app.call("explaining.report"));
    if (!report) return fill(root);
    const { broken, unplaced, study } = report;
    const why = h("section.card.stack");
    const help = h("section.card.stack");
    const mend = h("section.card.stack");
    const faults = h(
      "section.card.stack",
      h("h2", t("Clashes and broken rules")),
      linkedList(app, broken, report.brokenCount),
    );
    fill(
      root,
      report.toCheck.map((/** @type {string} */ name) =>
        h(
          "div.row",
          button(t("Check the timetable in {name}", { name }), () => app.call("checking.open_own", { name })),
        ),
      ),
      report.asWritten.length > 0 &&
        callout(
          "warn",
          t("The file also differs from your data, which the grid follows"),
          shortList(report.asWritten, String),
        ),
      study && h("div.explain-cards", broken.length > 0 && [faults, mend], why, help),
      unplaced.length > 0 &&
        fold(
          this.#open,
          "unplaced",
          t(plural("{n} meeting has no place, and why", "{n} meetings have no place, and why"), {
            n: report.unplacedCount,
          }),
          linkedList(app, unplaced, report.unplacedCount),
        ),
      this.#applied(report.applied),
    );
    /** @type {[HTMLElement, (study: Study) => unknown, (study: Study) => import("../dom.js").Child][]} */
    const parts = [
      [
        why,
        (now) => [now.inquiring, now.findings, now.findings.length || now.working],
        (now) => this.#why(now),
      ],
      [help, (now) => [now.inquiring, now.suggestions, now.working], (now) => this.#help(now)],
      [mend, (now) => [now.repair, now.repair || now.working], (now) => this.#mend(now)],
    ];
    if (study) void this.#follow(drawing, study, parts).catch((error) => app.report(error));
  }

  /**
   * Keeps the engine working, and redraws a part only when what it shows has changed.
   * @param {number} drawing
   * @param {Study | null} study
   * @param {[HTMLElement, (study: Study) => unknown, (study: Study) => import("../dom.js").Child][]} parts
   */
  async #follow(drawing, study, parts) {
    const app = this.#app;
    const shown = new Map();
    const revision = app.view?.revision;
    const current = () => drawing === this.#drawings && app.view?.revision === revision && !app.solving;
    for (let now = study; now && current(); ) {
      for (const [part, facts, draw] of parts) {
        const state = JSON.stringify(facts(now));
        const content = state !== shown.get(part) && [draw(now)];
        shown.set(part, state);
        if (content) void keepingFocus(part, () => fill(part, content));
      }
      if (!now.working) return;
      now = await app.call("explaining.advance", { seconds: SLICE_SECONDS });
    }
  }

  /** @param {Study} study */
  #why({ inquiring, working, proved, findings, suggestions }) {
    if (!inquiring || (!findings.length && suggestions.length)) return null;
    const badge = h(
      "span.badge",
      { class: proved ? "bad" : "warn" },
      t(proved ? msg("Proved") : msg("Not proved")),
    );
    const rows = (/** @type {import("./lists.js").Detail} */ detail) => withRows(this.#app, detail);
    return [
      h(
        "div.row",
        h("h2", t(proved ? msg("Why it cannot be done") : msg("Where the search gets stuck"))),
        badge,
      ),
      findings.map(({ heading, details }) =>
        heading ? h("div", h("h3", heading), shortList(details, rows)) : h("p", rows(details[0])),
      ),
      !findings.length &&
        (working
          ? busy(msg("Looking for the cause…"))
          : h(
              "p",
              t("No small cause was found, and a complete timetable may exist. A longer search may find it."),
            )),
    ];
  }

  /** @param {Study} study */
  #help({ inquiring, working, findings, suggestions }) {
    if (!inquiring || !(working || findings.length || suggestions.length)) return null;
    const [first, ...others] = suggestions.map((each) => this.#suggestion(each));
    return [
      h("h2", t("What would help")),
      first,
      others.length > 0 &&
        fold(
          this.#open,
          "others",
          t(plural("{n} other way", "{n} other ways"), { n: others.length }),
          others,
        ),
      working
        ? busy(msg("Trying changes, and solving again with each…"))
        : !first &&
          h("p", t("None of the small changes that were tried is enough. Start from the rows named here.")),
    ];
  }

  /** @param {Suggestion} suggestion */
  #suggestion({ index, steps, outcome, complete }) {
    const app = this.#app;
    const apply = async () => {
      const goOn = await app.waitFor(msg("Applying the change…"), () =>
        app.call("explaining.apply", { index }),
      );
      app.toast(t("Applied. Undo takes it back."));
      if (goOn) await app.solve("finish");
    };
    const label = t(steps.length > 1 ? msg("Apply these {n} changes") : msg("Apply"), { n: steps.length });
    return h(
      "div.explain-suggestion",
      steps.length > 1 ? shortList(steps, String) : h("p", h("strong", steps[0])),
      h(
        "div.spread",
        h("span.explain-outcome", { class: complete ? "good" : "warn" }, t("Tried: {outcome}", { outcome })),
        button(label, apply, { icon: "check", key: `apply-${index}` }),
      ),
    );
  }

  /** @param {Study} study */
  #mend({ repair, working, inquiring }) {
    const title = h("h2", t("Can it be put right?"));
    if (!repair) return working && !inquiring && [title, busy(msg("Looking for the fewest moves…"))];
    const onclick = () => this.#app.call("explaining.repair");
    return [
      title,
      h("p", h("strong", repair.text)),
      shortList(repair.moves, String),
      h("div.row", button(t("Repair"), onclick, { icon: "check", key: "repair" })),
    ];
  }

  /** @param {string[]} changes */
  #applied(changes) {
    const items = changes.map((text, index) => {
      const onclick = () => this.#app.call("explaining.take_back", { index });
      return h("li", text, ". ", h("button.link.small", { type: "button", onclick }, t("Take back")));
    });
    const title = t(plural("{n} change on top of your data", "{n} changes on top of your data"), {
      n: changes.length,
    });
    return changes.length > 0 && fold(this.#open, "changes", title, h("ul.notices", items));
  }
}

/** @param {string} phrase */
function busy(phrase) {
  return h("p.muted.explain-busy", { role: "status" }, t(phrase));
}
