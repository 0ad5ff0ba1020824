// Splitting a run. The files are laid end to end, each file's stations are spaced evenly over its bytes, and shard i
// of n takes the i-th n-th of the whole. The shards are thus even in work, their rows in turn are those of the whole
// run, and only a file that lies across a cut is read by more than one.

import type { Source } from "../../../shell/stations/sources.js";

export interface ShardChoice {
  /** From 1. */
  index: number;
  count: number;
}

export interface Shard extends ShardChoice {
  /** The size of all the files of the run. */
  bytes: number;
}

function shardAt(position: number, { count, bytes }: Shard): number {
  return Math.min(count, Math.floor((position * count) / (bytes || 1)) + 1);
}

/** The files that may hold a station of the shard. */
export function sourcesOfShard(sources: readonly Source[], choice: ShardChoice): { shard: Shard; sources: Source[] } {
  let bytes = 0;
  for (const source of sources) {
    source.start = bytes;
    bytes += source.size;
  }
  const shard = { ...choice, bytes };
  const reaches = ({ start = 0, size }: Source): boolean =>
    shardAt(start, shard) <= shard.index && shard.index <= shardAt(start + size, shard);
  return { shard, sources: sources.filter(reaches) };
}

/** Those of a file's stations that belong to the shard. */
export function stationsOfShard<T>(stations: T[], { start = 0, size }: Source, shard: Shard | null): T[] {
  if (!shard) return stations;
  return stations.filter((_, i) => shardAt(start + (size * (i + 0.5)) / stations.length, shard) === shard.index);
}
