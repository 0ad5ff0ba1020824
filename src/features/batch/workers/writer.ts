// Joins the rows into one output as they arrive, and keeps the count.

import type { BatchFormat } from "../formats/format.js";
import type { Rows } from "./rows.js";
import { addTally, emptyTally } from "./tally.js";

export class Writer {
  readonly tally = emptyTally();
  readonly passedOver: string[] = [];
  stations = 0;
  private readonly format: BatchFormat;
  private readonly write: (text: string) => void;
  /** Of the last row. Null before the first: the head waits for it, so that a run with no station prints nothing. */
  private origin: string | null = null;

  constructor(format: BatchFormat, write: (text: string) => void) {
    this.format = format;
    this.write = write;
  }

  add({ blocks, stations, tally, passedOver }: Rows): void {
    const { format } = this;
    let whole = "";
    for (const { origin, text } of blocks) {
      whole += this.origin === null ? format.head : format.separator;
      if (origin !== this.origin) whole += format.heading?.(origin) ?? "";
      whole += text;
      this.origin = origin;
    }
    if (whole !== "") this.write(whole);
    this.stations += stations;
    addTally(this.tally, tally);
    this.passedOver.push(...passedOver);
  }

  end(): void {
    const { head, foot } = this.format;
    this.write((this.origin === null ? head : "") + (foot?.(this.tally) ?? ""));
  }
}
