import type { Page } from "@playwright/test";
import { button } from "../../support/cells.ts";
import { press, type Timed } from "./slowest-input.ts";

type Visit = (page: Page, timed: Timed) => Promise<void>;

const ELEVEN_VARIABLES =
  "(x1|!x2)&(x2|x3)&(!x3|x4)&(!x4|!x1)&(x5|x1)&(!x5|x6)&(x7|!x6)&(!x7|x5)&(x8|x9)&(!x9|x10)&(x11|!x8)";

const type = (page: Page, text: string) => page.keyboard.type(text, { delay: 150 });

async function growFormula(page: Page, timed: Timed) {
  const field = page.getByRole("textbox", { name: "Formula" }).first();
  await timed("a press on the formula", () => press(field));
  await field.fill(ELEVEN_VARIABLES);
  await page.waitForTimeout(700);
  await timed("typing a twelfth variable", () => type(page, "&(x12|x3)"));
}

async function step(page: Page, timed: Timed) {
  const stepper = page.locator("[data-stepper]").first();
  await timed("Forward", () => press(button(stepper, "Forward")));
  await timed("the arrow keys", async () => {
    for (let i = 0; i < 8; i++) await page.keyboard.press("ArrowRight", { delay: 100 });
    await page.keyboard.press("End");
  });
  await timed("Library code", () => press(button(stepper, "Library code")));
}

async function useStepper(page: Page, timed: Timed) {
  await step(page, timed);
  await growFormula(page, timed);
  await step(page, (name, act) => timed(`${name}, with twelve variables`, act));
}

/** The first pause in typing loads the types, which takes a whole core for some seconds. */
async function typeWithTypes(page: Page, timed: Timed, place: string) {
  await timed(`typing in ${place}`, () => type(page, " // a"));
  await page.locator('.cm-types-button[aria-label=""]').first().waitFor({ state: "attached" });
  await page.waitForTimeout(3000);
  await timed(`typing in ${place}, with types`, () => type(page, " note"));
}

async function editAndRun(page: Page, timed: Timed) {
  const cell = page.locator("[data-cell]").first();
  await timed("a press on a cell", () => press(cell.locator("[data-source]")));
  await cell.getByRole("textbox").waitFor();
  await timed("Ctrl-End in a cell", () => page.keyboard.press("ControlOrMeta+End"));
  await typeWithTypes(page, timed, "a cell");
  await timed("Run", () => press(button(cell, "Run")));
  await cell.and(page.locator(":not([aria-busy], [data-stale])")).waitFor();
}

async function solve(page: Page, timed: Timed) {
  const solver = page.locator("[data-solver]");
  await timed("a press on the input", () => press(solver.getByRole("textbox", { name: "Input" })));
  await page.keyboard.press("ControlOrMeta+End");
  await timed("typing in the input", () => type(page, "   "));
  await timed("Solve", () => press(button(solver, "Solve")));
}

async function explore(page: Page, timed: Timed) {
  const solver = page.locator("[data-solver]");
  const use = async (name: string, suffix = "") => {
    await timed(name + suffix, () => press(button(solver, name)));
    await solver.and(page.locator(":not([aria-busy])")).waitFor();
  };
  for (const name of ["Place a lamp at (1,1)", "Hemmed in", "Next step"]) await use(name);
  const lamps = Array.from({ length: 1000 }, (_, i) => `${i + 1} ${i + 1}\n`);
  const buffer = Buffer.from(`1000 1000 1000\n${lamps.join("")}`);
  await solver
    .getByLabel("Open a file")
    .setInputFiles({ name: "lamps.in", mimeType: "text/plain", buffer });
  await button(solver, "Zoom in").waitFor();
  for (const name of ["Solve", "Zoom in", "Show all"]) await use(name, ", with 1,000 lamps");
}

/** Generates the largest case of a judge's, and looks at it. */
function exploreRandom(size: number): Visit {
  return async (page, timed) => {
    const solver = page.locator("[data-solver]");
    await timed("Random…", () => press(button(solver, "Random…")));
    await solver.getByLabel("Size").fill(String(size));
    await solver.getByLabel("Seed").fill("2");
    for (const name of ["Generate", "Zoom in", "Show all", "Next step"]) {
      await timed(`${name}, at size ${size}`, () => press(button(solver, name)));
      await solver.and(page.locator(":not([aria-busy])")).waitFor();
    }
    await timed("a press on the picture", () => press(solver.locator(".picture > svg")));
  };
}

async function useDialogs(page: Page, timed: Timed) {
  for (const name of ["Search", "Share"]) {
    await timed(name, () => press(page.getByRole("button", { name, exact: true })));
    await page.locator("dialog[open]").waitFor();
    await timed(`Escape from ${name}`, () => page.keyboard.press("Escape"));
  }
}

async function doExercise(page: Page, timed: Timed) {
  const exercise = page.locator("[data-exercise]:has([data-source])").first();
  await timed("a press on an exercise", () => press(exercise.locator("[data-source]").first()));
  await exercise.getByRole("textbox").waitFor();
  await timed("Ctrl-End in an exercise", () => page.keyboard.press("ControlOrMeta+End"));
  await typeWithTypes(page, timed, "an exercise");
  await timed("Check", () => press(button(exercise, "Check")));
}

function inTurn(...visits: Visit[]): Visit {
  return async (page, timed) => {
    for (const visit of visits) await visit(page, timed);
  };
}

/** What is done on each page, starting from a page that has not yet woken. */
export const VISITS: Record<string, Visit> = {
  "": (page, timed) =>
    timed("a press on a wish", () =>
      press(page.locator("[data-island] :is(button, label)").first()),
    ),
  "lessons/implication-graph/": inTurn(growFormula, editAndRun),
  "lessons/tarjan-vs-kosaraju/": useStepper,
  "lessons/tarjan/": inTurn(step, useDialogs, doExercise),
  "problems/katu/": inTurn(solve, editAndRun),
  "problems/illumination/": explore,
  "problems/manhattan/": exploreRandom(60),
  "problems/bomb/": exploreRandom(100),
};
