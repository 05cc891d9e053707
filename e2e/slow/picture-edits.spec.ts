import { expect, test, type Locator } from "@playwright/test";
import { button } from "../support/cells.ts";
import { openSolver } from "../support/solver.ts";

const TRUTH = "panda is telling the truth...";
const LIE = "the evil panda is lying again";

async function centreOf(part: Locator): Promise<{ x: number; y: number }> {
  const { x, y, width, height } = (await part.boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

test("Katu's gates are added, changed and removed, leaving other cases alone", async ({ page }) => {
  const { input, answer, solve, press } = await openSolver(page, "katu");
  const other = "1 1\n0 0 1 OR\n";
  await solve(`${other}2 1\n0 1 1 AND\n`);
  await press("Next case");
  await press("x0");
  await press("x1");
  await expect(input).toHaveValue(`${other}2 2\n0 1 1 AND\n0 1 1 XOR\n`);
  await expect(answer).toHaveText("YES NO");
  await press(/^Flip the result of gate 2/);
  await expect(answer).toHaveText("YES YES");
  await press(/^Remove gate 1/);
  await expect(input).toHaveValue(`${other}2 1\n0 1 0 XOR\n`);
});

test("two guests make a pair, from the very first press, and unmake it", async ({ page }) => {
  const { input, answer, press } = await openSolver(page, "wedding");
  await press(/^2w,/);
  await press(/^4w,/);
  await expect(input).toHaveValue(/^5 5\n[^]*2w 4w\n0 0\n$/);
  await expect(answer).toHaveText("bad luck");
  await press(/^4w,/);
  await press(/^2w,/);
  await expect(answer).toHaveText("1w 2h 3w 4h");
});

test.describe("on a grid too large for a button on every square", () => {
  test.use({ hasTouch: true });

  test("lamps are placed by mouse, finger and keyboard", async ({ page }) => {
    const { input, picture, solve } = await openSolver(page, "illumination");
    await solve("20 1 0\n");
    const { x, y, width } = await picture.locator("rect.lamp-floor").boundingBox();
    const square = (row, column) => [
      x + (width * (column - 0.5)) / 20,
      y + (width * (row - 0.5)) / 20,
    ];
    await page.touchscreen.tap(...square(17, 3));
    await expect(input).toHaveValue("20 1 1\n17 3\n");
    await page.mouse.click(...square(5, 12));
    await expect(input).toHaveValue("20 1 2\n17 3\n5 12\n");
    for (let i = 0; i < 4; i++) await page.keyboard.press("ArrowRight");
    await page.keyboard.press("Enter");
    await expect(input).toHaveValue("20 1 3\n17 3\n5 12\n5 16\n");
  });
});

test("a lamp is placed and removed by keyboard", async ({ page }) => {
  const { solver, input, solve } = await openSolver(page, "illumination");
  await solve("3 1 0\n");
  await solver.getByLabel(/^A grid of side 3/).focus();
  for (const key of ["ArrowDown", "ArrowDown", "ArrowRight", "Enter"])
    await page.keyboard.press(key);
  await expect(input).toHaveValue("3 1 1\n2 2\n");
  await expect(solver.getByRole("button", { name: /^Remove the lamp at \(2,2\)/ })).toBeFocused();
  await page.keyboard.press("Space");
  await expect(input).toHaveValue("3 1 0\n");
});

test("a route is added between two crossings, and removed", async ({ page }) => {
  const { solver, input, answer, solve, press } = await openSolver(page, "manhattan");
  await solve("1\n2 2 1\n1 1 1 2\n");
  await press("Crossing (1,2)");
  await press("Crossing (1,1)");
  await expect(answer).toHaveText("No");
  await solver.getByLabel("Route to pick out").selectOption("0");
  await press("Remove this route");
  await expect(input).toHaveValue("1\n2 2 1\n1 2 1 1\n");
  await expect(answer).toHaveText("Yes");
});

test("edits that come faster than their answers all count", async ({ page }) => {
  const { input, answer, picture, solve } = await openSolver(page, "katu");
  await solve("2 3\n0 1 1 XOR\n0 1 1 XOR\n0 1 1 XOR\n");
  await picture.getByLabel(/^Flip the result/).evaluateAll(async (buttons) => {
    for (const each of buttons) {
      each.dispatchEvent(new MouseEvent("click", { bubbles: true }));
      await new Promise((resume) => setTimeout(resume));
    }
  });
  await expect(input).toHaveValue("2 3\n0 1 0 XOR\n0 1 0 XOR\n0 1 0 XOR\n");
  await expect(answer).toHaveText("YES");
});

test("weddings are changed, dragged, added and removed on the timeline", async ({ page }) => {
  const { solver, input, answer, press } = await openSolver(page, "priest");
  await press(/^Wedding 3,/);
  await press("Lengthen it");
  await expect(input).toHaveValue(/09:10 10:00 25/);
  await expect(answer).toHaveText("NO");
  await press("Remove wedding 3");
  await expect(input).toHaveValue(/^4\n/);
  await expect(answer).toContainText("YES");

  const first = solver.getByRole("button", { name: /^Wedding 1,/ });
  await first.hover();
  const { x, y, width, height } = (await first.boundingBox())!;
  await page.mouse.down();
  await page.mouse.move(x + width / 4, y + height / 2, { steps: 3 });
  await page.mouse.up();
  await expect(input).toHaveValue(/^4\n0[67]:\d[05] /);
  await expect(first).toHaveAccessibleName(/Wedding 1, 0[67]/);
  await press("Add a wedding");
  await expect(input).toHaveValue(/10:50 11:50 20\n$/);
});

test("a feud is ended by pointer and started by keyboard", async ({ page }) => {
  const { solver, input, answer, picture, press } = await openSolver(page, "commission");
  await press("Deputy 1");
  await press("Deputy 6");
  await expect(input).toHaveValue(/^5 5\n/);
  await expect(answer).toHaveText("1 4 6 7 9");

  await picture.locator("> svg").focus();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Enter");
  await button(solver, "Deputy 7").press("Enter");
  await expect(input).toHaveValue(/1 7\n$/);
  await expect(answer).toHaveText("1 4 6 8 10");
});

test("moves and rules are changed, added and removed in the game", async ({ page }) => {
  const { solver, input, answer, press } = await openSolver(page, "conflict");
  await press("Alice in round 1");
  await press("Alice in round 2");
  await expect(input).toHaveValue(/1 2 1\n$/);
  await expect(answer).toHaveText("Case #1: no");
  await press(/^Reverse rule 6/);
  await expect(answer).toHaveText("Case #1: yes");
  await press("Change Bob's scissors in round 5");
  await expect(input).toHaveValue(/\n1 2 2 2 1\n/);
  await expect(button(solver, "Change Bob's rock in round 5")).toBeVisible();
  await press(/^Remove rule 1/);
  await expect(input).toHaveValue(/^1\n5 5\n1 2 2 2 1\n1 3 1\n/);
});

test("the panda's links are added, removed and moved", async ({ page }) => {
  const { input, answer, press } = await openSolver(page, "panda");
  const pressPoints = async (...points: number[]): Promise<void> => {
    for (const point of points) await press(new RegExp(`^Point ${point},`));
  };
  await pressPoints(3, 7);
  await expect(input).toHaveValue(/^16 7\n[^]*\n3 7\n$/);
  await expect(answer).toHaveText(LIE);
  await pressPoints(6, 2);
  await expect(input).toHaveValue(/^16 6\n0 4\n5 9\n/);
  await expect(answer).toHaveText(TRUTH);
  await pressPoints(4, 2);
  await expect(input).toHaveValue(/^16 6\n0 2\n/);
});

test("a bomb's place is dragged, and a bomb is added by two presses", async ({ page }) => {
  const { picture, input, answer, solve } = await openSolver(page, "bomb");
  await solve("2\n0 0 0 4\n4 0 4 4\n");
  await expect(answer).toHaveText("2.83");
  await picture.scrollIntoViewIfNeeded();
  const pixelOf = async (x: number, y: number): Promise<[number, number]> => {
    const origin = await centreOf(picture.getByLabel("Bomb 1's first place"));
    const unit = (origin.y - (await centreOf(picture.getByLabel("Bomb 1's second place"))).y) / 4;
    return [origin.x + x * unit, origin.y - y * unit];
  };
  await page.mouse.move(...(await pixelOf(4, 4)));
  await page.mouse.down();
  await page.mouse.move(...(await pixelOf(6, 5)), { steps: 4 });
  await page.mouse.up();
  await expect(input).toHaveValue("2\n0 0 0 4\n4 0 6 5\n");
  await expect(answer).toHaveText("3.91");
  await page.mouse.click(...(await pixelOf(2, 2)));
  await page.mouse.click(...(await pixelOf(3, 3)));
  await expect(input).toHaveValue("3\n0 0 0 4\n4 0 6 5\n2 2 3 3\n");
  await expect(answer).toHaveText("1.80");
});

test("a city is moved, removed and added by keyboard", async ({ page }) => {
  const { picture, input, answer, solve, press } = await openSolver(page, "labeler");
  await solve("1\n3\n0 0\n1 5\n0 12\n");
  await expect(answer).toHaveText("7");
  await picture.getByLabel(/^A plan of 3 cities/).focus();
  const type = async (...keys: string[]): Promise<void> => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await type("ArrowUp", "ArrowUp", "Enter", "ArrowUp", "Escape");
  await expect(picture.getByLabel("City 2 at (1, 5)")).toBeFocused();
  await type("Enter", "ArrowUp", "Enter");
  await expect(input).toHaveValue("1\n3\n0 0\n1 6\n0 12\n");
  await expect(answer).toHaveText("6");
  await type("Delete");
  await expect(answer).toHaveText("no largest side");
  await press("Add a city");
  await expect(input).toHaveValue(/^1\n3\n0 0\n0 12\n-?\d+ -?\d+\n$/);
});

test("a finger drags a city without scrolling the page", async ({ browser, baseURL }) => {
  const viewport = { width: 375, height: 700 };
  const page = await browser.newPage({ baseURL, viewport, hasTouch: true, isMobile: true });
  const { picture, input, press } = await openSolver(page, "labeler");
  await press("Squeezed in the middle");
  const city = picture.getByLabel("City 2 at");
  await city.tap();
  await expect(city).toHaveAttribute("aria-pressed", "true");
  const { x, y } = await centreOf(city);
  const screen = await page.context().newCDPSession(page);
  for (const rise of [0, 20, 40]) {
    const type = rise === 0 ? "touchStart" : "touchMove";
    await screen.send("Input.dispatchTouchEvent", { type, touchPoints: [{ x, y: y - rise }] });
  }
  await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await expect(input).toHaveValue(/\n1 (8|9|10)\n/);
  await page.close();
});
