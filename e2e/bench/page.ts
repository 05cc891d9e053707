// Measures the built site in Chromium, on loopback, and prints Markdown.
// To measure less, name some parts: loading, runs, inputs, lighthouse.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { chromium, type Page } from "@playwright/test";
import { findChromium, NO_GRAPHICS_CARD } from "../../scripts/find-chromium.ts";
import { builtPages } from "../support/built-site.ts";
import { openAndWeighScripts } from "../support/script-size.ts";
import { puzzle } from "./dense/katu.ts";
import { table } from "./markdown-table.ts";
import { CATEGORIES, lighthouseScores } from "./page/lighthouse.ts";
import { layoutShift, longestTaskSolving, record, timeRun } from "./page/measures.ts";
import { inputDelays } from "./page/slowest-input.ts";
import { VISITS } from "./page/visits.ts";

const LESSON = "lessons/implication-graph/";
const PROBLEM = "problems/katu/";
const [DESKTOP, PHONE] = [1280, 375];

const server = spawn(process.execPath, ["dist/cli/main.js", "serve", "--port", "0"]);
const folder = mkdtempSync(join(tmpdir(), "two-sat-bench-"));
process.on("exit", () => {
  server.kill();
  rmSync(folder, { recursive: true });
});
const baseURL = /http:\S+/.exec(String(await once(server.stdout, "data")))[0];
const browser = await chromium.launch({ executablePath: findChromium(), args: NO_GRAPHICS_CARD });

/** Takes a measure in a browser profile of its own, so with a cold cache. */
async function inFreshPage<T>(width: number, measure: (page: Page) => Promise<T>): Promise<T> {
  const page = await browser.newPage({ baseURL, viewport: { width, height: 800 } });
  await record(page);
  return measure(page).finally(() => page.close());
}

const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

const ms = (value: number) => (value === 0 ? "under 50 ms" : `${value.toFixed(0)} ms`);
const row = (measure: string, value: number, limit: number, shown = ms) => [
  measure,
  shown(value),
  shown(limit),
  value <= limit ? "met" : "missed",
];
const targets = (...rows: string[][]) => table(["measure", "figure", "limit", "target"], rows);

async function loading() {
  const visits = [];
  for (const address of builtPages()) {
    for (const width of [DESKTOP, PHONE]) {
      const visit = await inFreshPage(width, async (page) => ({
        bytes: await openAndWeighScripts(page, address),
        shift: await layoutShift(page),
      }));
      visits.push({ ...visit, where: `/${address} at ${width} px` });
    }
  }
  const worst = (key: string) => visits.toSorted((a, b) => b[key] - a[key])[0];

  const [heaviest, shakiest] = [worst("bytes"), worst("shift")];
  return targets(
    row(
      `script before interaction, gzipped (most: ${heaviest.where})`,
      heaviest.bytes / 1000,
      60,
      (n) => `${n.toFixed(1)} kB`,
    ),
    row(`layout shift, editor included (most: ${shakiest.where})`, shakiest.shift, 0.02, (n) =>
      n.toFixed(4),
    ),
  );
}

async function runs() {
  const file = join(folder, "katu.in");
  writeFileSync(file, puzzle(1000, 1_000_000, ["AND", "OR", "XOR"], false));
  const [firstRuns, laterRuns, tasks] = [[], [], []];
  for (let round = 0; round < 5; round++) {
    await inFreshPage(DESKTOP, async (page) => {
      await page.goto(LESSON, { waitUntil: "networkidle" });
      const cell = page.locator("[data-cell]").first();
      firstRuns.push(await timeRun(cell));
      laterRuns.push(await timeRun(cell));
    });
    await inFreshPage(DESKTOP, async (page) => {
      await page.goto(PROBLEM, { waitUntil: "networkidle" });
      tasks.push(await longestTaskSolving(page, file));
    });
  }
  return targets(
    row("first Run click to output, cold cache", median(firstRuns), 500),
    row("a later run of a small cell", median(laterRuns), 50),
    row("longest task solving Katu, 10^6 rows from a file", Math.max(...tasks), 100),
  );
}

async function inputs() {
  const timed = [];
  for (const [address, visit] of Object.entries(VISITS)) {
    for (const width of [DESKTOP, PHONE]) {
      const rounds = [];
      for (let round = 0; round < 3; round++) {
        const delays = await inFreshPage(width, async (page) => {
          await page.goto(address, { waitUntil: "networkidle" });
          return inputDelays(page, visit);
        });
        rounds.push(delays);
      }
      for (const name of rounds[0].keys()) {
        const delay = median(rounds.map((round) => round.get(name)));
        timed.push({ address, delay, where: `${name} on /${address} at ${width} px` });
      }
    }
  }
  timed.sort((a, b) => b.delay - a.delay);
  const missed = timed.filter(({ delay }) => delay > 200);
  const listed = timed.filter(
    (input) => missed.includes(input) || input === timed.find((it) => it.address === input.address),
  );
  const rows = listed.map(({ where, delay }) => row(where, delay, 200));
  return `With the CPU slowed four times, ${missed.length} of ${timed.length} inputs miss. Those, and each page's slowest:\n\n${targets(...rows)}`;
}

async function lighthouse() {
  const scores = ["", LESSON, PROBLEM].map((address) => {
    const runs = [0, 1, 2].map(() => lighthouseScores(baseURL + address));
    const medians = CATEGORIES.map((_, i) => median(runs.map((run) => run[i])));
    const isMet = medians[CATEGORIES.indexOf("performance")] >= 98 && Math.min(...medians) >= 95;
    return [`/${address}`, ...medians.map(String), isMet ? "met" : "missed"];
  });
  return table(
    ["Lighthouse, mobile", ...CATEGORIES, "98 for performance, 95 for the rest"],
    scores,
  );
}

const PARTS = { loading, runs, inputs, lighthouse };
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = wanted.find((name) => !(name in PARTS));
if (unknown) throw new Error(`"${unknown}" is not one of ${Object.keys(PARTS).join(", ")}.`);
console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Chromium ${browser.version()}.\n`);
for (const name of wanted) console.log(`${await PARTS[name]()}\n`);
await browser.close();
process.exit();
