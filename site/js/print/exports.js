/** The buttons that download the timetable as a file. */

import { fill, h } from "../dom.js";
import { download, fromBase64 } from "../files.js";
import { t } from "../i18n.js";
import { button, dialog, field, noticeList } from "../widgets.js";
import { ownZone, zoneAround, zoneField, zoneList } from "./zones.js";

/** @typedef {import("../app.js").App} App */

/** @type {Record<string, string>} */
const TYPES = {
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  phone: "text/html",
  html: "text/html",
  csv: "text/csv",
  fet: "application/octet-stream",
};

/**
 * @param {App} app
 * @param {boolean} asCards with a line about each
 */
export function exportButtons(app, asCards) {
  /** @type {[string, string, string][]} */
  const exports = [
    ["xlsx", t("Excel workbook"), t("Laid out like the printed pages")],
    ["phone", t("Page for phones"), t("One small file for the staff's chat group")],
    ["ics", t("Calendars"), t("One for each teacher and class")],
    ["html", t("Printable pages"), t("To print on another computer")],
    ["csv", t("CSV table"), t("A row for each meeting")],
    ["fet", t("FET file"), t("To open in the program FET")],
  ];
  return exports.map(([name, label, about]) => {
    const onclick = async () => {
      if (control.ariaBusy === "true") return;
      control.ariaBusy = "true";
      try {
        await (name === "ics" ? askForTerm(app) : save(app, name));
      } finally {
        control.ariaBusy = "false";
      }
    };
    /** @type {HTMLElement} */
    const control = asCards
      ? h("button.choice", { type: "button", onclick }, h("strong", label), h("span", about))
      : button(label, onclick, { kind: "quiet", icon: "download" });
    control.classList.add("print-export");
    return control;
  });
}

/**
 * @param {App} app
 * @param {string} name
 */
async function save(app, name) {
  const file = await app.call("printing.export", { name });
  download(file.name, fromBase64(file.data), TYPES[name] ?? "");
  if (file.leftOut?.length) dialog(t("Some things are not in the file"), noticeList(file.leftOut));
}

/** @param {App} app */
async function askForTerm(app) {
  /** @type {import("./form.js").Options} */
  const { values, zones, calendarProblems } = await app.call("printing.options", {});
  const form = h("form.stack");
  const box = dialog(t("Calendars"), form);
  if (calendarProblems.length > 0) {
    fill(form, noticeList(calendarProblems));
    return;
  }
  const date = (value = "") =>
    h("input", { type: "date", required: true, value, min: "2000-01-01", max: "2099-12-31" });
  const [start, end] = [date(values.term_start), date(values.term_end)];
  const zone = zoneList(zones, values.time_zone ?? "");
  form.addEventListener("input", () => {
    end.min = start.value;
  });
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    box.close();
    const around = zoneAround(zone.value || ownZone(), start.value, end.value);
    // The zone is kept by name, so that the next calendars agree with these wherever they are made.
    const chosen = { term_start: start.value, term_end: end.value, time_zone: around.zone };
    await app.call("printing.change", { values: chosen });
    const file = await app.call("printing.export_calendars", around);
    download(file.name, fromBase64(file.data), "application/zip");
    if (file.leftOut.length) dialog(t("Please check"), noticeList(file.leftOut));
  });
  fill(
    form,
    field(t("First day of term"), start),
    field(t("Last day of term"), end),
    zoneField(zone),
    h(
      "div.row",
      h("button.button.primary", { type: "submit" }, t("Download")),
      button(t("Cancel"), () => box.close()),
    ),
  );
  start.focus();
}
