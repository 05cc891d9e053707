import type { VNode } from "preact";
import { Deferred } from "../../Deferred.tsx";
import { boxPath, circlePath } from "../paths.ts";
import type { SeenLamp } from "./lamps-in-view.ts";

/** With more in view, only the marked lamps are parts of their own. */
const MOST_APART = 150;

/** The lamps and beams in view. `isThin` says that the beams are too close for outlines. */
export function Lamps({ lamps, isThin }: { lamps: SeenLamp[]; isThin: boolean }): VNode {
  const isCrowded = lamps.length > MOST_APART;
  const [apart, crowd] = isCrowded
    ? [lamps.filter(({ mark }) => mark), lamps.filter(({ mark }) => !mark)]
    : [lamps, []];
  const merged = (name: string, pathOf: (lamp: SeenLamp) => string | undefined): VNode[] =>
    [true, false, undefined].flatMap((value) => {
      const d = crowd.map((lamp) => (lamp.lightsRow === value ? pathOf(lamp) : "")).join("");
      return d ? <path key={`${name} ${value}`} class={name} data-value={value} d={d} /> : [];
    });
  return (
    <>
      <g data-thin={isThin || undefined}>
        {merged("lamp-beam", ({ beam }) => beam && boxPath(beam))}
        {apart.map(drawBeam)}
      </g>
      <g>
        {merged("lamp-dash", dashOf)}
        {merged("lamp-bulb", ({ at, radius }) => (at && radius ? circlePath(at, radius) : ""))}
        {apart.map(drawLamp)}
      </g>
      {/* Clear until they are lit, these let the reader point at one lamp of the crowd. */}
      <Deferred pauseMs={300}>
        <g>
          {crowd.map(
            ({ lamp, at, radius = 3 }) =>
              at && (
                <circle
                  key={lamp}
                  class="lamp-spot"
                  data-choice={lamp}
                  cx={at.x}
                  cy={at.y}
                  r={radius}
                />
              ),
          )}
        </g>
      </Deferred>
    </>
  );
}

function lookOf({ lamp, lightsRow, mark }: SeenLamp): object {
  return { "data-choice": lamp, "data-value": lightsRow, "data-mark": mark };
}

function drawBeam(seen: SeenLamp): VNode | undefined {
  const { lamp, beam } = seen;
  if (!beam) return undefined;
  const rx = Math.min(beam.width, beam.height) / 2;
  return <rect key={lamp} class="lamp-beam" {...lookOf(seen)} {...beam} rx={rx} />;
}

function drawLamp(seen: SeenLamp): VNode | undefined {
  const { lamp, at, radius } = seen;
  if (!at) return undefined;
  if (!radius) return <path key={lamp} class="lamp-dash" {...lookOf(seen)} d={dashOf(seen)} />;
  return <circle key={lamp} class="lamp-bulb" {...lookOf(seen)} cx={at.x} cy={at.y} r={radius} />;
}

function dashOf({ at, radius, lightsRow }: SeenLamp): string | undefined {
  if (!at || radius) return undefined;
  const stroke = lightsRow === undefined ? "h0" : lightsRow ? "m-2.5 0h5" : "m0 -2.5v5";
  return `M${at.x} ${at.y}${stroke}`;
}
