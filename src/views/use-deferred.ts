import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { afterPaint } from "./after-paint.ts";

/** `value`, but unless `isUrgent` only after the next paint, so that a press shows before it. */
export function useDeferred<Value>(value: Value, isUrgent = false): Value {
  const given = useRef(value);
  const [, redraw] = useState<object>();
  if (isUrgent) given.current = value;
  useLayoutEffect(() => {
    if (given.current === value) return undefined;
    return afterPaint(() => {
      given.current = value;
      redraw({});
    });
  }, [value]);
  return given.current;
}
