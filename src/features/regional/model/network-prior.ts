// The prior of the shape that a network gives: what is to be expected of one more of its stations.
//
// The stations' shapes are taken to be normal, of mean m and standard deviation s. The default prior describes stations
// everywhere, so its variance is shared equally between the two: m is normal about the default mean, and s is
// half-normal. Without stations the default comes back, and each one moves it by no more than it knows. Neighbours share
// storms, so their joint likelihood is raised to the power that makes them count as fewer, independent ones.

import { cubicAt, cubicStart, evenGrid, type Range } from "../../../numeric/grid.js";

export interface Normal {
  mean: number;
  sd: number;
}

/** The likelihood of a shape is smooth, and dear. It is worked out at few nodes, and interpolated to many. */
const [FEW_NODES, MANY_NODES] = [17, 101];
/** The nodes of s, out to this many of the half-normal's scale. */
const [SD_NODES, SD_REACH] = [25, 5];
/** The nodes stay this share of the range inside its ends, where a likelihood may have no bound. */
const INSET = 0.005;

function nodesOver([min, max]: Range, count: number): number[] {
  return evenGrid(min + INSET * (max - min), max - INSET * (max - min), count);
}

/** A station's likelihood at the nodes, up to a factor. */
export function likelihoodAtNodes(logLikelihood: (shape: number) => number, range: Range): Float64Array {
  const few = new Float64Array(nodesOver(range, FEW_NODES).map(logLikelihood));
  const many = evenGrid(0, FEW_NODES - 1, MANY_NODES).map((position) => {
    const first = cubicStart(position, FEW_NODES);
    return cubicAt(few, first, position - first);
  });
  const highest = Math.max(...many);
  return Float64Array.from(many, (value) => Math.exp(value - highest));
}

/**
 * Estimates of skew at two stations correlate about as the cube of their values' correlation (Stedinger 1983).
 * `meanCube` is its mean over the pairs.
 */
export function effectiveStations(count: number, meanCube: number): number {
  return count / (1 + (count - 1) * Math.max(0, meanCube));
}

/** ln of the product of the stations' marginal likelihoods, where their shapes follow a normal cut to the nodes. */
function logEvidence(likelihoods: readonly Float64Array[], shapes: readonly number[], { mean, sd }: Normal): number {
  const density = Float64Array.from(shapes, (shape) => Math.exp(-0.5 * ((shape - mean) / sd) ** 2));
  const total = density.reduce((sum, value) => sum + value, 0);
  let logProduct = 0;
  for (const likelihood of likelihoods) {
    let sum = 0;
    for (let j = 0; j < density.length; j++) sum += density[j] * likelihood[j];
    logProduct += Math.log(sum / total);
  }
  return logProduct;
}

/** `likelihoods` are from `likelihoodAtNodes`, and `worth` is how many independent stations they amount to. */
export function networkPrior(likelihoods: readonly Float64Array[], range: Range, usual: Normal, worth: number): Normal {
  const shapes = nodesOver(range, MANY_NODES);
  const scale = usual.sd / Math.SQRT2;
  const sds = Array.from({ length: SD_NODES }, (_, j) => ((j + 0.5) * SD_REACH * scale) / SD_NODES);
  const power = worth / Math.max(1, likelihoods.length);
  const nodes = shapes.flatMap((mean) => sds.map((sd): Normal => ({ mean, sd })));
  const logWeights = nodes.map(
    (node) =>
      power * logEvidence(likelihoods, shapes, node) -
      (0.5 * ((node.mean - usual.mean) ** 2 + node.sd ** 2)) / scale ** 2,
  );
  const highest = Math.max(...logWeights);
  const weights = logWeights.map((value) => Math.exp(value - highest));
  const sum = (figure: (node: Normal) => number): number =>
    nodes.reduce((total, node, i) => total + weights[i] * figure(node), 0);
  const total = sum(() => 1);
  const mean = sum((node) => node.mean) / total;
  return { mean, sd: Math.sqrt(sum((node) => (node.mean - mean) ** 2 + node.sd ** 2) / total) };
}
