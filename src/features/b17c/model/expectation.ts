/** Points whose density is under e to this power, relative to the first, add nothing that matters. */
const NEGLIGIBLE = -25;

/**
 * The mean of f under a density with one peak, by the trapezoid rule outward from a point near that peak. The density
 * need not be normalised. On the whole line the rule's error falls exponentially with the step.
 */
export function expectation(
  f: (x: number) => number,
  logDensity: (x: number) => number,
  peak: number,
  step: number,
): number {
  const top = logDensity(peak);
  let sum = f(peak);
  let total = 1;
  for (const stride of [-step, step]) {
    for (let x = peak + stride; ; x += stride) {
      const logWeight = logDensity(x) - top;
      if (!(logWeight > NEGLIGIBLE)) break;
      const weight = Math.exp(logWeight);
      sum += weight * f(x);
      total += weight;
    }
  }
  return sum / total;
}
