/** The headline of the timetable screen: what state the timetable is in, and what to do next. */
import { byId, fill, h } from "../dom.js";
import { msg, plural, t } from "../i18n.js";
import { icon } from "../icons.js";
import { button, callout, noticeList, shortList } from "../widgets.js";

/** @typedef {import("../app.js").App} App */
/** @typedef {import("../app.js").View} View */

/** @type {import("../shell/screens.js").Render} */
export function drawStatus(root, app) {
  const { view } = app;
  if (!view) return;
  byId("workbench-actions").hidden = byId("workbench").hidden = !view.status;
  const [tone, headline, detail] = judge(view, app.solving);
  const sign = tone && h("span.status-sign", { class: tone }, icon(tone === "good" ? "check" : "warn"));
  const improvable = view.status === "complete" && view.wishes > 0 && !view.midTerm && !app.solving;
  const onclick = () => app.solve("improve");
  const improve = improvable && h("button.link", { type: "button", onclick }, t("Keep improving"));
  fill(root, h("div.status", sign, h("div", h("h1", headline), h("p.muted", detail, " ", improve))));
}

/**
 * @param {View} view
 * @param {boolean} solving
 * @returns {["good" | "warn" | "bad" | "", string, string]}
 */
function judge(view, solving) {
  const { status, meetings, placed, wishes, unsupported } = view;
  const unplaced = meetings - placed;
  const broken = view.hardViolations - unplaced;
  if (view.problems.length)
    return [
      "bad",
      t("The data needs mending first"),
      t("Put right what is listed here, or undo your last change."),
    ];
  if (solving && status !== "complete")
    return ["", t("Arranging the week…"), t("The timetable appears here as it takes shape.")];
  if (!status)
    return ["", t("No timetable yet"), t("Press “Make timetable” above. It usually takes a few seconds.")];
  const counted = t("{placed} of {meetings} meetings are placed.", { placed, meetings });
  if (status === "impossible") return ["bad", t("No complete timetable is possible with this data"), counted];
  if (broken > 0)
    return [
      "bad",
      t(plural("The timetable has {n} fault to mend", "The timetable has {n} faults to mend"), { n: broken }),
      counted,
    ];
  if (status === "partial")
    return [
      "warn",
      t(plural("{n} meeting has no place yet", "{n} meetings have no place yet"), { n: unplaced }),
      counted,
    ];
  const placedAll = t(
    plural("{n} meeting is placed, with no clash.", "{n} meetings are placed, with no clash."),
    { n: meetings },
  );
  if (unsupported.length) return ["warn", t("Placed, but some of your rules were not applied"), placedAll];
  if (view.questions) return ["warn", t("Placed, but your data may have been misread"), placedAll];
  const wished = t(
    wishes ? plural("{n} wish is not met.", "{n} wishes are not met.") : msg("Every wish is met."),
    { n: wishes },
  );
  return ["good", t("The timetable is complete"), `${placedAll} ${wished}`];
}

/** @type {import("../shell/screens.js").Render} */
export function drawWarnings(root, app) {
  const { view } = app;
  if (!view) return;
  const { problems, skipped, unsupported, questions } = view;
  fill(
    root,
    problems.length > 0 && callout("bad", null, noticeList(problems, app)),
    skipped.length > 0 && callout("warn", null, noticeList(skipped)),
    questions > 0 &&
      callout(
        "warn",
        null,
        h(
          "div.spread",
          h(
            "p",
            t(
              plural(
                "{n} question about your data is still open. Answer before you hand this out.",
                "{n} questions about your data are still open. Answer before you hand this out.",
              ),
              { n: questions },
            ),
          ),
          button(
            t(plural("See the question", "See the questions"), { n: questions }),
            () => app.emit("questions"),
            { small: true },
          ),
        ),
      ),
    unsupported.length > 0 &&
      callout(
        "warn",
        t(
          plural("{n} rule in your file could not be applied", "{n} rules in your file could not be applied"),
          { n: unsupported.length },
        ),
        h("p", t("The timetable may break these. Check them yourself before you hand it out.")),
        shortList(unsupported, (rule) => rule),
      ),
  );
}
