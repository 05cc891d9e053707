import type { VNode } from "preact";
import type { Tone } from "../picture.ts";
import type { StreetMap } from "./street-map.ts";

interface RoadProps {
  map: StreetMap;
  choice: number;
  kind: "street" | "avenue";
  number: number;
  /** East or south; absent while it is undecided. */
  forwards?: boolean;
  mark?: Tone;
}

/** A street, or an avenue drawn as a street turned a quarter, with an arrow on every block. */
export function Road({ map, choice, kind, number, forwards, mark }: RoadProps): VNode {
  const isStreet = kind === "street";
  const { at, block, streets, avenues, left } = map;
  const { x, y } = at({ street: streets[0], avenue: avenues[0], [kind]: number });
  const crossings = (isStreet ? avenues : streets).length;
  const size = Math.min(4.5, block / 7);
  const tip = forwards ? size : -size;
  const places = crossings > 1 ? Array.from({ length: crossings - 1 }, (_, i) => i + 0.5) : [0.3];
  const arrows = places.map(
    (i) => `M${block * i - tip / 2} ${-size}l${tip} ${size}l${-tip} ${size}`,
  );
  const [labelX, labelY] = isStreet ? [left / 2 - 1, y] : [x, 12];
  return (
    <g data-choice={choice} data-mark={mark}>
      <text class="picture-note" x={labelX} y={labelY}>
        {block > 30 ? `${kind[0]}${number}` : number}
      </text>
      <g class="city-road" transform={`translate(${x} ${y}) rotate(${isStreet ? 0 : 90})`}>
        <rect
          x={-block / 2}
          y={-block * 0.19}
          width={block * crossings}
          height={block * 0.38}
          rx={2}
        />
        {forwards !== undefined && <path d={arrows.join("")} />}
      </g>
    </g>
  );
}
