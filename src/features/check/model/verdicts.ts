// What each test of a record says, and what they come to together.

import type { Outcome } from "../../../diagnostics/outcome.js";
import { message } from "../../../messages/message.js";
import { worded } from "../../../messages/notice.js";
import type { Message } from "../../../messages/wording.js";
import { type Conclusion, type RecordTest, type TestCode, TIME_TESTS } from "../result.js";

/** What a test that fails has found. */
function finding(code: TestCode, { statistic, details }: Outcome, dated: boolean): Message {
  const positive = Number(statistic) > 0;
  const moment = { after: Number(details.after), dated };
  switch (code) {
    case "lag-1":
      return message(positive ? "verdict/persistence" : "verdict/alternation");
    case "correlogram":
      return message("verdict/dependence");
    case "spectrum":
      return details.period ? message("verdict/cycle", { years: details.period }) : message("verdict/drift");
    case "mann-kendall":
      return message("verdict/trend", { rising: positive });
    case "pettitt":
      return message("verdict/change-point", moment);
    case "helmert":
      return message(positive ? "verdict/runs" : "verdict/alternation");
    case "student":
    case "cramer-60":
    case "cramer-30":
      return message("verdict/shift", { ...moment, higher: Number(details.meanAfter) > Number(details.meanBefore) });
    case "high-outliers":
    case "low-outliers":
      return message("verdict/outliers", { count: Number(details.count), high: code === "high-outliers" });
  }
}

function verdictOf(code: TestCode, outcome: Outcome, dated: boolean): Message {
  const { verdict, reason } = outcome;
  if (reason) return message("verdict/skipped", { reason: message(`skipped/${reason}`) });
  if (verdict === "fail") return finding(code, outcome, dated);
  if (verdict === "pass") return message(`passes/${code}`);
  return message(code === "spectrum" ? "verdict/peak-within-chance" : "verdict/within-chance");
}

export function recordTest(code: TestCode, outcome: Outcome, dated: boolean): RecordTest {
  return worded({ code, ...outcome }, verdictOf(code, outcome, dated));
}

/** With nine tests at 5%, one failure is common by chance. One at 1% is not. */
const STRONG_EVIDENCE = 0.01;

export function conclude(tests: readonly RecordTest[]): Conclusion {
  const run = tests.filter(({ code, verdict }) => verdict !== "skipped" && TIME_TESTS.some((name) => name === code));
  const failures = run.filter(({ verdict }) => verdict === "fail");
  let code: Conclusion["code"] = run.length > 0 ? "random" : "untested";
  if (failures.length > 0)
    code = failures.some(({ pValue }) => Number(pValue) < STRONG_EVIDENCE) ? "not-random" : "doubtful";
  const failed = TIME_TESTS.filter((name) => failures.some((test) => test.code === name));
  const conclusion = message(`conclusion/${code}`);
  return worded(
    { code, failed },
    failed.includes("mann-kendall") ? message("conclusion/with-trend", { conclusion }) : conclusion,
  );
}
