import type { VNode } from "preact";
import { Target } from "../Target.tsx";
import { PAPER } from "./frame.ts";
import type { PlacedPin } from "./pins.ts";
import type { PlaneEdit } from "./use-plane-edit.ts";

interface Props {
  edit: PlaneEdit;
  pins: PlacedPin[];
  roomy: boolean;
  labelOf(pin: PlacedPin): string;
}

/** What the reader presses and drags to edit the plane: the paper, and a handle on each pin. */
export function Handles({ edit, pins, roomy, labelOf }: Props): VNode {
  const { picked } = edit;
  return (
    <g>
      <rect class="plane-ground" {...PAPER} onClick={edit.pressGround} />
      {pins.map((pin) => (
        <g key={`${pin.item} ${pin.place}`} class="plane-handle" data-drags {...edit.handlers(pin)}>
          <Target
            label={labelOf(pin)}
            {...pin.screen}
            choice={pin.item}
            width={roomy ? 28 : 12}
            picked={picked?.item === pin.item && picked.place === pin.place}
            onPress={() => edit.press(pin)}
          />
        </g>
      ))}
    </g>
  );
}
