const [SPACE, QUOTE, APOSTROPHE, SLASH, COLON, CLOSE] = [32, 34, 39, 47, 58, 62];
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** XML's entities, and the `_x000D_` with which Excel writes a control character. */
function unescaped(text: string): string {
  if (!text.includes("&") && !text.includes("_x")) return text;
  return text.replace(
    /&(amp|lt|gt|quot|apos);|&#(\d{1,7}|x[\da-fA-F]{1,6});|_(x[\dA-F]{4})_/g,
    (_, name, number, code) =>
      name ? ENTITIES[name] : String.fromCodePoint(Math.min(Number(`0${number ?? code}`), 0x10ffff)),
  );
}

/** A cursor over the tags of an XML text. It builds no tree, so a sheet of any length costs only its text. */
export class Tags {
  /** Without its namespace prefix, and with a slash in front if the tag is a closing one. */
  name = "";
  /** Whether the tag closes itself. */
  empty = false;
  private readonly xml: string;
  private attributes = 0;
  private end = 0;

  constructor(xml = "") {
    this.xml = xml;
  }

  next(): boolean {
    const { xml } = this;
    const open = xml.indexOf("<", this.end);
    if (open < 0) return false;
    const closing = xml.charCodeAt(open + 1) === SLASH;
    let start = closing ? open + 2 : open + 1;
    let at = start;
    for (let code = xml.charCodeAt(at); code > SPACE && code !== SLASH && code !== CLOSE; code = xml.charCodeAt(++at)) {
      if (code === COLON) start = at + 1;
    }
    this.name = closing ? `/${xml.slice(start, at)}` : xml.slice(start, at);
    this.attributes = at;
    for (let code = xml.charCodeAt(at); code !== CLOSE; code = xml.charCodeAt(++at)) {
      if (code === QUOTE || code === APOSTROPHE) at = xml.indexOf(xml[at], at + 1);
      if (at < 0 || at >= xml.length) return false;
    }
    this.empty = xml.charCodeAt(at - 1) === SLASH;
    this.end = at + 1;
    return true;
  }

  /** Moves to the next tag of this name; false if there is none. */
  find(name: string): boolean {
    while (this.next()) if (this.name === name) return true;
    return false;
  }

  /** All the XML after this tag. */
  rest(): string {
    return this.xml.slice(this.end);
  }

  /** The value of an attribute of this tag, under any namespace prefix. */
  attribute(name: string): string | undefined {
    const { xml } = this;
    for (let at = this.attributes, nameEnd = at; at < this.end; at++) {
      const code = xml.charCodeAt(at);
      if (code === QUOTE || code === APOSTROPHE) {
        const close = xml.indexOf(xml[at], at + 1);
        const before = xml.charCodeAt(nameEnd - name.length - 1);
        if (xml.startsWith(name, nameEnd - name.length) && (before <= SPACE || before === COLON)) {
          return unescaped(xml.slice(at + 1, close));
        }
        at = close;
      } else if (code > SPACE && xml[at] !== "=") nameEnd = at + 1;
    }
    return undefined;
  }

  /** The text of an element that holds nothing else. */
  text(): string {
    return this.empty ? "" : this.textAfter();
  }

  /** The text from this tag to the next. */
  textAfter(): string {
    const { xml, end } = this;
    if (!xml.startsWith("<![CDATA[", end)) return unescaped(xml.slice(end, Math.max(end, xml.indexOf("<", end))));
    const close = xml.indexOf("]]>", end);
    this.end = close < 0 ? xml.length : close;
    return xml.slice(end + 9, this.end);
  }

  /** The runs of a string, up to the tag that closes it, less any phonetic guide. */
  richText(): string {
    if (this.empty) return "";
    const closing = `/${this.name}`;
    let text = "";
    for (let phonetic = false; this.next() && this.name !== closing; ) {
      if (this.name === "rPh" || this.name === "/rPh") phonetic = this.name === "rPh";
      else if (this.name === "t" && !phonetic) text += this.text();
    }
    return text.trim();
  }
}
