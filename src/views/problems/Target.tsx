import type { VNode } from "preact";

export interface TargetProps {
  /** What pressing does, or what is pressed. It must not contain "input" or "solve". */
  label: string;
  /** The centre. */
  x: number;
  y: number;
  width: number;
  height?: number;
  /** Whether it is the first of two presses. */
  picked?: boolean;
  /** The choice or the input row that it stands for, which its focus lights. */
  choice?: number;
  row?: number;
  onPress(): void;
}

/** A clear button over part of a `Canvas`. Draw targets last, so that they lie on top. */
export function Target({
  label,
  x,
  y,
  width,
  height = width,
  picked,
  choice,
  row,
  onPress,
}: TargetProps): VNode {
  return (
    <rect
      class="picture-target"
      x={x - width / 2}
      y={y - height / 2}
      width={width}
      height={height}
      rx={Math.min(8, height / 4)}
      role="button"
      tabindex={-1}
      aria-label={label}
      aria-pressed={picked || undefined}
      data-choice={choice}
      data-row={row}
      onClick={onPress}
      onKeyDown={(event) => {
        if (event.key !== "Enter" && event.key !== " ") return;
        event.preventDefault();
        onPress();
      }}
    />
  );
}
