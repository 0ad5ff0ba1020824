import { findNamed } from "../declarations/names.js";
import { usageError } from "../messages/errors.js";
import { exponential } from "./exponential.js";
import type { Family } from "./family.js";
import { gamma } from "./gamma.js";
import { gev } from "./gev.js";
import { glo } from "./glo.js";
import { gno } from "./gno.js";
import { gpd } from "./gpd.js";
import { gumbel } from "./gumbel.js";
import { gumbel2 } from "./gumbel2.js";
import { kappa } from "./kappa.js";
import { lognormal } from "./lognormal.js";
import { lognormal3 } from "./lognormal3.js";
import { logpearson3 } from "./logpearson3.js";
import { normal } from "./normal.js";
import { pearson3 } from "./pearson3.js";
import { tcev } from "./tcev.js";
import { wakeby } from "./wakeby.js";

/** Every family. Help text and the shared property tests read this list. */
export const FAMILIES: readonly Family[] = [
  gumbel,
  gev,
  normal,
  lognormal,
  lognormal3,
  gamma,
  pearson3,
  logpearson3,
  glo,
  gpd,
  exponential,
  gumbel2,
  tcev,
  gno,
  kappa,
  wakeby,
];

export function findFamily(name: unknown): Family {
  if (/^weibull$/i.test(String(name))) throw usageError("invalid-option/weibull");
  if (/^fr[eé]chet$/i.test(String(name))) throw usageError("invalid-option/frechet");
  return findNamed(FAMILIES, name, "distribution");
}
