import type { VNode } from "preact";
import { choiceFor } from "../../../problems/commission/deputies.ts";
import type { CommissionInstance } from "../../../problems/commission/types.ts";
import { counted, grouped } from "../../../problems/wording.ts";
import { Canvas } from "../Canvas.tsx";
import { Counter } from "../Counter.tsx";
import { pickExtract } from "../explore/pick-extract.ts";
import { useExtract } from "../explore/use-extract.tsx";
import { useZoom } from "../explore/use-zoom.ts";
import { looksOf, type PictureProps } from "../picture.ts";
import { Target } from "../Target.tsx";
import { usePair } from "../use-pair.ts";
import { chamberOf, feudPath, SIDE } from "./chamber.ts";
import { Party } from "./Party.tsx";
import styles from "./commission.css?inline";

const MOST_EDITABLE = 14;
const MOST_PARTIES = 100;
const PARTIES_IN_EXTRACT = 10;
const MOST_FEUDS = 1200;
const MOST_BOLD_FEUDS = 40;

const partyOf = (deputy: number): number => choiceFor(deputy).choice;

/** A round chamber: a bench for each party, and a line across the floor for each feud. */
export default function CommissionPicture(props: PictureProps<CommissionInstance>): VNode {
  const { instance, marks } = props;
  const { parties, feuds } = instance;
  const looks = looksOf(props);
  const fits = parties <= MOST_PARTIES;
  const zoom = useZoom(props, { closest: fits && parties > MOST_EDITABLE ? 8 / parties : 1 });
  const extract = useExtract(props, {
    name: "Feuds",
    count: feuds.length,
    wanted: marks?.rows ?? [],
    most: PARTIES_IN_EXTRACT / 2,
  });
  const wanted = [...extract.choices, ...extract.shown.flatMap((row) => feuds[row]).map(partyOf)];
  const shown = pickExtract(parties, wanted, fits ? parties : PARTIES_IN_EXTRACT);
  const chamber = chamberOf(shown);
  const isShown = new Set(shown);
  const among = [...feuds.keys()].filter((row) => feuds[row].every((d) => isShown.has(partyOf(d))));
  const rows = [
    ...among.filter((row) => !looks.rowMark(row)),
    ...among.filter((row) => looks.rowMark(row)),
  ].slice(-MOST_FEUDS);
  const isWhole = fits && rows.length === feuds.length;

  const onEdit = isWhole && parties <= MOST_EDITABLE ? props.onEdit : undefined;
  const pair = usePair<number>(instance, (a, b) => {
    const others = feuds.filter(([p, q]) => !((p === a && q === b) || (p === b && q === a)));
    if (others.length < feuds.length) onEdit?.({ parties, feuds: others });
    else if (a !== b) onEdit?.({ parties, feuds: [...feuds, [a, b]] });
  });

  return (
    <Canvas
      styles={styles}
      zoom={zoom}
      label={`A chamber of ${grouped(parties)} ${parties === 1 ? "party" : "parties"}, with ${counted(feuds.length, "feud")}.`}
      width={SIDE}
      height={SIDE + 18}
      help={
        onEdit &&
        (pair.first === undefined
          ? "Press two deputies to start a feud between them, or to end one."
          : `Now press the deputy who falls out, or makes up, with deputy ${pair.first}.`)
      }
      onCancel={pair.cancel}
      tools={
        onEdit ? (
          <Counter
            label="Parties"
            value={parties}
            min={1}
            max={MOST_EDITABLE}
            onChange={(n) =>
              onEdit({ parties: n, feuds: feuds.filter((feud) => Math.max(...feud) <= 2 * n) })
            }
          />
        ) : (
          !fits && extract.slider
        )
      }
    >
      <g transform={`translate(${SIDE / 2} ${SIDE / 2})`}>
        <g
          class="chamber-floor"
          style={{ "--crowding": Math.max(1, rows.length / MOST_BOLD_FEUDS) }}
        >
          {rows.map((row) => (
            <path
              key={row}
              class="picture-line"
              data-row={row}
              data-mark={looks.rowMark(row)}
              d={feudPath(chamber, ...feuds[row])}
            />
          ))}
        </g>
        {shown.map((party) => (
          <Party
            key={party}
            {...{ party, chamber, sendsFirst: looks.value(party), mark: looks.choiceMark(party) }}
          />
        ))}
        {onEdit &&
          Array.from({ length: 2 * parties }, (_, i) => {
            const [x, y] = chamber.seat(i + 1);
            return (
              <Target
                key={`deputy ${i}`}
                label={`Deputy ${i + 1}`}
                choice={partyOf(i + 1)}
                {...{ x, y, width: chamber.spacing, picked: pair.first === i + 1 }}
                onPress={() => pair.press(i + 1)}
              />
            );
          })}
      </g>
      <text class="picture-note" x={SIDE / 2} y={SIDE + 8}>
        {isWhole
          ? "A filled seat serves; a line is a feud."
          : `${shown.length} of ${grouped(parties)} parties, ${grouped(rows.length)} of ${counted(feuds.length, "feud")}`}
      </text>
    </Canvas>
  );
}
