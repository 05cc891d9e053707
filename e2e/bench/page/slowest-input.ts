import type { Locator, Page } from "@playwright/test";

/** Does something as a reader would, and notes under `name` how long its slowest input took. */
export type Timed = (name: string, act: () => Promise<unknown>) => Promise<void>;

/**
 * Moves to an element and clicks, all at once. Playwright's own `click` would run scripts in the page
 * between the press and the paint.
 */
export async function press(target: Locator) {
  const { x, y } = await target.evaluate(async (element) => {
    element.scrollIntoView({ block: "nearest", inline: "nearest", behavior: "instant" });
    await new Promise((resolve) => setTimeout(resolve, 150));
    const { left, top, right, bottom } = element.getBoundingClientRect();
    const [x, y] = [(left + right) / 2, (Math.max(0, top) + Math.min(innerHeight, bottom)) / 2];
    if (element.contains(document.elementFromPoint(x, y))) return { x, y };
    throw new Error(`Something covers ${element.outerHTML.slice(0, 80)}`);
  });
  await target.page().waitForTimeout(150);
  await target.page().mouse.click(x, y);
}

/**
 * The milliseconds from each input of `visit` to the next paint, with the CPU slowed four times.
 * They are the browser's own Event Timing figures, which come in steps of 8 ms.
 */
export async function inputDelays(
  page: Page,
  visit: (page: Page, timed: Timed) => Promise<void>,
): Promise<Map<string, number>> {
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  await page.evaluate(() => {
    window.delays = [];
    new PerformanceObserver((list) => {
      for (const { interactionId, duration } of list.getEntries()) {
        if (interactionId) window.delays.push(duration);
      }
    }).observe({ type: "event", durationThreshold: 16 });
  });
  const slowest = new Map<string, number>();
  await visit(page, async (name, act) => {
    await act();
    // An entry is reported only after its paint.
    await page.waitForTimeout(700);
    await page.waitForFunction(() => window.delays.length > 0, undefined, { timeout: 5000 });
    slowest.set(name, await page.evaluate(() => Math.max(...window.delays.splice(0))));
  });
  return slowest;
}
