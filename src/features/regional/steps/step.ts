// One step of the reasoning, in words and figures. The table and the page both set these.

export interface Grid {
  head: string[];
  rows: string[][];
  /** An l or an r for each column. Its last letter serves the rest. */
  alignment: string;
  /** Whether a row stands out on a page. */
  marked?(row: number): boolean;
}

export interface Step {
  id: string;
  title: string;
  /** Paragraphs and tables. Null ones are left out. */
  parts: (string | Grid | null)[];
}
