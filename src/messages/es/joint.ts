import type { joint as english } from "../en/joint.js";

export const joint: typeof english = {};
