// The darker colours of Okabe and Ito's palette. Colour never works alone: lines differ in dash, and points in shape.

export const INK = "#1a1a1a";
export const MUTED = "#555555";
export const GRID = "#d2d2d2";
export const BLUE = "#0072b2";
export const VERMILION = "#d55e00";
export const GREEN = "#009e73";
export const PALE_BLUE = "#ddecf6";
export const PALE_GREY = "#e4e4e4";

export interface Stroke {
  colour: string;
  width: number;
  dash?: string;
}

export type Shape = "circle" | "square" | "triangle" | "diamond" | "cross" | "wye" | "star";

export interface Marker {
  colour: string;
  shape: Shape;
  radius: number;
  hollow?: boolean;
}

const COLOURS = [BLUE, VERMILION, GREEN, INK, "#cc79a7", "#e69f00"];
const DASHES = [undefined, "9 4", "2 3", "12 3 2 3", "5 3", "16 5", "8 3 2 3 2 3"];
const SHAPES: readonly Shape[] = ["circle", "square", "triangle", "diamond", "cross", "wye", "star"];

/** The line of the i-th series. */
export function strokeOf(i: number): Stroke {
  return { colour: COLOURS[i % COLOURS.length], width: i === 0 ? 2.2 : 1.7, dash: DASHES[i % DASHES.length] };
}

/** The points of the i-th series. */
export function markerOf(i: number, radius: number): Marker {
  return { colour: COLOURS[i % COLOURS.length], shape: SHAPES[i % SHAPES.length], radius, hollow: true };
}

/** Observations: the more there are, the smaller. */
export function observationMarker(count: number): Marker {
  return { colour: INK, shape: "circle", radius: count > 400 ? 1.7 : count > 120 ? 2.3 : 2.9, hollow: true };
}
