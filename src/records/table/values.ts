import type { HydrofreqError } from "../../messages/errors.js";
import type { Notice } from "../../messages/notice.js";
import { dataError, quote } from "../messages.js";
import { isMissingWord, MISSING_NUMBERS, NumberReader } from "../numbers.js";
import type { DecimalMark, ReadOptions } from "../options.js";
import type { Layout } from "./layout.js";
import type { Cell } from "./rows.js";

interface Example {
  line: number;
  text: string;
}

/** What was seen among one station's cells in one column. */
export class Values {
  codes: string[] | undefined;
  /** The first cell that is not a number. */
  word: Example | undefined;
  /** The first cell of each spelling. */
  point: Example | undefined;
  comma: Example | undefined;
  doubt: Example | undefined;
  /** Positions of the cells such as 1.234 and 1,234, which are held as if the mark were decimal. */
  pointDoubts: number[] | undefined;
  commaDoubts: number[] | undefined;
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
    const marks = [...(options.missing ?? []), ...(layout.missing ?? [])].map((mark) => String(mark).trim());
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
      if (!values.word && !this.isMissing(cell)) values.word = { line, text: cell };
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
    if (word) {
      const remedy = /\d\d|[<>\d].?\d/.test(word.text)
        ? "Leave only the number in the cell, or blank it."
        : `Correct it, or, if it marks a missing value, add --missing ${quote(word.text)}.`;
      throw this.error("not-a-number", word, `is not a number. ${remedy}`);
    }
    const contrary = this.decimal === "point" ? comma : this.decimal === "comma" ? point : undefined;
    if (contrary) {
      throw this.error(
        "mixed-decimal-marks",
        contrary,
        `is not a number under --decimal ${this.decimal}. Correct one of them.`,
      );
    }
    if (point && comma) {
      const [earlier, later] = point.line < comma.line ? [point, comma] : [comma, point];
      const cause = `has another decimal mark than ${quote(earlier.text)} on line ${earlier.line}. Use one mark throughout.`;
      throw this.error("mixed-decimal-marks", later, cause);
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
    const { delimiter } = this.layout.table;
    if (!(pointDoubts && commaDoubts)) {
      const doubts = new Set(pointDoubts ?? commaDoubts);
      const [marked, plain] = [[0], [0]];
      numbers.forEach((value, i) => {
        const largest = doubts.has(i) ? marked : plain;
        if (Math.abs(value) > largest[0]) largest[0] = Math.abs(value);
      });
      const assume = (mark: DecimalMark, reading: string): DecimalMark => {
        const message = `Numbers such as ${quote(doubt.text)} were read ${reading}. If that is wrong, add --decimal ${mark === "point" ? "comma" : "point"}.`;
        warnings.push({ code: "decimal-mark-assumed", message });
        return mark;
      };
      // 987 beside 1.234: as decimals, the marked numbers would all be far below the whole ones.
      const grouped = plain[0] >= 100 && plain[0] > 3 * marked[0];
      if (grouped && !(pointDoubts && delimiter === ","))
        return assume(pointDoubts ? "comma" : "point", "as thousands");
      if (!grouped && pointDoubts && delimiter === ",") return "point";
      if (!grouped && pointDoubts && delimiter !== ";") return assume("point", "with a decimal point");
    }
    const [decimal, other] = doubt.text.includes(",") ? ["comma", "point"] : ["point", "comma"];
    const readings = `${doubt.text.replace(",", ".")} (--decimal ${decimal}) or ${doubt.text.replace(/[.,]/, "")} (--decimal ${other})`;
    throw this.error(
      "ambiguous-decimal-mark",
      doubt,
      `could be ${readings}, and nothing in the file settles it. Add one of these flags.`,
    );
  }

  private error(code: string, { line, text }: Example, cause: string): HydrofreqError {
    return dataError(code, this.layout.table.source, line, `${quote(text)} ${cause}`);
  }
}
