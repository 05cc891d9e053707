import type { VNode } from "preact";
import { circlePath, squarePath } from "../paths.ts";
import { pixels, toScreen, type Frame } from "./frame.ts";
import type { PlacedPin } from "./pins.ts";
import type { Geometry, Shape } from "./shapes.ts";

/** More shapes than this are no larger than their dots. */
const MOST_SHAPES = 1000;

interface Props {
  frame: Frame;
  geometry: Geometry;
  pins: PlacedPin[];
  shapes: Shape[];
}

/** Many items as three paths, which are quick to draw again at every zoom. */
export function Crowd({ frame, geometry, pins, shapes }: Props): VNode {
  const reach = Math.max(0.5, pixels(frame, geometry.reach));
  const outline = geometry.round ? circlePath : squarePath;
  return (
    <>
      {shapes.length <= MOST_SHAPES &&
        [true, false].map((value) => (
          <path
            key={value}
            class="plane-shape"
            data-value={value}
            d={shapes
              .filter((shape) => shape.value === value)
              .map(({ centre }) => outline(toScreen(frame, centre), reach))
              .join("")}
          />
        ))}
      <path
        class="plane-dots"
        d={pins.map(({ screen }) => `M${screen.x} ${screen.y}h0`).join("")}
      />
    </>
  );
}
