import { beamOf } from "../../../problems/illumination/rules.ts";
import type { IlluminationInstance } from "../../../problems/illumination/types.ts";
import type { Point } from "../../../problems/point.ts";
import type { PictureLooks, Tone } from "../picture.ts";
import type { Floor } from "./use-floor.ts";

/** With narrower squares, whole beams would merge into one block of colour. */
export const NARROWEST_WITH_BEAMS = 2.4;
export const MOST_DRAWN = 1500;

/** What shows of a lamp, in pixels. From afar it is a dash along its beam, and has no `radius`. */
export interface SeenLamp {
  lamp: number;
  lightsRow?: boolean;
  mark?: Tone;
  /** Absent when only its beam is in view. */
  at?: Point;
  radius?: number;
  beam?: Point & { width: number; height: number };
}

export function lampsInView(
  instance: IlluminationInstance,
  floor: Floor,
  looks: PictureLooks,
): SeenLamp[] {
  const { cell, top, bottom, left, right, x, y } = floor;
  const beamInView = (lamp: number, lightsRow: boolean): SeenLamp["beam"] => {
    const lit = beamOf(instance, lamp, lightsRow);
    if (lit.right < left || lit.left > right || lit.bottom < top || lit.top > bottom) return;
    // A beam that leaves the view is cut a little beyond it, so that its end does not show.
    const [x0, x1] = [x(Math.max(lit.left, left - 1)), x(Math.min(lit.right, right + 1))];
    const [y0, y1] = [y(Math.max(lit.top, top - 1)), y(Math.min(lit.bottom, bottom + 1))];
    const pad = Math.max(0.75, 0.36 * cell);
    return { x: x0 - pad, y: y0 - pad, width: x1 - x0 + 2 * pad, height: y1 - y0 + 2 * pad };
  };

  let drawn = 0;
  return instance.lamps.flatMap(({ row, column }, lamp) => {
    const [lightsRow, mark] = [looks.value(lamp), looks.choiceMark(lamp) ?? looks.rowMark(lamp)];
    if (!mark && drawn >= MOST_DRAWN) return [];
    const isNear = mark || cell >= NARROWEST_WITH_BEAMS;
    const shows = row >= top && row <= bottom && column >= left && column <= right;
    if (shows) drawn++;
    const beam = isNear && lightsRow !== undefined ? beamInView(lamp, lightsRow) : undefined;
    if (!shows && !beam) return [];
    const at = shows ? { x: x(column), y: y(row) } : undefined;
    const radius = isNear ? Math.max(mark ? 4 : 2.5, 0.2 * cell) : undefined;
    return { lamp, lightsRow, mark, at, radius, beam };
  });
}
