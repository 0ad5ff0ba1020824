// Reasons to distrust a fit of two populations.

import { constraintsMet, hasTwoPopulations } from "../../distributions/two-populations.js";
import type { Notice } from "../../errors.js";
import type { Fitted } from "../fitted.js";
import { boxOf } from "./search.js";

export function twoPopulationWarnings({ sample, settings, theta }: Fitted): Notice[] {
  const { family } = sample;
  if (!hasTwoPopulations(family)) return [];
  const met = constraintsMet(family, family.pointOf(theta), boxOf({ ...sample, family }, settings));
  const message = `The fit is held by a constraint (${met.join("; ")}), so the record alone does not settle it.`;
  return met.length > 0 ? [{ code: "constraint-binds", message }] : [];
}
