import type { ComponentChildren, VNode } from "preact";
import { useDeferred, type Deferral } from "./use-deferred.ts";

/** Draws a change of its children a little later, so that it does not hold up what matters more. */
export function Deferred({ children, ...when }: Deferral & { children: ComponentChildren }): VNode {
  return <>{useDeferred(children, when)}</>;
}
