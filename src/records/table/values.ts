import type { Notice } from "../../messages/notice.js";
import { notice } from "../../messages/notice.js";
import { fileError } from "../errors.js";
import { isMissingWord, MISSING_NUMBERS, NumberReader } from "../numbers.js";
import type { DecimalMark, ReadOptions } from "../options.js";
import type { Layout } from "./layout.js";
import type { Split } from "./ragged.js";
import type { Cell } from "./rows.js";
import { faultOf } from "./value-words.js";

const OTHER_MARK = { point: "comma", comma: "point" } as const;

interface Example {
  line: number;
  text: string;
}

/** What was seen among one station's cells in one column. */
export class Values {
  codes: string[] | undefined;
  /** The first cell that is not a number. */
  word: Example | undefined;
  /** What zero may be called here, and the first cell and the count of those that call it so. */
  readonly isZero: ((text: string) => boolean) | undefined;
  zero: { text: string; count: number } | undefined;
  /** The rows where the value and the next cell could be one number, such as 1,250. */
  splits: Split[] | undefined;
  /** The first cell of each spelling. */
  point: Example | undefined;
  comma: Example | undefined;
  doubt: Example | undefined;
  /** Positions of the cells such as 1.234 and 1,234, which are held as if the mark were decimal. */
  pointDoubts: number[] | undefined;
  commaDoubts: number[] | undefined;

  constructor(isZero?: (text: string) => boolean) {
    this.isZero = isZero;
  }
}

/** Reads the cells of a file's value columns, and settles its decimal mark when all are in. */
export class ValueReader {
  private readonly reader = new NumberReader();
  private readonly layout: Layout;
  private readonly decimal: DecimalMark | undefined;
  private readonly missingWords: string[];
  private readonly missingNumbers: number[];
  private readonly hasOwnMarks: boolean;
  private sawPoint = false;
  private sawComma = false;
  private sampled = false;

  constructor(layout: Layout, options: ReadOptions) {
    this.layout = layout;
    this.decimal = options.decimal;
    const marks = [...(options.missing ?? []), ...(layout.missing ?? [])].map((mark) => mark.trim());
    this.hasOwnMarks = marks.length > 0;
    this.missingWords = marks.map((mark) => mark.toLowerCase());
    this.missingNumbers = [...MISSING_NUMBERS, ...marks.map((mark) => this.reader.read(mark)).filter(Number.isFinite)];
  }

  isNumber(cell: Cell): boolean {
    const value = typeof cell === "number" ? cell : this.reader.read(cell);
    return !Number.isNaN(value) && !this.missingNumbers.includes(value);
  }

  isMissing(text: string): boolean {
    return isMissingWord(text) || this.missingWords.includes(text.toLowerCase());
  }

  /** The cell's number, or NaN if it has none. `position` counts the station's rows. */
  read(values: Values, cell: Cell, line: number, position: number): number {
    const value = typeof cell === "number" ? cell : this.reader.read(cell);
    if ((value < 0 || this.hasOwnMarks) && this.missingNumbers.includes(value)) return Number.NaN;
    if (typeof cell === "number") return value;
    const { spelling } = this.reader;
    if (Number.isNaN(value)) {
      if (this.isMissing(cell)) return value;
      if (values.isZero?.(cell)) {
        values.zero = { text: values.zero?.text ?? cell, count: (values.zero?.count ?? 0) + 1 };
        return 0;
      }
      values.word ??= { line, text: cell };
    } else if (spelling === "point") {
      values.point ??= { line, text: cell };
      this.sawPoint = true;
    } else if (spelling === "comma") {
      values.comma ??= { line, text: cell };
      this.sawComma = true;
    } else if (spelling !== "plain") {
      values.doubt ??= { line, text: cell };
      const key = spelling === "point?" ? "pointDoubts" : "commaDoubts";
      values[key] ??= [];
      values[key].push(position);
    }
    return value;
  }

  /** The station's numbers, or its error. */
  settle(values: Values, read: Float64Array, warnings: Notice[]): Float64Array {
    const { word, point, comma, doubt } = values;
    const { source } = this.layout.table;
    if (word) throw fileError(source, word.line, faultOf(word.text), word);
    const contrary = this.decimal === "point" ? comma : point;
    if (this.decimal && contrary)
      throw fileError(source, contrary.line, "mixed-decimal-marks/option", { ...contrary, mark: this.decimal });
    if (point && comma) {
      const [earlier, later] = point.line < comma.line ? [point, comma] : [comma, point];
      throw fileError(source, later.line, "mixed-decimal-marks/cells", { ...later, earlier });
    }
    if (!doubt) return read;
    const own = point ? "point" : comma ? "comma" : undefined;
    const mark = this.decimal ?? own ?? this.markElsewhere() ?? this.infer(values, read, doubt, warnings);
    const thousands = mark === "point" ? values.commaDoubts : values.pointDoubts;
    if (!thousands) return read;
    const numbers = read.slice();
    for (const position of thousands) {
      const value = Math.round(numbers[position] * 1000);
      numbers[position] = this.missingNumbers.includes(value) ? Number.NaN : value;
    }
    return numbers;
  }

  /** The mark that the format fixes, or that the file's other stations and columns agree on. */
  private markElsewhere(): DecimalMark | undefined {
    if (!this.sampled) {
      this.sampled = true;
      const { head, values } = this.layout;
      for (const row of head.body)
        for (const column of values) this.read(new Values(), row.cells[column] ?? "", row.line, 0);
    }
    return this.layout.decimal ?? (this.sawPoint === this.sawComma ? undefined : this.sawPoint ? "point" : "comma");
  }

  /** Where every mark is in doubt, only the sizes of the numbers and the file's delimiter are left to go by. */
  private infer(values: Values, numbers: Float64Array, doubt: Example, warnings: Notice[]): DecimalMark {
    const { pointDoubts, commaDoubts } = values;
    const { delimiter, source } = this.layout.table;
    if (!(pointDoubts && commaDoubts)) {
      const doubts = new Set(pointDoubts ?? commaDoubts);
      const [marked, plain] = [[0], [0]];
      numbers.forEach((value, i) => {
        const largest = doubts.has(i) ? marked : plain;
        if (Math.abs(value) > largest[0]) largest[0] = Math.abs(value);
      });
      // 987 beside 1.234: as decimals, the marked numbers would all be far below the whole ones.
      const grouped = plain[0] >= 100 && plain[0] > 3 * marked[0];
      const assume = (mark: DecimalMark): DecimalMark => {
        warnings.push(notice("decimal-mark-assumed", { ...doubt, grouped, other: OTHER_MARK[mark] }));
        return mark;
      };
      if (grouped && !(pointDoubts && delimiter === ",")) return assume(pointDoubts ? "comma" : "point");
      if (!grouped && pointDoubts && delimiter === ",") return "point";
      if (!grouped && pointDoubts && delimiter !== ";") return assume("point");
    }
    const mark = doubt.text.includes(",") ? "comma" : "point";
    throw fileError(source, doubt.line, "ambiguous-decimal-mark", { ...doubt, mark, other: OTHER_MARK[mark] });
  }
}
