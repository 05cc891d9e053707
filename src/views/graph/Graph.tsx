import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { useDeferred } from "../use-deferred.ts";
import { Drawing } from "./Drawing.tsx";
import type { Arrangement, GraphLayout } from "./layout.ts";
import { describeVertex, type GraphLooks } from "./looks.ts";
import "../outputs/shared.css";

export interface GraphProps extends GraphLooks {
  layout: GraphLayout;
  /** The picture's name for screen readers. */
  label: string;
  /** Makes each vertex a button, for the pointer, Enter and Space. */
  onSelect?: (v: number) => void;
}

/** A directed graph. It holds both arrangements, and the width of its container picks one. */
export function Graph(props: GraphProps): VNode {
  const { wide, narrow } = props.layout;
  return (
    <div class="graph fitted">
      <Picture graph={props} arrangement={wide} fit={narrow && "when-wide"} />
      {narrow && <Picture graph={props} arrangement={narrow} fit="when-narrow" />}
      <InWords {...props} />
    </div>
  );
}

interface PictureProps {
  graph: GraphProps;
  arrangement: Arrangement;
  fit?: string;
}

/** One arrangement. While it is hidden, it follows a change only after the other has been painted. */
function Picture(props: PictureProps): VNode {
  const svg = useRef<SVGSVGElement>(null);
  const isShown = useRef(true);
  useLayoutEffect(() => {
    isShown.current = false;
    const watcher = new ResizeObserver(([{ contentRect }]) => {
      isShown.current = contentRect.width > 0;
    });
    watcher.observe(svg.current!);
    return () => watcher.disconnect();
  }, []);

  const drawn = useDeferred(props, isShown.current);
  return useMemo(() => {
    const { graph, arrangement, fit } = drawn;
    const { layout, label, ...looks } = graph;
    const { x, y, width, height } = arrangement.box;
    return (
      <svg
        ref={svg}
        class={fit}
        viewBox={`${x} ${y} ${width} ${height}`}
        width={width}
        height={height}
        role={looks.onSelect ? "group" : "img"}
        aria-label={label}
      >
        <Drawing arrangement={arrangement} labels={layout.labels} {...looks} />
      </svg>
    );
  }, [drawn]);
}

/** The graph for a screen reader. */
function InWords(props: GraphProps): VNode {
  const told = useDeferred(props);
  return useMemo(
    () => (
      <ul class="unseen" aria-label="Vertices and their edges">
        {told.layout.labels.map(
          (_, v) =>
            told.vertex?.(v)?.state !== "hidden" && (
              <li key={v}>{sentence(told.layout, v, told)}</li>
            ),
        )}
      </ul>
    ),
    [told],
  );
}

function sentence(
  { labels, wide }: GraphLayout,
  v: number,
  { vertex, edge, kind, reversed }: GraphLooks,
): string {
  const targets = wide.edges
    .filter(({ from, to }) => (reversed ? to : from) === v && edge?.(from, to) !== "hidden")
    .map(({ from, to }) => {
      const found = kind?.(from, to);
      return labels[reversed ? from : to] + (found ? ` by a ${found} edge` : "");
    });
  const leads = targets.length > 0 ? `leads to ${targets.join(", ")}` : "leads nowhere";
  return `${describeVertex(labels[v], vertex?.(v) ?? {})}: ${leads}.`;
}
