import type { Guest } from "../../../problems/wedding/types.ts";

export const WIDTH = 320;
export const TOP = 30;
/** How far each line of seats is from the middle of the table. */
export const SEAT_OFFSET = 76;
export const SEAT_WIDTH = 42;

export interface Seat {
  x: number;
  y: number;
}

/** The bride's side is on the left. A couple that is not seated yet waits with the wife there. */
export function seatOf(
  role: Guest["role"],
  wifeWithBride: boolean | undefined,
  alongTable: number,
): Seat {
  const isLeft = (role === "w") === (wifeWithBride ?? true);
  return {
    x: WIDTH / 2 + (isLeft ? -SEAT_OFFSET : SEAT_OFFSET),
    y: TOP + alongTable,
  };
}

/** A curve across the table, or behind the chairs for two guests on one side. */
export function curveBetween(a: Seat, b: Seat): string {
  const outwards = Math.sign(a.x - WIDTH / 2);
  if (a.x !== b.x) {
    const inset = (outwards * SEAT_WIDTH) / 2;
    return `M${a.x - inset} ${a.y}C${WIDTH / 2} ${a.y} ${WIDTH / 2} ${b.y} ${b.x + inset} ${b.y}`;
  }
  const edge = a.x + (outwards * SEAT_WIDTH) / 2;
  const bulge = edge + outwards * Math.min(78, 14 + 3.2 * Math.sqrt(Math.abs(a.y - b.y)));
  // A guest who is paired with themselves gets a loop.
  const spread = a.y === b.y ? 7 : 0;
  return `M${edge} ${a.y - spread}C${bulge} ${a.y - spread} ${bulge} ${b.y + spread} ${edge} ${b.y + spread}`;
}
