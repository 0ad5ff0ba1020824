import { message } from "../../messages/message.js";
import { choose } from "../choose.js";
import type { ReadOptions } from "../options.js";
import type { Layout } from "../table/layout.js";

/** Daily values of the Water Survey of Canada. One column holds flows (PARAM 1) and then levels (PARAM 2). */
export function wsc({ names, head, table }: Layout, options: ReadOptions): Partial<Layout> | undefined {
  const [station, parameter, date, symbol] = ["ID", "PARAM", "Date", "SYM"].map((name) => names.indexOf(name));
  if (Math.min(station, parameter, date, symbol) < 0) return undefined;
  const value = date + 1;
  const choices = [
    { item: false, names: ["Flow", "Discharge", "Value"] },
    { item: true, names: ["Level"] },
  ];
  const onlyLevels = head.body[0].cells[parameter] === "2" && names[value] === "Level";
  const [levels] =
    options.column === undefined ? [onlyLevels] : choose(table.source, "column", options.column, choices);
  const [wanted, others] = levels ? ["2", message("excluded/flows")] : ["1", message("excluded/levels")];
  return {
    decimal: "point",
    names: names.with(value, levels ? "Level" : "Flow"),
    units: names.map(() => (levels ? "m" : "m³/s")),
    station,
    date,
    values: [value],
    preferred: value,
    columnChosen: true,
    exclude: (rows) => (rows.cell(parameter) === wanted ? undefined : others),
    codes: (rows) => rows.cell(symbol),
  };
}
