// Finds the text around a place in the file. Only short pieces are ever drawn, however long a line is.

/** The browser holds the whole text, so the places of a larger file are shown for its start only. */
const MOST_BYTES = 256 << 20;
const BEFORE = 70;
const AFTER = 130;

function encodingOf(bytes) {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  return /^<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/.exec(start)?.[1] ?? 'utf-8';
}

export class SourceText {
  #text;
  /** The last place that was found. Findings come in document order, so the text is walked once. */
  #at = {line: 1, start: 0, column: 1, index: 0};

  /** Null if the browser does not know the encoding. */
  static async of(file) {
    const bytes = new Uint8Array(await file.slice(0, MOST_BYTES).arrayBuffer());
    try {
      return new SourceText(new TextDecoder(encodingOf(bytes)).decode(bytes));
    } catch {
      return null;
    }
  }

  constructor(text) {
    this.#text = text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
  }

  /** The place's line in three parts, with its neighbours. Null if the text has no such place. */
  around(line, column) {
    if (!this.#seek(line, Math.max(column, 1))) return null;
    const {start, index} = this.#at;
    const from = Math.max(start, index - BEFORE);
    const rest = this.#lineFrom(index);
    const marked = /^(<[^\s<>]{0,60}>?|[^\s<>]{1,40}|.?)/u.exec(rest)[0];
    const isWhole = from === start && rest.length <= AFTER;
    const next = index + rest.length + 1;
    return {
      before: (from > start ? '…' : '') + this.#text.slice(from, index),
      marked,
      after: rest.slice(marked.length),
      previous: from === start && line > 1 ? this.#lineBefore(start) : null,
      next: isWhole && next < this.#text.length ? this.#lineFrom(next) : null,
    };
  }

  #lineFrom(index) {
    const [piece] = this.#text.slice(index, index + AFTER + 1).split('\n', 1);
    return piece.length > AFTER ? `${piece.slice(0, AFTER)}…` : piece;
  }

  #lineBefore(start) {
    return this.#lineFrom(start < 2 ? 0 : this.#text.lastIndexOf('\n', start - 2) + 1);
  }

  #seek(line, column) {
    let at = this.#at;
    if (line < at.line || (line === at.line && column < at.column)) at = {line: 1, start: 0, column: 1, index: 0};
    let {start, index, column: reached} = at;
    for (let passed = at.line; passed < line; passed++) {
      start = index = this.#text.indexOf('\n', index) + 1;
      reached = 1;
      if (start === 0) return false;
    }
    // A column counts characters, and one beyond the basic plane takes two places in a string.
    for (; reached < column && index < this.#text.length; reached++) {
      const unit = this.#text.charCodeAt(index);
      if (unit === 10) break;
      index += unit >= 0xd800 && unit < 0xdc00 ? 2 : 1;
    }
    this.#at = {line, start, column: reached, index};
    return index < this.#text.length || reached === column;
  }
}
