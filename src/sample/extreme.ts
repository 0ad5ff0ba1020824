/** Whether a record holds annual maxima or minima, and so which of its tails is the rare one. */
export type Extreme = "max" | "min";
