import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test as base, type Page } from "@playwright/test";
import { writeOfflineFiles } from "../../src/site/features/offline/integration.ts";
import { builtPages, SITE } from "../support/built-site.ts";
import { typeInto } from "../support/cells.ts";
import { staticHost } from "../support/static-host.ts";
import {
  EDIT,
  editAndRun,
  expectOfflineCopy,
  makeOffline,
  search,
  useCourse,
} from "../support/use-course.ts";
import { cellAt, codeOf, LESSON } from "../support/work.ts";

const test = base.extend<{
  folders: Record<string, string>;
  host: Awaited<ReturnType<typeof staticHost>>;
}>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from it.
  folders: ({}, use) => use({ "/": SITE }),
  async host({ folders }, use) {
    const host = await staticHost(folders);
    await use(host);
    host.close();
  },
});

const footprint = (page: Page) =>
  page.evaluate(async () => ({
    workers: (await navigator.serviceWorker.getRegistrations()).length,
    caches: (await caches.keys()).length,
  }));

/** A copy of the site as a later deployment: every page changed, and every script renamed. */
async function nextDeployment(folder: string) {
  cpSync(SITE, folder, { recursive: true });
  const scripts = new Set(readdirSync(`${folder}/_astro`).filter((name) => name.endsWith(".js")));
  const rename = (name: string) => (scripts.has(name) ? `next-${name}` : name);
  const texts = readdirSync(folder, { recursive: true, encoding: "utf8" });
  for (const file of texts.filter((name) => /\.(html|js)$/.test(name))) {
    const path = join(folder, file);
    const text = readFileSync(path, "utf8").replace(/(?<=\/)[\w.-]+\.js\b/g, rename);
    writeFileSync(path, file.endsWith(".js") ? text : text.replace("<title>", "<title>Next: "));
    renameSync(path, join(path, "..", rename(basename(path))));
  }
  await writeOfflineFiles(pathToFileURL(`${folder}/`));
  return folder;
}

test("the course works with no connection, until the copy is removed", async ({ page, host }) => {
  await page.goto(`${host.url}your-work/#offline`);
  await expect(page.locator(".offline-copy")).toContainText(/\d MB/);
  expect(await footprint(page)).toEqual({ workers: 0, caches: 0 });

  await makeOffline(page, host.url);
  host.drops = () => true;
  const failed: string[] = [];
  page.on("requestfailed", (request) => {
    if (request.failure().errorText !== "net::ERR_ABORTED") failed.push(request.url());
  });
  await useCourse(page, host.url);
  const addresses = [...builtPages(), "playground", "playground/index.html?a#b"];
  const statuses = await page.evaluate(
    (paths) => Promise.all(paths.map(async (path) => (await fetch(`/${path}`)).status)),
    addresses,
  );
  expect(statuses).toEqual(addresses.map(() => 200));
  expect(failed).toEqual([]);

  await page.goto(`${host.url}your-work/`);
  await page.getByRole("button", { name: "Remove the offline copy" }).click();
  await expect(page.getByText("no offline copy")).toBeVisible();
  expect(await footprint(page)).toEqual({ workers: 0, caches: 0 });
  host.drops = () => false;
  await page.goto(host.url + LESSON);
  await expect(codeOf(cellAt(page, 0))).toContainText(EDIT);
});

test("a download that is cut off says so, and resumes where it stopped", async ({ page, host }) => {
  await page.goto(`${host.url}your-work/`);
  host.drops = () => host.requests.filter((path) => path.endsWith("/index.html")).length >= 5;
  await page.getByRole("button", { name: "Make available offline" }).click();
  await expect(page.getByText("The download stopped early")).toBeVisible({ timeout: 90_000 });
  await expect(page.locator(".offline-copy")).toContainText(/[1-9]\d* of \d+ files/);

  host.drops = () => false;
  await page.getByRole("button", { name: "Resume the download" }).click();
  await expectOfflineCopy(page);
  const fetched = host.requests.filter((path) => path.endsWith("/index.html"));
  const eachOnce = builtPages().map((address) => `/${address}index.html`);
  expect(fetched.sort()).toEqual(eachOnce.sort());
});

test("a stale file is never kept", async ({ page, host }) => {
  const lesson = `/${LESSON}index.html`;
  host.intercept = async (path) => (path.startsWith(lesson) ? "<title>Stale</title>" : undefined);
  await page.goto(`${host.url}your-work/`);
  await page.getByRole("button", { name: "Make available offline" }).click();
  await expect(page.getByText("The download stopped early")).toBeVisible({ timeout: 90_000 });

  // Now only a cache on the way is stale, and it knows the file by its plain address.
  host.intercept = async (path) => (path === lesson ? "<title>Stale</title>" : undefined);
  await page.getByRole("button", { name: "Resume the download" }).click();
  await expectOfflineCopy(page);
  host.drops = () => true;
  await page.goto(host.url + LESSON);
  await expect(page).toHaveTitle(/2-SAT Notebook/);
});

test("a new deployment replaces the copy, sparing work and open tabs", async ({
  page,
  context,
  host,
  folders,
}) => {
  await makeOffline(page, host.url);
  await page.goto(host.url + LESSON);
  await typeInto(cellAt(page, 0), "// mine");
  // This tab has yet to load its editor and kernel, which the new deployment lacks.
  const oldTab = await context.newPage();
  await oldTab.goto(`${host.url}lessons/tarjan/`);

  folders["/"] = await nextDeployment(test.info().outputPath("site"));
  // One visit brings the update. More would keep the old worker busy, and the new one waits for it.
  await page.reload();
  await expect.poll(() => footprint(page), { timeout: 120_000 }).toEqual({ workers: 1, caches: 2 });

  host.drops = () => true;
  await page.reload();
  await expect(page).toHaveTitle(/^Next: /);
  await expect(codeOf(cellAt(page, 0))).toContainText("// mine");
  await editAndRun(page);

  await expect(oldTab).not.toHaveTitle(/^Next: /);
  await editAndRun(oldTab);
  await search(oldTab, host.url);
  await expect(oldTab).toHaveTitle(/^Next: /);

  await expect(async () => {
    await page.goto(`${host.url}your-work/`);
    expect(await footprint(page)).toEqual({ workers: 1, caches: 1 });
  }).toPass({ timeout: 30_000 });
});
