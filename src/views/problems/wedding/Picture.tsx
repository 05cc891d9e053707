import type { VNode } from "preact";
import { guestName } from "../../../problems/wedding/guests.ts";
import type { Guest, WeddingInstance } from "../../../problems/wedding/types.ts";
import { counted } from "../../../problems/wording.ts";
import { Canvas } from "../Canvas.tsx";
import { Counter } from "../Counter.tsx";
import { pickExtract } from "../explore/pick-extract.ts";
import { useExtract } from "../explore/use-extract.tsx";
import { useZoom } from "../explore/use-zoom.ts";
import { looksOf, type PictureProps } from "../picture.ts";
import { Target } from "../Target.tsx";
import { usePair } from "../use-pair.ts";
import { curveBetween, SEAT_OFFSET, SEAT_WIDTH, seatOf, TOP, WIDTH, type Seat } from "./seats.ts";
import styles from "./wedding.css?inline";

const MOST_COUPLES = 40;
const MOST_PAIRS = 500;
const PAIRS_IN_EXTRACT = 4;

/** The long table from above, a couple to a row, with a curve for each listed pair. */
export default function WeddingPicture(props: PictureProps<WeddingInstance>): VNode {
  const { instance, marks } = props;
  const { couples, pairs } = instance;
  const isWhole = couples <= MOST_COUPLES && pairs.length <= MOST_PAIRS;
  const onEdit = isWhole ? props.onEdit : undefined;
  const looks = looksOf(props);
  const pair = usePair<Guest>(instance, (a, b) => {
    const others = pairs.filter((listed) => pairKey(listed) !== pairKey([a, b]));
    onEdit?.({ ...instance, pairs: others.length < pairs.length ? others : [...pairs, [a, b]] });
  });
  const extract = useExtract(props, {
    name: "Pairs",
    count: pairs.length,
    wanted: marks?.rows ?? [],
    most: isWhole ? MOST_PAIRS : PAIRS_IN_EXTRACT,
  });
  const wanted = [
    ...extract.choices,
    ...extract.shown.flatMap((row) => pairs[row]).map(({ couple }) => couple),
  ];
  const shown = pickExtract(couples, wanted, isWhole ? couples : 2 * PAIRS_IN_EXTRACT);
  const rows = extract.shown.filter((row) => pairs[row].every((it) => shown.includes(it.couple)));
  const zoom = useZoom(props, { closest: shown.length > 12 ? 8 / shown.length : 1 });

  const rowHeight = shown.length > 16 ? 25 : shown.length > 8 ? 32 : 42;
  const length = rowHeight * shown.length + 6;
  const seatHeight = Math.min(30, rowHeight - 5);
  const seat = (guest: Guest): Seat =>
    seatOf(guest.role, looks.value(guest.couple), rowHeight * (shown.indexOf(guest.couple) + 0.5));
  const guests = shown.flatMap((couple): Guest[] => [
    { couple, role: "w" },
    { couple, role: "h" },
  ]);
  const withBride = (guest: Guest): boolean | undefined =>
    looks.value(guest.couple) === undefined ? undefined : seat(guest).x < WIDTH / 2;
  const place = (guest: Guest): string =>
    withBride(guest) === undefined
      ? "not seated"
      : withBride(guest)
        ? "on the bride's side"
        : "opposite the bride";
  const halfTable = SEAT_OFFSET - SEAT_WIDTH / 2 - 7;
  const resize = (n: number): void =>
    onEdit?.({
      ...instance,
      couples: n,
      pairs: pairs.filter((two) => two.every(({ couple }) => couple < n)),
    });

  return (
    <Canvas
      styles={styles}
      zoom={zoom}
      label={`A wedding table with ${counted(couples, "couple")} and ${counted(pairs.length, "pair")}.`}
      width={WIDTH}
      height={TOP + length + (isWhole ? 0 : 20)}
      help={
        onEdit &&
        (pair.first
          ? `Now press the guest to pair with ${guestName(pair.first)}.`
          : "A curve joins each listed pair. Press two guests to add their pair, or to remove it.")
      }
      onCancel={pair.cancel}
      tools={
        onEdit ? (
          <Counter label="Couples" value={couples} min={1} max={MOST_COUPLES} onChange={resize} />
        ) : (
          extract.slider
        )
      }
    >
      <text class="picture-note" x={WIDTH / 2 - SEAT_OFFSET} y={12}>
        The bride's side
      </text>
      <text class="picture-note" x={WIDTH / 2 + SEAT_OFFSET} y={12}>
        Opposite her
      </text>
      <rect
        class="wedding-table"
        x={WIDTH / 2 - halfTable}
        y={TOP - 3}
        width={2 * halfTable}
        height={length}
        rx={14}
      />
      {guests.map((guest, i) => (
        <circle
          key={i}
          class="wedding-plate"
          cx={WIDTH / 2 + (i % 2 ? 1 : -1) * (halfTable - 15)}
          cy={seat(guest).y}
          r={seatHeight / 3.2}
        />
      ))}
      {rows.map((row) => (
        <path
          key={row}
          class="picture-line wedding-pair"
          data-row={row}
          data-mark={looks.rowMark(row)}
          d={curveBetween(seat(pairs[row][0]), seat(pairs[row][1]))}
        />
      ))}
      {guests.map((guest) => (
        <g
          key={guestName(guest)}
          class="wedding-guest"
          transform={`translate(${seat(guest).x} ${seat(guest).y})`}
          data-choice={guest.couple}
          data-value={withBride(guest)}
          data-mark={looks.choiceMark(guest.couple)}
        >
          <rect
            class="picture-shape"
            x={-SEAT_WIDTH / 2}
            y={-seatHeight / 2}
            width={SEAT_WIDTH}
            height={seatHeight}
            rx={guest.role === "w" ? seatHeight / 2 : 5}
          />
          <text>{guestName(guest)}</text>
          {guestName(guest) === "0w" && (
            <path
              class="wedding-tiara"
              transform={`translate(0 ${-seatHeight / 2})`}
              d="M-8 2l-2 -9l6 4l4 -6l4 6l6 -4l-2 9z"
            />
          )}
        </g>
      ))}
      {!isWhole && (
        <text class="picture-note" x={WIDTH / 2} y={TOP + length + 10}>
          {`${shown.length} of ${counted(couples, "couple")}, ${rows.length} of ${counted(pairs.length, "pair")}`}
        </text>
      )}
      {onEdit &&
        guests.map((guest) => (
          <Target
            key={`press ${guestName(guest)}`}
            label={`${guestName(guest)}, ${place(guest)}`}
            {...seat(guest)}
            choice={guest.couple}
            width={SEAT_WIDTH + 12}
            height={rowHeight}
            picked={pair.first && guestName(pair.first) === guestName(guest)}
            onPress={() => pair.press(guest)}
          />
        ))}
    </Canvas>
  );
}

function pairKey(pair: [Guest, Guest]): string {
  return pair.map(guestName).sort().join(" ");
}
