import { expect, it } from "vitest";
import { withLineNotes, withoutLineNotes } from "./note-lines.ts";

function run(body: string) {
  const lines = [];
  const fail = () => {
    throw new Error("from the library");
  };
  const code = withLineNotes(`(() => {${body}})`, "c");
  const reached = {};
  const cell = new Function("__passed", "__reached", "fail", "lineNow", `return ${code}`)(
    (_, __, line) => lines.push(line),
    reached,
    fail,
    () => reached.line,
  );
  try {
    return cell();
  } catch {
    return lines;
  }
}

it.each([
  ["1\nfail()", [2]],
  ["function f() {\n  return 1\n}\nfail(f())", [4]],
  ["const f = () =>\n({ a: fail() })\nf()", [2, 3]],
  ["for (const a of [0, 1])\n  if (a)\n    fail()\n  else continue", [3]],
  ["class A { m() {\nswitch (1) { case 1:\nfail() } } }\nnew A().m()", [3, 4]],
  ["const f = (x) => (y) => fail()\nf(1)(2)", [1, 2]],
])("an error in %j passes the lines %j", (body, lines) => {
  expect(run(body)).toEqual(lines);
});

it.each([
  ["1\nreturn lineNow()", 2],
  ["const f = () => {\nreturn 1 }\nreturn lineNow(f())", 3],
  ["const f = () =>\nlineNow()\nreturn f()", 2],
  ["const f = () => fail()\nconst g = () => { try { f() } catch {} }\nreturn lineNow(g())", 3],
])("the library, called from %j, sees line %i", (body, line) => {
  expect(run(body)).toBe(line);
});

it("code that does not fail does what it did", () => {
  const body = `let n = 0; function none(){}
    outer: for (let i = 0; i < 3; i++) for (;;) if (i) continue outer; else break
    do n++; while (n < 3)
    if (!n) n = 9; else if (n) n += later(); none(); return n; function later() {return 4}`;
  expect(run(body)).toBe(7);
});

it.each(["(x) => ({ x })", "function f(){}", "(a) => (b) => {if (a) b()}"])(
  "the text of %j can be had back",
  (text) => {
    expect(withoutLineNotes(String(run(`return ${text}`)))).toBe(text);
  },
);
