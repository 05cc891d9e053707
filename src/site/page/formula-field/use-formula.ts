import { useMemo, useRef } from "preact/hooks";
import { Formula } from "../../../sat/formula.ts";
import { useDeferred } from "../../../views/use-deferred.ts";
import { readFormula, type FormulaLimits } from "./read-formula.ts";

/**
 * The last formula that was spelled correctly, so that a picture stays while the reader types. It
 * changes just after the key has been painted.
 */
export function useFormula(typed: string, limits: FormulaLimits = {}): Formula {
  const text = useDeferred(typed);
  const lastGood = useRef<Formula>();
  return useMemo(() => {
    lastGood.current = readFormula(text, limits).formula ?? lastGood.current ?? new Formula();
    return lastGood.current;
  }, [text, limits.maxVariables, limits.maxClauses]);
}
