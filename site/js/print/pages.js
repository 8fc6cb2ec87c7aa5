/** Which kinds of page to print, and for whom. */

import { h } from "../dom.js";
import { t } from "../i18n.js";
import { button } from "../widgets.js";

/** @typedef {import("./form.js").SettingsForm} SettingsForm */

const LONG_LIST = 12;

/**
 * @param {SettingsForm} form
 * @param {Record<string, string[]>} names by kind of page
 * @param {string[]} occasional the kinds that few schools have, and this one has
 */
export function pageChoices(form, names, occasional) {
  const hasRooms = Boolean(names.rooms?.length);
  const kinds = {
    master: t("Master sheet by class"),
    "master-teachers": t("Master sheet by teacher"),
    "master-rooms": hasRooms && t("Master sheet by room"),
    classes: t("A page for each class"),
    teachers: t("A page for each teacher"),
    rooms: hasRooms && t("A page for each room"),
    semesters: t("List by semester or class"),
    load: t("Teaching load"),
    duties: occasional.includes("duties") && t("Duty roster"),
    calendar: occasional.includes("calendar") && t("Calendar"),
  };
  return h(
    "div.print-kinds",
    Object.entries(kinds).map(([kind, label]) => label && kindChoice(form, kind, label, names[kind] ?? [])),
  );
}

/**
 * @param {SettingsForm} form
 * @param {string} kind
 * @param {string} label
 * @param {string[]} names
 */
function kindChoice(form, kind, label, names) {
  const kinds = () => form.value("pages").split(" ");
  const box = checkbox(form, label, {
    checked: () => kinds().includes(kind),
    save: (on) => form.save({ pages: toggled(kinds(), kind, on).join(" ") || "none" }, kind),
  });
  if (names.length < 2) return box;
  const whose = nameChoices(form, kind, names);
  form.updates.push(() => {
    whose.hidden = !kinds().includes(kind);
  });
  return h("div", box, whose);
}

/**
 * With nobody ticked, everybody gets a page.
 * @param {SettingsForm} form
 * @param {string} kind
 * @param {string[]} names
 */
function nameChoices(form, kind, names) {
  const chosen = () => form.value("pages_for").split("\n");
  // Saying which pages keeps the other kinds in: names alone mean only those people's pages.
  const save = (/** @type {string[]} */ now) =>
    form.save({ pages: form.value("pages") || "none", pages_for: now.join("\n") }, kind);
  const boxes = names.map((name) =>
    checkbox(form, name, {
      checked: () => chosen().includes(name),
      save: (on) => save(toggled(chosen(), name, on)),
    }),
  );
  const search = h("input", {
    type: "search",
    placeholder: t("Find a name"),
    "aria-label": t("Find a name"),
  });
  search.addEventListener("input", () => {
    for (const box of boxes)
      box.hidden = !box.textContent?.toLowerCase().includes(search.value.toLowerCase());
  });
  const clear = () => save(chosen().filter((name) => !names.includes(name)));
  const all = button(t("Print for all"), clear, { small: true });
  const summary = h("summary");
  form.updates.push(() => {
    const n = chosen().filter((name) => names.includes(name)).length;
    summary.textContent = n ? t("For {n} chosen", { n }) : t("For all. Choose…");
    all.hidden = n === 0;
  });
  return h(
    "details.print-whose",
    summary,
    names.length > LONG_LIST && search,
    h("div.print-names", boxes),
    all,
  );
}

/**
 * @param {SettingsForm} form
 * @param {string} label
 * @param {{checked: () => boolean, save: (on: boolean) => unknown}} state
 */
function checkbox(form, label, { checked, save }) {
  const input = h("input", { type: "checkbox" });
  input.addEventListener("change", () => save(input.checked));
  form.updates.push(() => {
    input.checked = checked();
  });
  return h("label.print-check", input, label);
}

/**
 * @param {string[]} list
 * @param {string} item
 * @param {boolean} on
 */
function toggled(list, item, on) {
  const others = list.filter((each) => each && each !== item && each !== "none");
  return on ? [...others, item] : others;
}
