// WebKit's stack traces give neither a name nor a line for evaluated code. There, each function
// keeps the line that it has reached, and reports it when an error passes through.
import { parse, type AnyNode } from "acorn";
import MagicString from "magic-string";
import { JAVASCRIPT } from "./parse-cell.ts";
import { childrenOf, isFunction, nodesIn } from "./walk.ts";

const marked = (code: string): string => `/*<__*/${code}/*__>*/`;

/** A function's text as it was before `withLineNotes`. It may end inside the last mark. */
export function withoutLineNotes(text: string): string {
  return text.replace(/\/\*<__\*\/.*?(\/\*__>\*\/|$)/g, "");
}

/**
 * The same JavaScript, line for line. It keeps the innermost function's line in `__reached.line`, and
 * calls `__passed(error, cell, line)` as an error leaves a function.
 */
export function withLineNotes(script: string, cell: string): string {
  const code = new MagicString(script);
  const wrap = (from: number, to: number, before: string, after: string): void => {
    code.appendRight(from, marked(before)).prependLeft(to, marked(after));
  };
  const reach = (node: AnyNode): string => `__line=__reached.line=${node.loc!.start.line};`;
  const report = `}catch(__error){__passed(__error,${JSON.stringify(cell)},__line);throw __error}finally{__reached.line=__caller}`;

  for (const node of nodesIn(parse(script, { ...JAVASCRIPT, preserveParens: true }))) {
    if (isFunction(node)) {
      const { body } = node;
      const start = `let __caller=__reached.line,${reach(body)}try{`;
      if (body.type !== "BlockStatement")
        wrap(body.start, body.end, `{${start}return `, `${report}}`);
      else code.appendLeft(body.start + 1, marked(start)).appendRight(body.end - 1, marked(report));
    }
    const holdsList = node.type === "BlockStatement" || node.type === "SwitchCase";
    if (!holdsList && !/^(If|For|ForIn|ForOf|While|DoWhile)Statement$/.test(node.type)) continue;
    for (const child of childrenOf(node)) {
      if (holdsList && /(Statement|Declaration)$/.test(child.type)) {
        code.appendRight(child.start, marked(`;${reach(child)}`));
      } else if (/^(?!Block).*Statement$/.test(child.type)) {
        wrap(child.start, child.end, `{${reach(child)}`, "}");
      }
    }
  }
  return code.toString();
}
