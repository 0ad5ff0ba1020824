import type { Layout } from "../table/layout.js";

const VARIABLES = new Map(
  Object.entries({
    QmnJ: "daily mean flow",
    QmJ: "daily mean flow",
    QmM: "monthly mean flow",
    QIXnJ: "daily max flow",
    QIXM: "monthly max flow",
    QINnJ: "daily min flow",
    QINM: "monthly min flow",
    HIXnJ: "daily max stage",
    HIXM: "monthly max stage",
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
    gloss: (cell) => VARIABLES.get(cell),
    forVariable: (measured) => (measured.endsWith("stage") ? { units: unitsOf("mm") } : {}),
  };
}
