import type { Layout } from "../table/layout.js";

/** In lower case, since its clients write both `QIXM` and `QixM`. */
const VARIABLES = new Map(
  Object.entries({
    qmnj: "daily mean flow",
    qmj: "daily mean flow",
    qmm: "monthly mean flow",
    qixnj: "daily max flow",
    qixm: "monthly max flow",
    qinnj: "daily min flow",
    qinm: "monthly min flow",
    hixnj: "daily max stage",
    hixm: "monthly max stage",
  }),
);

/** France's Hub'Eau `obs_elab`, which gives flows in l/s and stages in mm. */
export function hubeau({ names }: Layout): Partial<Layout> | undefined {
  const [value, date, station] = ["resultat_obs_elab", "date_obs_elab", "code_station"].map((name) =>
    names.indexOf(name),
  );
  if (value < 0 || date < 0) return undefined;
  const columns = (name: string): number[] => (names.includes(name) ? [names.indexOf(name)] : []);
  const unitsOf = (unit: string): string[] => names.map(() => unit);
  return {
    date,
    dates: [],
    station,
    values: [value],
    preferred: undefined,
    units: unitsOf("l/s"),
    variable: columns("grandeur_hydro_elab"),
    qualifiers: columns("libelle_qualification"),
    remarks: [],
    gloss: (cell) => VARIABLES.get(cell.toLowerCase()),
    forVariable: (measured) => (measured.endsWith("stage") ? { units: unitsOf("mm") } : {}),
  };
}
