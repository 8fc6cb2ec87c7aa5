/** The data step: what was read, and the editors. */

import { fill } from "../dom.js";
import { DataScreen } from "./screen.js";
import { otherWaysIn } from "./start.js";

/** @param {import("../app.js").App} app */
export function mount(app) {
  const screen = new DataScreen(app);
  app.addScreen({ id: "data", render: (root) => screen.render(root) });
  app.addPanel({ slot: "start", order: 10, render: (root) => fill(root, otherWaysIn(app, screen)) });
  app.on("origin", (origin) => screen.reveal(origin));
  app.on("questions", () => screen.revealQuestions());
  app.on("saved", ({ opened }) => opened && screen.reset());
}
