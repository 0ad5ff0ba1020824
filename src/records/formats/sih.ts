import { notice } from "../../messages/notice.js";
import type { ReadOptions } from "../options.js";
import type { Layout } from "../table/layout.js";
import { declared } from "../table/preamble.js";
import { stationName } from "./known.js";

/** Daily files of CONAGUA's Sistema de Información Hidrológica, with the stage beside the flow. */
export function sih({ names, preamble, notes }: Layout, { column }: ReadOptions): Partial<Layout> | undefined {
  const [stage, flow] = [/^Nivel ?\(m\)$/i, /^Gasto(?: en R.o)? ?\(m.{1,2}\/s\)$/i].map((pattern) =>
    names.findIndex((name) => pattern.test(name)),
  );
  if (stage < 0 || flow < 0 || !names.includes("Fecha")) return undefined;
  const name = stationName(declared(preamble, "clave"), declared(preamble, "estaci.{1,2}n"));
  return {
    values: [stage, flow],
    preferred: flow,
    units: names.map((_, c) => (c === flow ? "m³/s" : c === stage ? "m" : null)),
    notes: column === undefined ? [notice("other-columns/stage", { name: names[stage] })] : notes,
    describe: (id) => ({ name: id === "" ? name : undefined }),
  };
}
