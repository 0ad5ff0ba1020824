// `--best`: for each station, the fit that `compare` would put first.

import { message } from "../../../messages/message.js";
import { messageOf, worded } from "../../../messages/notice.js";
import type { AnnualRecord } from "../../../records/record.js";
import type { Say } from "../../../render/language.js";
import { bestFit } from "../../compare/compare.js";
import { type CompareOptions, compareSettings } from "../../compare/options.js";
import type { Analysis } from "../../fit/fit.js";
import type { FitOptions } from "../../fit/options.js";
import { amongFits } from "./fit.js";
import type { Task } from "./task.js";

const namesIn = (list: string | undefined): string[] | undefined => list?.split(",").map((name) => name.trim());

export function prepare(options: FitOptions & Pick<CompareOptions, "rank">, say: Say): Task<Analysis> {
  const { distribution, method, values = [], ci = "auto", ...shared } = options;
  const compared = compareSettings({ ...shared, ci, distributions: namesIn(distribution), methods: namesIn(method) });
  const candidates = compared.candidates.map((candidate) => ({ ...candidate, values }));
  const settings = { ...compared, candidates };
  const name = say.message(message("batch/best-of", { count: candidates.length, rank: settings.rank }));
  const { outline, ...task } = amongFits(say, name, candidates);
  return {
    ...task,
    outline: {
      ...outline,
      table: [
        { heading: say("Best fit", "Mejor ajuste"), width: -20, cell: (fit) => `${fit.distribution} ${fit.method}` },
      ],
      remarks: ({ record: { unit } }) => (unit === null ? [] : [[say("unit", "unidad"), unit]]),
    },
    fit: (record) => bestFit(record as AnnualRecord, settings),
    notes: compared.inapplicable.map((failure) =>
      worded({ code: failure.code }, message("batch/not-compared", { cause: messageOf(failure) })),
    ),
  };
}
