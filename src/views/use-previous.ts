import { useRef } from "preact/hooks";

/** What `value` was at the last drawing. At the first, it is the value itself. */
export function usePrevious<Value>(value: Value): Value {
  const last = useRef(value);
  const previous = last.current;
  last.current = value;
  return previous;
}
