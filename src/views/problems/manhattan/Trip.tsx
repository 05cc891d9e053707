import type { VNode } from "preact";
import type { Crossing, Route } from "../../../problems/manhattan/types.ts";
import type { Tone } from "../picture.ts";
import type { StreetMap } from "./street-map.ts";

interface TripProps {
  map: StreetMap;
  route: Route;
  row: number;
  /** Where it turns. Without one, both of its possible paths are dashed. */
  corner?: Crossing;
  mark?: Tone;
  faint: boolean;
}

/** Routes keep to different lanes, clear of the arrows in the middle of the road. */
const LANES = [-0.12, 0.12, -0.165, 0.165];

/** A route, from its numbered start to an arrowhead. */
export function Trip({ map, route: { from, to }, row, corner, mark, faint }: TripProps): VNode {
  const corners = corner
    ? [corner]
    : [
        { street: from.street, avenue: to.avenue },
        { street: to.street, avenue: from.avenue },
      ];
  const [start, end] = [map.at(from), map.at(to)];
  const lane = map.block * LANES[row % LANES.length];
  const head = Math.min(8, map.block / 3.5);
  const paths = corners.map((turn) => {
    const bend = map.at(turn);
    const before = bend.x === end.x && bend.y === end.y ? start : bend;
    const [dx, dy] = [head * Math.sign(end.x - before.x), head * Math.sign(end.y - before.y)];
    return {
      line: `M${start.x} ${start.y}L${bend.x} ${bend.y}L${end.x} ${end.y}`,
      arrow: `M${end.x} ${end.y}l${-dx - 0.6 * dy} ${-dy - 0.6 * dx}l${1.2 * dy} ${1.2 * dx}z`,
    };
  });
  const numbered = !faint && (map.block > 30 || mark !== undefined);
  const badge = Math.max(8.5, 3.5 * String(row + 1).length + 1.5);
  return (
    <g
      class="city-trip"
      transform={`translate(${lane} ${lane})`}
      data-row={row}
      data-series={row % 8}
      data-mark={mark}
      data-faint={faint || undefined}
    >
      <path
        class="city-path"
        data-open={!corner || undefined}
        d={[...new Set(paths.map(({ line }) => line))].join("")}
      />
      <path class="city-end" d={paths.map(({ arrow }) => arrow).join("")} />
      <circle class="city-end" cx={start.x} cy={start.y} r={numbered ? badge : 2.5} />
      {numbered && (
        <text x={start.x} y={start.y}>
          {row + 1}
        </text>
      )}
    </g>
  );
}
