import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { Target, type TargetProps } from "./Target.tsx";

/** Many more would slow every zoom and every press. */
const MOST_AT_ONCE = 225;

interface Props {
  /** Evenly spaced in the picture. */
  rows: number[];
  columns: number[];
  targetAt(row: number, column: number): TargetProps;
}

type Spot = [row: number, column: number];

/** A target on every square of a grid. A large grid has only those around the pointer or the focus. */
export function GridTargets({ rows, columns, targetAt }: Props): VNode {
  const ground = useRef<SVGRectElement>(null);
  const [cursor, setCursor] = useState<Spot>([rows[0], columns[0]]);
  const isLarge = rows.length * columns.length > MOST_AT_ONCE;
  const around = (all: number[], wanted: number): number[] => {
    const at = Math.max(0, all.indexOf(wanted));
    return isLarge ? all.slice(Math.max(0, at - 1), at + 2) : all;
  };
  const moveTo = (spot: Spot): void => {
    if (isLarge && String(spot) !== String(cursor)) setCursor(spot);
  };
  const spotOf = ({ x, y }: MouseEvent): Spot => {
    const { left, top, width, height } = ground.current!.getBoundingClientRect();
    const pick = (all: number[], share: number): number =>
      all[Math.max(0, Math.min(all.length - 1, Math.floor(share * all.length)))];
    return [pick(rows, (y - top) / height), pick(columns, (x - left) / width)];
  };

  const first = targetAt(rows[0], columns[0]);
  return (
    <g onPointerMove={(event) => isLarge && event.buttons === 0 && moveTo(spotOf(event))}>
      {isLarge && (
        // A finger comes with no warning, so it lands here.
        <rect
          ref={ground}
          fill="transparent"
          x={first.x - first.width / 2}
          y={first.y - first.width / 2}
          width={first.width * columns.length}
          height={first.width * rows.length}
          onClick={(event) => {
            moveTo(spotOf(event));
            targetAt(...spotOf(event)).onPress();
          }}
        />
      )}
      {around(rows, cursor[0]).flatMap((row) =>
        around(columns, cursor[1]).map((column) => (
          <g key={`${row} ${column}`} onFocusIn={() => moveTo([row, column])}>
            <Target {...targetAt(row, column)} />
          </g>
        )),
      )}
    </g>
  );
}
