/** The tool that changes a timetable in use, and lists what changed and for whom. */
import { fill, h, keepingFocus } from "../dom.js";
import { msg, t } from "../i18n.js";
import { button, callout, field, select } from "../widgets.js";
import { SINGULAR, sheetOf } from "./sheet.js";

/** @typedef {import("../app.js").App} App */
/** @typedef {import("./sheet.js").Sheet} Sheet */
/** @typedef {{name: string, changes: {text: string, meeting: string | null}[]}} Group */
/** @typedef {{controls: import("../dom.js").Child, apply: () => Promise<unknown>}} Question */

const EVENTS = {
  teachers: msg("A teacher cannot come on a day"),
  leaves: msg("A teacher leaves"),
  classes: msg("A class is away on a day"),
  rooms: msg("A room closes on a day"),
  school: msg("The school closes on a day"),
  other: msg("Something else"),
};

/** @type {import("../shell/screens.js").Render} */
export async function drawMidTerm(root, app) {
  const sheet = await sheetOf(app);
  if (!sheet) return fill(root);
  const report = app.view?.midTerm && (await app.call("midterm.report"));
  const form = h("form.stack");
  drawForm(form, app, sheet, sheet.everybody.teachers.length ? "teachers" : "school");
  if (!report)
    return fill(
      root,
      h(
        "p.muted.small",
        t(
          "For a timetable that is already in use. As little as possible moves, and you get a list of who must be told.",
        ),
      ),
      form,
    );
  fill(root, drawReport(app, report), h("details.more", h("summary", t("Another change")), form));
}

/**
 * @param {App} app
 * @param {{causes: string[], summary: string, groups: Group[]}} report
 */
function drawReport(app, { causes, summary, groups }) {
  const lists = groups.map(({ name, changes }) => {
    const items = changes.map(({ text, meeting }) => {
      const onclick = () => app.reveal({ name, meetings: meeting ? [meeting] : [] });
      return h("li", h("button.link", { type: "button", onclick }, text));
    });
    return h("details.more", h("summary", `${name} (${changes.length})`), h("ul.notices", items));
  });
  const small = true;
  const print = button(t("Print the changes"), () => app.emit("print", { changes: true }), {
    icon: "print",
    small,
  });
  return [
    callout(
      "info",
      summary,
      causes.map((cause) => h("p.small", cause)),
    ),
    lists.length > 0 &&
      h("div.small", h("h3", t("What changed, and for whom")), h("div.scroll.affected", lists)),
    h(
      "div.row",
      lists.length > 0 && print,
      button(t("Everyone has been told"), () => app.call("midterm.finish"), { small }),
    ),
  ];
}

/**
 * @param {HTMLFormElement} form
 * @param {App} app
 * @param {Sheet} sheet
 * @param {string} event
 */
function drawForm(form, app, sheet, event) {
  const { teachers, classes, rooms } = sheet.everybody;
  /** @type {Record<string, string[] | undefined>} */
  const concerned = { teachers, leaves: teachers, classes, rooms };
  const events = Object.entries(EVENTS).filter(([name]) => concerned[name]?.length !== 0);
  const choose = (/** @type {string} */ next) => keepingFocus(form, () => drawForm(form, app, sheet, next));
  const ask = { leaves: askForSuccessor, other: askNothing }[event] ?? askWhen;
  const { controls, apply } = ask(app, sheet, event);
  form.onsubmit = async (submitted) => {
    submitted.preventDefault();
    await apply();
    if (event !== "other") await app.solve("repair");
  };
  fill(
    form,
    field(
      t("What has happened?"),
      select(
        events.map(([name, phrase]) => [name, t(phrase)]),
        event,
        choose,
        "event",
      ),
    ),
    controls,
    h("button.button", { type: "submit" }, t(event === "other" ? msg("Start") : msg("Rearrange"))),
  );
}

/** @type {(app: App, sheet: Sheet, event: string) => Question} */
function askWhen(app, { days, everybody }, event) {
  const kind = event === "school" ? null : /** @type {import("./sheet.js").Kind} */ (event);
  const who = kind && select(everybody[kind], "");
  const [first, last] = [select([], ""), select([], "")];
  /** @type {string[]} */
  let labels = [];
  const offerPeriods = () => {
    labels = days[day.selectedIndex].periods.filter(({ activity }) => !activity).map(({ label }) => label);
    for (const control of [first, last])
      fill(
        control,
        labels.map((label) => h("option", label)),
      );
    last.selectedIndex = labels.length - 1;
  };
  const day = select(
    days.map(({ name }) => name),
    "",
    offerPeriods,
  );
  offerPeriods();
  const apply = () => {
    const [from, to] = [first.selectedIndex, last.selectedIndex].sort((a, b) => a - b);
    const chosen = labels.slice(from, to + 1);
    const periods = chosen.length === labels.length ? [] : chosen;
    return app.call("midterm.close_slots", {
      kind: kind ?? "classes",
      who: who ? [who.value] : [],
      day: day.value,
      periods,
    });
  };
  const controls = [
    kind && field(t(SINGULAR[kind]), who),
    field(t("Day"), day),
    h("div.beside", field(t("From period"), first), field(t("To period"), last)),
  ];
  return { controls, apply };
}

/** @type {(app: App, sheet: Sheet, event: string) => Question} */
function askForSuccessor(app, { owners, everybody }) {
  const old = select(
    owners.teachers.map(({ name }) => name),
    "",
  );
  const successor = h("input", { type: "text", list: "colleagues", required: true, pattern: ".*\\S.*" });
  const controls = [
    field(t("Teacher"), old),
    field(t("Who takes over? A colleague or a new name"), successor),
    h(
      "datalist",
      { id: "colleagues" },
      everybody.teachers.map((value) => h("option", { value })),
    ),
  ];
  return {
    controls,
    apply: () => app.call("midterm.replace_teacher", { old: old.value, new: successor.value }),
  };
}

/** @type {(app: App, sheet: Sheet, event: string) => Question} */
function askNothing(app) {
  return {
    controls: h(
      "p.small",
      t(
        "Start here, then change the data or move meetings. From then on, “Make timetable” moves as little as it can.",
      ),
    ),
    apply: () => app.call("midterm.begin"),
  };
}
