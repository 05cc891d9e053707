import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { turningPoint } from "../../../problems/manhattan/routes.ts";
import type { Crossing, ManhattanInstance } from "../../../problems/manhattan/types.ts";
import { counted } from "../../../problems/wording.ts";
import { Canvas } from "../Canvas.tsx";
import { Counter } from "../Counter.tsx";
import { useZoom } from "../explore/use-zoom.ts";
import { GridTargets } from "../GridTargets.tsx";
import { looksOf, type PictureProps } from "../picture.ts";
import { usePair } from "../use-pair.ts";
import { Road } from "./Road.tsx";
import { RouteList } from "./RouteList.tsx";
import { Trip } from "./Trip.tsx";
import { MOST_ROADS, useDistrict } from "./use-district.ts";
import styles from "./manhattan.css?inline";

/** The city's one-way roads, with the path that each route takes. */
export default function ManhattanPicture(props: PictureProps<ManhattanInstance>): VNode {
  const { instance, marks } = props;
  const { isWhole, map, shown, slider } = useDistrict(props);
  const onEdit = isWhole ? props.onEdit : undefined;
  const { streets, avenues, routes } = instance;
  const looks = looksOf(props);
  const pair = usePair<Crossing>(instance, (from, to) =>
    onEdit?.({ ...instance, routes: [...routes, { from, to }] }),
  );
  const [choice, setChoice] = useState<{ instance: unknown; row?: number }>();
  const chosen = choice?.instance === instance ? choice.row : undefined;
  const longer = Math.max(map.streets.length, map.avenues.length);
  const zoom = useZoom(props, { closest: longer > 9 ? 6 / longer : 1 });

  const extent = `${counted(streets, "street")}, ${counted(avenues, "avenue")} and ${counted(routes.length, "route")}`;
  const roads = [...map.streets.map((n) => n - 1), ...map.avenues.map((n) => streets + n - 1)];
  // A road with no direction yet matches neither, so no path is drawn along it.
  const directions = Array.from({ length: streets + avenues }, (_, road) => looks.value(road)!);
  const standsOut = (row: number): boolean => row === chosen || looks.rowMark(row) !== undefined;
  const anyStandsOut = chosen !== undefined || !!props.isStep || !!marks?.rows.length;
  const name = ({ street, avenue }: Crossing): string => `(${street},${avenue})`;
  const resize = (change: Partial<ManhattanInstance>): void => {
    const city = { ...instance, ...change };
    const fits = (at: Crossing): boolean => at.street <= city.streets && at.avenue <= city.avenues;
    onEdit?.({ ...city, routes: routes.filter(({ from, to }) => fits(from) && fits(to)) });
  };

  return (
    <Canvas
      styles={styles}
      zoom={zoom}
      label={`A city of ${extent}.`}
      width={map.width}
      height={map.height + (isWhole ? 0 : 20)}
      help={
        onEdit &&
        (pair.first
          ? `Now press where the route from ${name(pair.first)} ends.`
          : "Press two crossings to add a route. Dashes show paths that a route could take.")
      }
      onCancel={pair.cancel}
      tools={
        onEdit ? (
          <>
            <Counter
              label="Streets"
              value={streets}
              min={1}
              max={MOST_ROADS}
              onChange={(n) => resize({ streets: n })}
            />
            <Counter
              label="Avenues"
              value={avenues}
              min={1}
              max={MOST_ROADS}
              onChange={(n) => resize({ avenues: n })}
            />
            <RouteList
              routes={routes}
              chosen={chosen}
              onChoose={(row) => setChoice({ instance, row })}
              onRemove={(row) => onEdit({ ...instance, routes: routes.toSpliced(row, 1) })}
            />
          </>
        ) : (
          slider
        )
      }
    >
      <g>
        {lastIf(roads, looks.choiceMark).map((road) => (
          <Road
            key={road}
            choice={road}
            map={map}
            {...(road < streets
              ? { kind: "street", number: road + 1 }
              : { kind: "avenue", number: road - streets + 1 })}
            forwards={looks.value(road)}
            mark={looks.choiceMark(road)}
          />
        ))}
      </g>
      <g>
        {lastIf(shown, standsOut).map((row) => (
          <Trip
            key={row}
            map={map}
            route={routes[row]}
            row={row}
            corner={turningPoint(instance, directions, routes[row])}
            mark={looks.rowMark(row) ?? (row === chosen ? "focus" : undefined)}
            faint={anyStandsOut && !standsOut(row)}
          />
        ))}
      </g>
      {!isWhole && (
        <text class="picture-note" x={map.width / 2} y={map.height + 9}>
          {`${roads.length} of ${counted(streets + avenues, "road")}, ${shown.length} of ${counted(routes.length, "route")}`}
        </text>
      )}
      {onEdit && (
        <GridTargets
          rows={map.streets}
          columns={map.avenues}
          targetAt={(street, avenue) => ({
            label: `Crossing ${name({ street, avenue })}`,
            ...map.at({ street, avenue }),
            width: Math.min(48, map.block),
            picked: pair.first?.street === street && pair.first.avenue === avenue,
            onPress: () => pair.press({ street, avenue }),
          })}
        />
      )}
      {pair.first && (
        <circle class="city-start" cx={map.at(pair.first).x} cy={map.at(pair.first).y} r={7} />
      )}
    </Canvas>
  );
}

/** Moves what is picked out to the end, where it is drawn on top. */
function lastIf(items: number[], isPicked: (item: number) => unknown): number[] {
  return [...items.filter((item) => !isPicked(item)), ...items.filter(isPicked)];
}
