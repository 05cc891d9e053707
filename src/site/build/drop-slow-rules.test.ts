import postcss from "postcss";
import { expect, test } from "vitest";
import { dropSlowRules } from "./drop-slow-rules.ts";

function buildWith(css) {
  const { hooks } = dropSlowRules();
  let plugins;
  hooks["astro:config:setup"]({ updateConfig: ({ vite }) => ({ plugins } = vite.css.postcss) });
  const result = postcss(plugins).process(css).css;
  hooks["astro:build:done"]();
  return result;
}

const [LISTS, MENU] = [":is(ol, ul):has(> li){top:1px}", "body:has(#starlight__sidebar){top:2px}"];

test("the slow rules go and the others stay", () => {
  expect(buildWith(`a{top:0} ${LISTS} ${MENU}`)).toBe("a{top:0}");
});

test("the build fails when one of them is missing", () => {
  expect(() => buildWith(LISTS)).toThrow(/starlight__sidebar.* was not found/);
});
