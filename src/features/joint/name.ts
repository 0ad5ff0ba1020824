/** Whether a distribution's name means the logistic model with Gumbel margins. Case and hyphens do not matter. */
export function isBigumbel(name: unknown): boolean {
  return typeof name === "string" && /^(bi|bivariate)[-_ ]?gumbel$/i.test(name);
}
