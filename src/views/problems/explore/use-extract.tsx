import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { goalOf, type PictureProps } from "../picture.ts";
import { pickExtract } from "./pick-extract.ts";

interface ExtractOptions {
  /** What is listed, in the plural: "Gates". */
  name: string;
  count: number;
  /** What to show until the reader moves. */
  wanted: readonly number[];
  most: number;
}

export interface Extract {
  shown: number[];
  /** The marked choices, which must be drawn too, until the reader moves away. */
  choices: number[];
  /** For the picture's tools, where not everything fits. */
  slider?: VNode;
}

/** A few items of a list too long to draw, and a slider that moves along it. */
export function useExtract(
  props: Pick<PictureProps, "instance" | "marks" | "inProof">,
  { name, count, wanted, most }: ExtractOptions,
): Extract {
  const { instance, marks } = props;
  const [own, setOwn] = useState<{ instance: unknown; marks: unknown; first: number }>();
  const first = own && own.instance === instance && own.marks === marks ? own.first : undefined;
  const shown = pickExtract(count, first === undefined ? wanted : [first], most);
  const goal = goalOf(props);
  const slider = (
    <span class="row picture-explore">
      <label class="row">
        <span class="hint">{name}</span>
        <input
          type="range"
          min={1}
          max={count - most + 1}
          value={(shown[0] ?? 0) + 1}
          onInput={({ currentTarget }) =>
            setOwn({ instance, marks, first: currentTarget.valueAsNumber - 1 })
          }
        />
      </label>
      {goal && (
        <button
          type="button"
          class="button"
          aria-disabled={first === undefined}
          onClick={() => setOwn(undefined)}
        >
          {goal}
        </button>
      )}
    </span>
  );
  const choices = (first === undefined && marks ? marks.choices : []).map(({ choice }) => choice);
  return { shown, choices, slider: count > most ? slider : undefined };
}
