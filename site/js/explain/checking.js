/** The ways to open a timetable that was made by hand or elsewhere. */
import { fill, h } from "../dom.js";
import { encodeFiles, pickFiles } from "../files.js";
import { msg, t } from "../i18n.js";
import { button } from "../widgets.js";

/** @param {import("../app.js").App} app */
export function mountChecking(app) {
  /**
   * @param {string} method
   * @param {File[]} files
   */
  const open = async (method, files) => {
    if (!files.length) return;
    await app.waitFor(msg("Reading your files…"), async () =>
      app.call(method, { files: await encodeFiles(files) }),
    );
    app.show("timetable");
  };
  const openNew = async () => open("checking.open_new", await pickFiles("", true));
  const openHere = async () => open("checking.open_here", await pickFiles());

  const card = () =>
    h(
      "button.choice",
      { type: "button", onclick: openNew },
      h("strong", t("Check a timetable")),
      h(
        "span",
        t("Rows with a subject, teacher, class, day and period. See every clash, and have it repaired."),
      ),
    );
  app.addPanel({
    slot: "start",
    order: 30,
    render: (root) => fill(root, h("h2", t("Already have a timetable?")), h("div.cards", card())),
  });
  app.addPanel({
    slot: "tools",
    order: 60,
    id: "check",
    label: msg("Check a timetable"),
    render: (root) =>
      fill(
        root,
        h(
          "p.small",
          t(
            "Open a timetable made by hand or elsewhere, and judge it by this school's lessons and rules. It takes this one's place until you undo.",
          ),
        ),
        button(t("Choose its file"), openHere, { icon: "upload" }),
      ),
  });
}
