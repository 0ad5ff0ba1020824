// From the contents of a file to what peaks are taken from.

import { HydrofreqError } from "../../messages/errors.js";
import { fileError } from "../errors.js";
import type { ReadOptions } from "../options.js";
import { open } from "../read.js";
import type { TimeSeries } from "../record.js";
import { select } from "../select.js";
import { layoutOf } from "../stations.js";
import type { Layout } from "../table/layout.js";
import { timeSeriesOf } from "../time-series.js";
import { isNrfaPeaks, nrfaListing, nrfaPeakLayout } from "./nrfa.js";
import type { PeakSource } from "./peak-list.js";
import { isSavedPeaks, savedListing, savedPeakLayout } from "./saved.js";

function seriesIn(layout: Layout, options: ReadOptions): TimeSeries {
  const [selection] = select(layout, options, "one");
  try {
    return timeSeriesOf(selection, options);
  } catch (error) {
    if (!(error instanceof HydrofreqError && error.code === "not-daily")) throw error;
    throw fileError(selection.label, null, "not-daily/peaks");
  }
}

/**
 * Reads one station's dated values for `pot`: a daily or finer series, a dated list of peaks, an NRFA `.PT` file, or the
 * CSV of peaks that `pot` writes. Rejects with a `HydrofreqError`.
 */
export async function readPeaks(contents: Uint8Array | string, options: ReadOptions = {}): Promise<PeakSource> {
  const [data, checked] = open(contents, options);
  const source = checked.source ?? "input";
  if (typeof data === "string" && isNrfaPeaks(data)) {
    const listing = nrfaListing(data, source);
    return { ...seriesIn(nrfaPeakLayout(data, source), checked), step: null, listing };
  }
  const layout = await layoutOf(data, checked, "one");
  if (!isSavedPeaks(layout)) return seriesIn(layout, checked);
  const peaks = seriesIn(savedPeakLayout(layout), checked);
  return { ...peaks, step: null, listing: savedListing(layout, peaks.lines) };
}
