import { choicesAt } from "../../../problems/manhattan/routes.ts";
import type { ManhattanInstance } from "../../../problems/manhattan/types.ts";
import { pickExtract } from "../explore/pick-extract.ts";
import { useExtract, type Extract } from "../explore/use-extract.tsx";
import type { PictureProps } from "../picture.ts";
import { streetMap, type StreetMap } from "./street-map.ts";

export const MOST_ROADS = 30;
const MOST_ROUTES = 300;
const ROUTES_IN_EXTRACT = 3;
/** Each way: the two of every route, and two for marked roads. */
const ROADS_IN_EXTRACT = 2 * ROUTES_IN_EXTRACT + 2;

export interface District extends Pick<Extract, "shown" | "slider"> {
  isWhole: boolean;
  map: StreetMap;
}

/** The whole city, or a few routes of a large one with the roads that they need. */
export function useDistrict(props: PictureProps<ManhattanInstance>): District {
  const { instance, marks } = props;
  const { streets, avenues, routes } = instance;
  const isWhole = Math.max(streets, avenues) <= MOST_ROADS && routes.length <= MOST_ROUTES;
  const { shown, choices, slider } = useExtract(props, {
    name: "Routes",
    count: routes.length,
    wanted: marks?.rows ?? [],
    most: isWhole ? MOST_ROUTES : ROUTES_IN_EXTRACT,
  });
  const ends = shown.flatMap((row) => [routes[row].from, routes[row].to]);
  const wanted = [...ends.flatMap((end) => choicesAt(instance, end)), ...choices];
  const numbers = (count: number, firstChoice: number): number[] =>
    pickExtract(
      count,
      wanted.map((choice) => choice - firstChoice),
      isWhole ? count : ROADS_IN_EXTRACT,
    ).map((road) => road + 1);
  return { isWhole, shown, slider, map: streetMap(numbers(streets, 0), numbers(avenues, streets)) };
}
