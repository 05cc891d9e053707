import { readFileSync } from "node:fs";

/** An author's file, with LF line ends however it was saved. */
export function readContent(file: string): string {
  return readFileSync(file, "utf8").replaceAll("\r\n", "\n");
}
