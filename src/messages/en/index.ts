import { b17c } from "./b17c.js";
import { batch } from "./batch.js";
import { bayes } from "./bayes.js";
import { check } from "./check.js";
import { compare } from "./compare.js";
import { diagnostics } from "./diagnostics.js";
import { distributions } from "./distributions.js";
import { estimators } from "./estimators.js";
import { fit } from "./fit.js";
import { general } from "./general.js";
import { historic } from "./historic.js";
import { idf } from "./idf.js";
import { joint } from "./joint.js";
import { limits } from "./limits.js";
import { pot } from "./pot.js";
import { records } from "./records.js";
import { regional } from "./regional.js";
import { report } from "./report.js";
import { shell } from "./shell.js";
import { simulate } from "./simulate.js";
import { trend } from "./trend.js";
import { workbooks } from "./workbooks.js";

/** Every error, warning and note. The Spanish catalogue has the same type, so the compiler finds what it lacks. */
export const ENGLISH = {
  ...general,
  ...shell,
  ...fit,
  ...distributions,
  ...estimators,
  ...limits,
  ...diagnostics,
  ...records,
  ...workbooks,
  ...historic,
  ...b17c,
  ...bayes,
  ...joint,
  ...simulate,
  ...compare,
  ...check,
  ...batch,
  ...report,
  ...regional,
  ...trend,
  ...pot,
  ...idf,
};
