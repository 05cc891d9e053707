export interface Place {
  cell: string;
  line: number;
}

const noted = new WeakMap<Error, Place>();

/** The innermost cell and line that an error came through. */
export function placeOf(error: Error): Place | undefined {
  return placeInCell(error.stack) ?? noted.get(error);
}

/** The innermost cell and line in a stack trace. */
export function placeInCell(stack: unknown): Place | undefined {
  const frame = /[ (@]cell:([\w-]+):(\d+):\d+/.exec(String(stack));
  return frame ? { cell: frame[1], line: Number(frame[2]) } : undefined;
}

/** What code from `withLineNotes` calls. The first call for an error is the innermost. */
export function notePlace(error: unknown, cell: string, reached: number): void {
  if (!(error instanceof Error) || noted.has(error)) return;
  // WebKit has the exact line when the error arose in evaluated code, which has no address.
  const { line = reached, sourceURL } = error as { line?: number; sourceURL?: string };
  noted.set(error, { cell, line: sourceURL ? reached : line });
}

/** Where code from `withLineNotes` has got to. */
export const reached: { line?: number } = {};

/** Notes which line of a cell is running. Reading a stack trace is slow, so that waits to be asked for. */
export function noteLine(): () => number | undefined {
  const [error, { line }] = [new Error(), reached];
  return () => placeInCell(error.stack)?.line ?? line;
}
