import { GraphError } from 'rxgraph';

/** An id as it was written. */
export interface DotId {
  readonly text: string;
  readonly isHtml?: boolean;
}

const KEYWORDS = ['strict', 'graph', 'digraph', 'subgraph', 'node', 'edge'] as const;
const SIGNS = ['{', '}', '[', ']', '=', ';', ',', ':', '+'] as const;

/** What a token is. `->` stands for `--` too. */
export type Token = (typeof KEYWORDS)[number] | (typeof SIGNS)[number] | '->' | 'id' | 'end';

const KEYWORD = /(?:strict|graph|digraph|subgraph|node|edge)(?![\w\u0080-\uffff])/iy;
const NUMBER = /-?(?:\.\d+|\d+\.?\d*)/y;
const LINE_COMMENT = /.*/y;
const BACKSLASH = 92;
const QUOTE = 34;

const isLetter = (code: number) => ((code | 32) >= 97 && (code | 32) <= 122) || code === 95 || code > 127;
const isDigit = (code: number) => code >= 48 && code <= 57;
const isSpace = (code: number) =>
  code === 32 || (code >= 9 && code <= 13) || (code > 127 && /\s/.test(String.fromCharCode(code)));

/** Steps through the tokens of DOT. It makes no object for one unless asked, since a file may have millions. */
export class DotLexer {
  /** The current token. */
  token: Token = 'end';
  /** Where the current token starts, with its quote or angle bracket. */
  start = 0;
  /** Where the current token ends. */
  end: number;

  constructor(
    private readonly source: string,
    from = 0,
  ) {
    this.end = from;
    this.next();
  }

  /** Whether the current id is in quotes or angle brackets. */
  get isEnclosed(): boolean {
    return this.source[this.start] === '"' || this.source[this.start] === '<';
  }

  /** Moves to the next token. */
  next(): void {
    const { source } = this;
    const start = (this.start = this.skipBlanks(this.end));
    const code = source.charCodeAt(start);
    this.token = 'id';
    if (start >= source.length) [this.token, this.end] = ['end', start];
    else if (isLetter(code)) this.readWord();
    else if (code === QUOTE) this.end = this.endOfString();
    else if (source[start] === '<') this.end = this.endOfHtml();
    else if (source[start] === '-' && (source[start + 1] === '>' || source[start + 1] === '-')) {
      this.token = '->';
      this.end = start + 2;
    } else if (isDigit(code) || source[start] === '-' || source[start] === '.') this.readNumber();
    else {
      this.token = SIGNS[SIGNS.indexOf(source[start] as '{')] ?? this.failUnquoted();
      this.end = start + 1;
    }
  }

  /** Moves past the current token if it is this one, and says whether it was. */
  accept(token: Token): boolean {
    if (this.token !== token) return false;
    this.next();
    return true;
  }

  /** Moves past the current token, which must be this one. */
  expect(token: Token): void {
    if (!this.accept(token)) this.failUnexpected();
  }

  /** Reads the current token, which must be an id, and any that `+` joins to it. */
  readId(): DotId {
    const isHtml = this.source[this.start] === '<';
    let text = this.readText();
    while (this.accept('+')) text += this.readText();
    return isHtml ? { text, isHtml } : { text };
  }

  /** Throws the error for a token that does not belong where it is. */
  failUnexpected(): never {
    if (this.token === 'end') this.fail('it ends early');
    const what = this.token === 'id' ? 'a name' : JSON.stringify(this.source.slice(this.start, this.end));
    this.fail(`${what} is out of place`);
  }

  private readText(): string {
    const { source, start, end, isEnclosed } = this;
    this.expect('id');
    if (!isEnclosed) return source.slice(start, end);
    const text = source.slice(start + 1, end - 1);
    if (source[start] === '<' || !/[\\\r]/.test(text)) return text;
    // Other escapes are left for the attribute that they are in to interpret.
    return text
      .replace(/\\(\r?\n|[^])/g, (all, next: string) =>
        next === '"' ? next : next.endsWith('\n') ? '' : all,
      )
      .replaceAll('\r\n', '\n');
  }

  private skipBlanks(from: number): number {
    const { source } = this;
    let at = from;
    while (at < source.length) {
      if (isSpace(source.charCodeAt(at))) at++;
      else if (source[at] === '#' || (source[at] === '/' && source[at + 1] === '/')) {
        LINE_COMMENT.lastIndex = at;
        LINE_COMMENT.test(source);
        at = LINE_COMMENT.lastIndex;
      } else if (source[at] === '/' && source[at + 1] === '*') {
        const close = source.indexOf('*/', at + 2);
        at = close < 0 ? this.fail('a comment is not closed', at) : close + 2;
      } else break;
    }
    return at;
  }

  private readWord(): void {
    const { source, start } = this;
    this.end = this.endOfWord(start);
    KEYWORD.lastIndex = start;
    if (KEYWORD.test(source)) {
      const word = source.slice(start, this.end).toLowerCase();
      this.token = KEYWORDS.find((keyword) => keyword === word) ?? 'id';
    }
  }

  private readNumber(): void {
    NUMBER.lastIndex = this.start;
    if (!NUMBER.test(this.source)) this.failUnquoted();
    // Graphviz splits `2a` in two with a warning, but one name is what was meant.
    this.end = this.endOfWord(NUMBER.lastIndex);
  }

  private endOfWord(from: number): number {
    let at = from;
    for (; at < this.source.length; at++) {
      const code = this.source.charCodeAt(at);
      if (!isLetter(code) && !isDigit(code)) break;
    }
    return at;
  }

  private endOfString(): number {
    const { source } = this;
    for (let at = this.start + 1; at < source.length; at++) {
      const code = source.charCodeAt(at);
      if (code === QUOTE) return at + 1;
      if (code === BACKSLASH) at++;
    }
    this.fail('a string is not closed');
  }

  private endOfHtml(): number {
    const { source } = this;
    for (let at = this.start, open = 0; at < source.length; at++) {
      if (source[at] === '<') open++;
      else if (source[at] === '>' && !--open) return at + 1;
    }
    this.fail('an HTML label is not closed');
  }

  private failUnquoted(): never {
    this.fail(`${JSON.stringify(this.source[this.start])} needs quotes round it`);
  }

  private fail(fault: string, at = this.start): never {
    let line = 1;
    const end = Math.min(at, this.source.trimEnd().length);
    for (let i = 0; i < end; i++) if (this.source[i] === '\n') line++;
    throw new GraphError('unreadable-file', `it is not valid DOT: ${fault} on line ${line}. Mend it there.`);
  }
}
