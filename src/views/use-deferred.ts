import { useLayoutEffect, useRef, useState } from "preact/hooks";

export interface Deferral {
  /** Follows this change at once. */
  isUrgent?: boolean;
  /** Without a pause, it waits only for the press or the key to be painted. */
  pauseMs?: number;
}

/** Follows `value` a little later. The value must stay the same when only this component is drawn again. */
export function useDeferred<Value>(value: Value, { isUrgent, pauseMs }: Deferral = {}): Value {
  const given = useRef(value);
  const [, redraw] = useState<object>();
  if (isUrgent) given.current = value;
  useLayoutEffect(() => {
    if (given.current === value) return undefined;
    const timer = setTimeout(() => {
      given.current = value;
      redraw({});
    }, pauseMs);
    return () => clearTimeout(timer);
  }, [value]);
  return given.current;
}
