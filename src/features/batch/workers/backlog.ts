// The work that is left, in order. It is measured in bytes of input, of which a file's stations have equal shares.

import { SHELL_VOICES } from "../../../messages/voice.js";
import type { Source } from "../../../shell/stations/sources.js";
import type { BatchStation } from "./job.js";
import { type Parcel, pack } from "./parcel.js";
import { type Plan, stationsOf } from "./plan.js";
import { addStation, noRows, type Rows } from "./rows.js";

/** These bound what is on its way between the threads at any time. */
const PARCEL_BYTES = 2 ** 20;
const PARCEL_ITEMS = 250;
const LARGEST_FILE_SENT = 16 * 2 ** 20;

const MANY_STATIONS = 50;

export class Backlog {
  /** An unread file counts as one. */
  stationsLeft: number;
  bytesLeft: number;
  /** How fast the main thread went in its latest turns. */
  bytesPerMs = 0;
  workedMs = 0;
  private readonly plan: Plan;
  private readonly sources: readonly Source[];
  /** A larger file may be much of the run, so the main thread reads it and its stations are shared out. */
  private readonly largestSent: number;
  private nextSource = 0;
  /** What is left of the file that was read last, in reverse, and the bytes that each stands for. */
  private stations: BatchStation[] = [];
  private share = 0;

  constructor(sources: readonly Source[], plan: Plan, threads: number) {
    this.plan = plan;
    this.sources = sources;
    this.stationsLeft = sources.length;
    this.bytesLeft = sources.reduce((bytes, { size }) => bytes + size, 0);
    this.largestSent = Math.min(LARGEST_FILE_SENT, this.bytesLeft / (2 * threads));
  }

  /** Works on this thread for about so long, and for one file or station at least. */
  async work(ms: number): Promise<Rows> {
    const rows = noRows();
    let start = performance.now();
    let bytes = this.bytesLeft;
    do {
      if (this.stations.length === 0) {
        await this.readNext(rows);
        // The reading of a whole table says nothing of the pace of its stations.
        if (this.stations.length > MANY_STATIONS) [start, bytes] = [performance.now(), this.bytesLeft];
      }
      if (this.stations.length > 0) addStation(rows, this.takeStation(), this.plan);
    } while (this.stationsLeft > 0 && performance.now() - start < ms);
    const elapsed = performance.now() - start;
    const pace = (bytes - this.bytesLeft) / elapsed;
    this.workedMs += elapsed;
    if (pace > 0) this.bytesPerMs = (pace + (this.bytesPerMs || pace)) / 2;
    return rows;
  }

  /** About so long a stretch of work for a worker. Null if what comes next is for the main thread. */
  parcel(ms: number): Parcel | null {
    const until = this.bytesLeft - Math.min(PARCEL_BYTES, ms * this.bytesPerMs);
    const stations: BatchStation[] = [];
    const sources: Source[] = [];
    while (this.stationsLeft > 0 && this.bytesLeft >= until && stations.length + sources.length < PARCEL_ITEMS) {
      if (this.stations.length > 0) stations.push(this.takeStation());
      else if (this.sources[this.nextSource].size <= this.largestSent) sources.push(this.takeSource());
      else break;
    }
    return stations.length + sources.length > 0 ? pack(stations, sources, SHELL_VOICES[this.plan.job.language]) : null;
  }

  private takeStation(): BatchStation {
    this.stationsLeft--;
    this.bytesLeft -= this.share;
    return this.stations.pop() as BatchStation;
  }

  private takeSource(): Source {
    const source = this.sources[this.nextSource++];
    this.stationsLeft--;
    this.bytesLeft -= source.size;
    return source;
  }

  private async readNext(rows: Rows): Promise<void> {
    const source = this.takeSource();
    const stations = await stationsOf(source, this.plan);
    if (!stations) rows.passedOver.push(source.path);
    if (!stations?.length) return;
    this.stations = stations.reverse();
    this.share = source.size / stations.length;
    this.stationsLeft += stations.length;
    this.bytesLeft += source.size;
  }
}
