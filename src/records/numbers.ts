/** The value of a run of digits, or NaN if it is empty or holds anything else. */
export function wholeNumber(text: string, start = 0, end = text.length): number {
  let value = end > start ? 0 : Number.NaN;
  for (let i = start; i < end; i++) {
    const digit = text.charCodeAt(i) - 48;
    if (!(digit >= 0 && digit <= 9)) return Number.NaN;
    value = value * 10 + digit;
  }
  return value;
}

/**
 * What a number's spelling says about the decimal mark. `point?` (1.234) and `comma?` (1,234) may instead
 * separate thousands.
 */
export type Spelling = "plain" | "point" | "comma" | "point?" | "comma?";

const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

/** Reads numbers in either convention. `spelling` describes the last one read, which saves an object a cell. */
export class NumberReader {
  spelling: Spelling = "plain";

  /** NaN if the text is not a finite number. A mark in doubt is read as the decimal mark. */
  read(text: string): number {
    const value = this.readSimple(text, 0, text.length);
    if (!Number.isNaN(value) || text === "") return value;
    const first = text.charCodeAt(0);
    return first > 64 && first < 123 ? Number.NaN : this.readElaborate(text);
  }

  /** A minus sign, up to 15 digits and one mark. Anything else is NaN. */
  readSimple(text: string, from: number, end: number): number {
    const start = text.charCodeAt(from) === 45 ? from + 1 : from;
    let mantissa = 0;
    let mark = -1;
    for (let i = start; i < end; i++) {
      const code = text.charCodeAt(i);
      if (code >= 48 && code <= 57) mantissa = mantissa * 10 + (code - 48);
      else if ((code === 46 || code === 44) && mark < 0) mark = i;
      else return Number.NaN;
    }
    const digits = end - start - (mark < 0 ? 0 : 1);
    if (digits <= 0 || digits > 15) return Number.NaN;
    const decimals = mark < 0 ? 0 : end - mark - 1;
    const inDoubt = decimals === 3 && digits > 3 && digits < 7 && text.charCodeAt(start) !== 48;
    if (mark < 0) this.spelling = "plain";
    else if (text.charCodeAt(mark) === 46) this.spelling = inDoubt ? "point?" : "point";
    else this.spelling = inDoubt ? "comma?" : "comma";
    // Both are exact, so the quotient is the nearest double, as Number() would give.
    const value = mantissa / POWERS_OF_TEN[decimals];
    return start > from ? 0 - value : value;
  }

  /** Signs, exponents, long fractions and grouped thousands. */
  private readElaborate(text: string): number {
    if (text.length > 400) return Number.NaN;
    // Text copied from a web page or a PDF can carry marks that have no width.
    const visible = text.replace(/[\u200b-\u200f\u2060\ufeff]/g, "");
    if (visible !== text) return this.read(visible);
    if (/^[+−–'][\d.,]+$/.test(text)) return this.read(text.replace(/^[+']/, "").replace(/^[−–]/, "-"));
    const signed = text.replace(/^[−–]/, "-");
    const grouped = /^[+-]?[1-9]\d{0,2}([,.'’\s])\d{3}(?:\1\d{3})*(?:([.,])\d+)?$/.exec(signed);
    let bare = signed;
    if (grouped) {
      if (grouped[1] === grouped[2]) return Number.NaN;
      bare = signed.replaceAll(grouped[1], "");
    } else if (!/^[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?$/i.test(signed)) return Number.NaN;
    if (bare.includes(",") || grouped?.[1] === ".") this.spelling = "comma";
    else this.spelling = bare.includes(".") || grouped?.[1] === "," ? "point" : "plain";
    const value = Number(bare.replace(",", ".")) + 0;
    return Number.isFinite(value) ? value : Number.NaN;
  }
}

const MISSING_WORDS = new Set(
  "na n/a n.a. n.a #n/a #n/d #na <na> nan null none nil nulo nd n/d n.d. n.d sd s/d s.d. s.d s/i missing nodata sindato sindatos semdados falha lücke luecke lacune manquant mancante".split(
    " ",
  ),
);

export const MISSING_NUMBERS: readonly number[] = [-99, -999, -9999];

/** A blank, a usual word for a missing value, or nothing but dashes, dots, stars or question marks. */
export function isMissingWord(text: string): boolean {
  if (text.charCodeAt(0) >= 48 && text.charCodeAt(0) <= 57) return false;
  return text === "" || MISSING_WORDS.has(text.toLowerCase().replaceAll(" ", "")) || /^[-–—−.*?]+$/.test(text);
}

/** A river that has stopped. */
export const isDryWord = (text: string): boolean =>
  /^(?:dry|zfl|no ?flow|zero ?flow|sec[ao]?|[àa] sec|assec|trocken|secc[ao]|asciutt[ao])$/i.test(text);

/** Rain too light to measure. */
export const isTraceWord = (text: string): boolean => /^(?:t|tr|traces?|trazas?|ip|inap(?:\.|reciable)?)$/i.test(text);

/** The same as the cell above. */
export const DITTO = /^(?:["”“″〃]|''|,,|idem|ditto|id\.)$/i;
