import * as library from "../../index.ts";
import { seededRandom } from "../../sat/index.ts";
import { compileCell } from "../compiler/compile-cell.ts";
import { cellGlobals } from "./cell-globals.ts";
import { notePlace, reached } from "./error-places.ts";
import { importModule } from "./modules.ts";
import { currentStream, resumeStream } from "./output-stream.ts";
import { withPlaces } from "./with-places.ts";

/**
 * Evaluates code among a cell's top-level names. Each cell runs inside the scope of the one above,
 * so it sees those names, may declare them again, and never sees a name from below.
 */
export type Scope = (code: string) => unknown;

const exportedNames = new Set(Object.keys(library));

/** Gives a function that comes back to the present stream, and passes a value on. */
function here(): (value: unknown) => unknown {
  const stream = currentStream();
  return (value) => (resumeStream(stream), value);
}

/** The scope above a first cell, in which every import of the package gets `handed`. */
export function scopeWith(handed: object): Scope {
  const names = {
    ...cellGlobals,
    __library: handed,
    __import: (name: unknown) => importModule(name, handed),
    __here: here,
    __passed: notePlace,
    __reached: reached,
  };
  return new Function(...Object.keys(names), '"use strict"; return (__code) => eval(__code);')(
    ...Object.values(names),
  ) as Scope;
}

const rootScope = scopeWith(library);

/** Runs a cell's source and returns its last expression and its scope. Throws what it throws. */
export async function evaluateCell(
  source: string,
  cell: string,
  above: Scope = rootScope,
): Promise<{ value: unknown; scope: Scope }> {
  Math.random = seededRandom(seedOf(cell)).next;
  const compiled = withPlaces(compileCell(source, cell, exportedNames), cell);
  return (await above(compiled)) as { value: unknown; scope: Scope };
}

/** Runs a cell on its own and returns the function that it declares under `name`. */
export async function functionFromCell<F>(
  source: string,
  cell: string,
  name: string,
  above?: Scope,
): Promise<F> {
  const { scope } = await evaluateCell(source, cell, above);
  const found = scope(`typeof ${name} === "function" ? ${name} : undefined`);
  if (!found) throw new ReferenceError(`The cell "${cell}" must declare a function "${name}".`);
  return found as F;
}

function seedOf(cell: string): number {
  return [...cell].reduce((seed, letter) => Math.imul(seed, 31) + letter.charCodeAt(0), 0);
}
