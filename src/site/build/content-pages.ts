import { readdirSync } from "node:fs";
import { parseFrontmatter } from "@astrojs/markdown-remark";
import type { Root } from "mdast";
import remarkFrontmatter from "remark-frontmatter";
import remarkMath from "remark-math";
import remarkMdx from "remark-mdx";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { readContent } from "./read-content.ts";

export interface ContentPage {
  /** Such as `lessons/tarjan`. */
  id: string;
  file: string;
  text: string;
  frontmatter: Record<string, unknown>;
}

/** Every page under content/, for tools that run outside Astro. */
export function contentPages(): ContentPage[] {
  const files = readdirSync("content", { recursive: true, encoding: "utf8" });
  return files
    .filter((file) => file.endsWith(".mdx"))
    .map((found) => {
      const id = found.replaceAll("\\", "/").replace(/\.mdx$/, "");
      const file = `content/${id}.mdx`;
      const text = readContent(file);
      return { id, file, text, frontmatter: parseFrontmatter(text).frontmatter };
    })
    .sort((a, b) => a.id.localeCompare(b.id));
}

export function parsePage({ text }: Pick<ContentPage, "text">): Root {
  return unified().use([remarkParse, remarkFrontmatter, remarkMdx, remarkMath]).parse(text) as Root;
}
