import type { Crossing } from "../../../problems/manhattan/types.ts";

/** Where some roads of a city lie in its picture. */
export interface StreetMap {
  /** The numbers of the roads that are drawn, in order. */
  streets: number[];
  avenues: number[];
  /** The distance between neighbouring roads. */
  block: number;
  /** The room for the streets' names. */
  left: number;
  width: number;
  height: number;
  at(crossing: Crossing): { x: number; y: number };
}

const MARGIN = 26;

export function streetMap(streets: number[], avenues: number[]): StreetMap {
  const longer = Math.max(streets.length, avenues.length);
  const block = Math.min(76, (longer > 9 ? 570 : 320) / longer);
  const left = Math.max(MARGIN, 7 * String(streets.at(-1)).length + 12);
  return {
    streets,
    avenues,
    block,
    left,
    width: left + block * avenues.length + 4,
    height: MARGIN + block * streets.length + 4,
    at: ({ street, avenue }) => ({
      x: left + block * (avenues.indexOf(avenue) + 0.5),
      y: MARGIN + block * (streets.indexOf(street) + 0.5),
    }),
  };
}
