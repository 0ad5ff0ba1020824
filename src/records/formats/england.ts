import type { Layout } from "../table/layout.js";

const UNITS = new Map(Object.entries({ m3s: "m³/s", m: "m", mm: "mm", mAOD: "mAOD" }));

/** The Environment Agency's Hydrology Data Explorer. The address in `measure` ends `…-flow-m-86400-m3s-qualified`. */
export function england({ names }: Layout): Partial<Layout> | undefined {
  const [measure, value] = ["measure", "value"].map((name) => names.indexOf(name));
  if (measure < 0 || value < 0 || !names.includes("dateTime")) return undefined;
  return {
    decimal: "point",
    values: [value],
    variable: [measure],
    // Of the station's long id, the start is enough to tell it from another.
    gloss: (address) => address.slice(address.lastIndexOf("/") + 1).replace(/(?:-[\da-f]{4}){3}-[\da-f]{12}/, ""),
    forVariable: (measured) => ({ units: names.map(() => UNITS.get(measured.split("-").at(-2) ?? "") ?? null) }),
  };
}
