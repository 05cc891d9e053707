import type { AstroIntegration } from "astro";
import type { Plugin } from "postcss";

/** The `:has()` in each makes Chromium go through the whole page whenever any element is added. */
const SLOW_RULES = [
  // The spacing of loose lists, which prose.css replaces.
  /:is\(ol,\s*ul\):has\(/,
  // No scrolling behind the open menu, which frame.css replaces.
  /^body:has\(#starlight__sidebar/,
];

/** Removes those of Starlight's rules that would slow every press on a long page. */
export function dropSlowRules(): AstroIntegration {
  const unseen = new Set(SLOW_RULES);
  const plugin: Plugin = {
    postcssPlugin: "drop-slow-rules",
    Rule(rule) {
      const slow = SLOW_RULES.find((pattern) => pattern.test(rule.selector));
      if (!slow) return;
      rule.remove();
      unseen.delete(slow);
    },
  };
  return {
    name: "drop-slow-rules",
    hooks: {
      "astro:config:setup": ({ updateConfig }) =>
        void updateConfig({ vite: { css: { postcss: { plugins: [plugin] } } } }),
      "astro:build:done": () => {
        if (unseen.size === 0) return;
        throw new Error(
          `Starlight's slow rule ${[...unseen][0]} was not found. Remove or update its pattern in drop-slow-rules.ts.`,
        );
      },
    },
  };
}
