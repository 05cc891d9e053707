import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Recording } from "../../notebook/trace/traced.ts";
import { Deferred } from "../Deferred.tsx";
import { EdgeKey } from "../graph/EdgeKey.tsx";
import { useDeferred } from "../use-deferred.ts";
import { usePrevious } from "../use-previous.ts";
import { Code } from "./Code.tsx";
import { Controls } from "./Controls.tsx";
import { filmOf } from "./film.ts";
import { Lists } from "./Lists.tsx";
import { PictureView } from "./PictureView.tsx";
import { Sentence } from "./Sentence.tsx";
import { SOURCES } from "./sources.ts";
import { StateTable } from "./StateTable.tsx";
import { usePlayback } from "./use-playback.ts";
import { ViewTabs, ViewToggles, type View } from "./ViewButtons.tsx";
import "./stepper-data.css";
import "./stepper-layout.css";
import "./stepper.css";

interface Props {
  /** One run, or two to show side by side. Keep the array from one drawing to the next. */
  recordings: Recording[];
  position: number;
  onMove: (position: number) => void;
  /** Makes the vertices buttons. */
  onSelect?: (v: number) => void;
}

/** Two pictures of more vertices than this would be too small to read side by side. */
const MOST_VERTICES_BESIDE = 12;
/** The second picture is what these find, so a phone shows it at first. */
const MAKES_A_PICTURE = ["depth-first-search", "condensation"];
const SCROLLERS = ".stepper-table, .stepper-code, [data-list]";

/** Plays recorded runs: controls, then for each a sentence, its pictures, its data and its code. */
export function StepperView({ recordings, position, onMove, onSelect }: Props): VNode {
  const films = useMemo(() => recordings.map(filmOf), [recordings]);
  const last = Math.max(...films.map(({ frames }) => frames.length - 1));
  const playback = usePlayback(films, position, last, onMove);
  const at = playback.position;

  const [chosen, setView] = useState<View>({
    isSwapped: false,
    isLibrary: false,
    panel: MAKES_A_PICTURE.includes(recordings[0].algorithm) ? "picture" : "state",
  });
  const second = films[0].pictures[1]?.title;
  const view: View = second || chosen.panel !== "picture" ? chosen : { ...chosen, panel: "state" };
  const isPaired = films.length > 1;
  const isLarge = recordings[0].labels.length > MOST_VERTICES_BESIDE;
  const isOwn = recordings[0].source !== undefined;
  const mustChoose = second !== undefined && (isPaired || isLarge);
  const picturesDrawn = !mustChoose || view.isSwapped || view.panel === "picture" ? 2 : 1;
  // Making room for the long code is work enough for one frame.
  const showsLibrary = useDeferred(view.isLibrary);
  const buttons = { view, onChange: setView, isOwn };

  // A jump changes every vertex, so in a large graph the pictures follow a moment after the rest.
  const moved = Math.abs(at - usePrevious(at));
  const isSlowJump = isLarge && moved > 1;

  const onKeyDown = (event: KeyboardEvent): void => {
    const next = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: last }[event.key];
    if (next === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    const target = event.target as Element;
    if (target.matches(SCROLLERS) && target.scrollWidth > target.clientWidth) return;
    event.preventDefault();
    playback.go(next);
  };

  return (
    <div
      class="stepper"
      data-stepper
      role="group"
      aria-label={`Stepper: ${films.map(({ title }) => title).join(" and ")}`}
      tabindex={-1}
      onKeyDown={onKeyDown}
    >
      <div
        class="stepper-body"
        data-runs={films.length}
        data-large={isLarge || undefined}
        data-pictures={
          mustChoose ? (view.isSwapped ? "second" : "first") : second ? "both" : "first"
        }
        data-code={isOwn || view.isLibrary ? "long" : "short"}
        data-panel={view.panel}
      >
        <div class="stepper-head">
          <Controls playback={playback} />
          <ViewToggles {...buttons} second={mustChoose ? second : undefined} />
        </div>
        <ViewTabs {...buttons} second={second} />
        {films.map((film, i) => {
          const { algorithm, source } = recordings[i];
          const frame = film.frames[Math.min(at, film.frames.length - 1)];
          return (
            <div key={algorithm} class="stepper-run">
              <div class="stepper-lead">
                {isPaired && (
                  <p class="stepper-title">
                    {film.title} <span>{film.frames.length - 1} steps</span>
                  </p>
                )}
                <Sentence film={film} frame={frame} quiet={playback.playing} />
              </div>
              <Deferred isUrgent={!isSlowJump}>
                {film.pictures.slice(0, picturesDrawn).map((picture, k) => (
                  <PictureView
                    key={k}
                    picture={picture}
                    state={frame.pictures[k]}
                    place={k === 0 ? "first" : "second"}
                    onSelect={onSelect}
                  />
                ))}
              </Deferred>
              <p class="stepper-key" data-title={film.title}>
                {frame.pictures.some(({ kinds }) => kinds) && <EdgeKey />} {film.key}
              </p>
              <div class="stepper-data" data-title={film.title}>
                {frame.lists.length > 0 && <Lists film={film} frame={frame} />}
                {frame.table && <StateTable title={film.title} table={frame.table} />}
              </div>
              <Code
                label={`${film.title}: code`}
                algorithm={algorithm}
                source={source ?? (showsLibrary ? SOURCES[algorithm] : undefined)}
                step={frame.step}
              />
            </div>
          );
        })}
      </div>
    </div>
  );
}
