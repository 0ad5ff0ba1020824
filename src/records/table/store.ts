const NOTHING = new Float64Array(0);

/** A growing list of numbers, outside the JavaScript heap, in which all of a table's stations keep their rows. */
export class Store {
  length = 0;
  private numbers = NOTHING;
  private readonly expected: number;

  /** Room for `expected` numbers is taken at the first of them: growing by steps would touch the memory twice. */
  constructor(expected: number) {
    this.expected = expected;
  }

  push(value: number): void {
    if (this.length === this.numbers.length) {
      const larger = new Float64Array(Math.max(this.expected, 2 * this.length));
      larger.set(this.numbers);
      this.numbers = larger;
    }
    this.numbers[this.length++] = value;
  }

  /** The numbers in `runs`, which holds the start and the end of each run. Empty if the list is. Do not change them. */
  gather(runs: readonly number[], count: number): Float64Array {
    if (this.length === 0 || count === 0) return NOTHING;
    if (runs.length === 2) return this.numbers.subarray(runs[0], runs[1]);
    const gathered = new Float64Array(count);
    for (let run = 0, at = 0; run < runs.length; run += 2)
      for (let i = runs[run]; i < runs[run + 1]; i++) gathered[at++] = this.numbers[i];
    return gathered;
  }
}
