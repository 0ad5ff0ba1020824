import type { Message } from "../messages/wording.js";
import type { Range } from "../numeric/grid.js";
import type { Extreme } from "../sample/extreme.js";
import type { LRatios } from "../sample/l-moments.js";
import { type Distribution, shiftAndScale } from "./distribution.js";
import type { Form } from "./form.js";

/** A family's internal coordinates. With a standard form they are [location, scale, shape]. */
export type Theta = readonly number[];

/** What the rest of the program needs of any family of distributions. */
export interface Family {
  name: string;
  aliases: readonly string[];
  /** The name in running text. */
  label: Message;
  /** The parameters as users see them. */
  parameterNames: readonly string[];
  /** For a family of the logarithms of the data, ln of their base. Otherwise null. */
  lnBase: number | null;
  /** Whether the support starts at zero, leaving no location to fit. */
  anchored: boolean;
  /** Whether minima are fitted by negating them. Parameters named location… are then negated back. */
  mirrorsForMinima: boolean;
  /** The distribution on the axis of the fit: after any logarithm and mirror. */
  distribution(theta: Theta): Distribution;
  /** The coordinates of centre + width × X, given those of X. */
  rescale(theta: Theta, centre: number, width: number): Theta;
  /** Values in the order of `parameterNames`. */
  toParameters(theta: Theta): readonly number[];
  fromParameters(values: readonly number[]): Theta;
  /** For a family with more than one shape: the member that has these L-moments, or why there is none. */
  matchLMoments?(lMoments: LRatios): Theta | Message;
  /** The same distribution in another usual notation. */
  derivedParameters?(theta: Theta): Record<string, number | null>;
  /** What a reader must be told about the parameters, such as a sign convention. */
  parameterNote?(extreme: Extreme): Message;
  /** Why these parameters should be doubted, or null. */
  doubt?(theta: Theta, extreme: Extreme): Message | null;
}

/** A family `location + scale × standard(p, shape)`. */
export interface FormFamily extends Family {
  form: Form;
  /** The shapes that belong to the family. Equal ends fix the shape. */
  shapeRange: Range;
  /** Whether the location is the lower bound, which maximum likelihood puts at the smallest value. */
  startsAtLocation: boolean;
  /** What to say when the data ask for a shape beyond the end of `shapeRange` that is zero. */
  beyondZeroShape?: Message;
}

export function hasForm(family: Family): family is FormFamily {
  return "form" in family;
}

export function hasFreeShape({ shapeRange }: FormFamily): boolean {
  return shapeRange[0] < shapeRange[1];
}

export const ZERO_SHAPE: Range = [0, 0];

/** What most families share: the data are fitted as they are, and the coordinates are a location, a scale and shapes. */
export const LOCATION_AND_SCALE = {
  lnBase: null,
  anchored: false,
  mirrorsForMinima: false,
  rescale: (theta: Theta, centre: number, width: number): Theta =>
    theta.map((value, i) => (i === 0 ? centre + width * value : i === 1 ? width * value : value)),
} as const;

type Definition = Pick<FormFamily, "name" | "label" | "parameterNames" | "form"> & Partial<FormFamily>;

/** Completes a definition. By default the shape is free and the parameters are location, scale and shape as they are. */
export function defineFamily(definition: Definition): FormFamily {
  const { form, parameterNames } = definition;
  return {
    ...LOCATION_AND_SCALE,
    aliases: [],
    startsAtLocation: false,
    shapeRange: form.shapes.search,
    distribution: (theta) => shiftAndScale(form.at(theta[2]), theta[0], theta[1]),
    toParameters: (theta) => theta.slice(0, parameterNames.length),
    fromParameters: ([location, scale, shape = 0]) => [location, scale, shape],
    ...definition,
  };
}
