import { GraphError } from 'rxgraph';
import { checkLimit } from '../limits';

/** An id as it was written. */
export interface DotId {
  readonly text: string;
  readonly isHtml?: boolean;
}

/** A dummy node id, for where the parser needs a node and the file has none. */
export const PLACEHOLDER_NODE = '_';

const TOKEN =
  /(\s+|\/\/.*|#.*|\/\*[^]*?\*\/)|"([^"\\]*(?:\\[^][^"\\]*)*)"|(->|--|[{}[\]=;,:+])|(-?(?:\.\d+|\d+\.?\d*)[\w\u0080-\uffff]*|[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*)/y;
const KEYWORD = /^(strict|graph|digraph|subgraph|node|edge)$/i;

interface Token {
  text: string;
  readonly line: number;
}

const isId = (token: Token | undefined) => !!token?.text.startsWith('_');

/**
 * Rewrites DOT into the part of the language that dotparser gets right, line for line. Each id becomes
 * `_n`, its index in `ids`: the parser would read 007 as 7, and refuses joined strings, line breaks in
 * strings, emoji, two-letter compass points and lists of nodes.
 */
export function normaliseDot(source: string): { text: string; ids: DotId[] } {
  const ids: DotId[] = [];
  const tokens = tokenise(source, ids);
  const out: string[] = [];
  let [line, depth, inBrackets, inList] = [1, 0, false, false];

  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i];
    for (; line < token.line; line++) out.push('\n');
    if (token.text === '[' || token.text === ']') inBrackets = token.text === '[';
    if (token.text === '{') checkLimit('nesting', ++depth);

    if (isId(token) && !inBrackets) {
      const previous = tokens[i - 1]?.text;
      let text = token.text;
      if (tokens[i + 1]?.text === ':' && isId(tokens[i + 2])) {
        const parts = [tokens[(i += 2)]];
        if (tokens[i + 1]?.text === ':' && isId(tokens[i + 2])) parts.push(tokens[(i += 2)]);
        text += `:_${ids.push({ text: parts.map((part) => ids[+part.text.slice(1)].text).join(':') }) - 1}`;
      }
      const continues = tokens[i + 1]?.text === ',' && previous !== '=';
      out.push(
        continues && !inList ? '{' : '',
        text,
        previous === 'subgraph' && tokens[i + 1]?.text !== '{' ? `{}--${PLACEHOLDER_NODE}` : '',
      );
      if (inList && !continues) out.push(`}--${PLACEHOLDER_NODE}`);
      inList = continues;
      if (tokens[i + 1]?.text === ',') i++;
    } else if (token.text === '}' && --depth > 0) {
      // Made an edge statement, a subgraph is parsed once. Otherwise it is parsed twice, and those inside it four times.
      out.push(`}--${PLACEHOLDER_NODE}`);
    } else {
      out.push(token.text);
    }
  }
  return { text: out.join(' '), ids };
}

function tokenise(source: string, ids: DotId[]): Token[] {
  const tokens: Token[] = [];
  const pattern = new RegExp(TOKEN);
  let line = 1;
  const addId = (id: DotId) => tokens.push({ text: `_${ids.push(id) - 1}`, line });

  for (let at = 0; at < source.length;) {
    pattern.lastIndex = at;
    const match = pattern.exec(source);
    const end = match ? pattern.lastIndex : endOfHtml(source, at, line);
    const [, skipped, quoted, sign, word] = match ?? [];
    if (!match) addId({ text: source.slice(at + 1, end - 1), isHtml: true });
    else if (sign || (word && KEYWORD.test(word))) tokens.push({ text: sign ?? word.toLowerCase(), line });
    else if (word) addId({ text: word });
    else if (quoted !== undefined) {
      const text = quoted
        .replace(/\\(\r?\n|[^])/g, (all, next: string) =>
          next === '"' ? next : next.endsWith('\n') ? '' : all,
        )
        .replaceAll('\r\n', '\n');
      if (tokens.at(-1)?.text === '+' && isId(tokens.at(-2)) && tokens.pop())
        ids.push({ text: (ids.pop() as DotId).text + text });
      else addId({ text });
    }
    if (skipped ?? !(sign ?? word)) for (; at < end; at++) if (source.charCodeAt(at) === 10) line++;
    at = end;
  }
  return tokens;
}

function endOfHtml(source: string, start: number, line: number): number {
  for (let at = start, open = 0; source[start] === '<' && at < source.length; at++) {
    if (source[at] === '<') open++;
    else if (source[at] === '>' && !--open) return at + 1;
  }
  const fault = {
    '<': 'an HTML label is not closed',
    '"': 'a string is not closed',
    '/': 'a comment is not closed',
  }[source[start]];
  throw new GraphError(
    'unreadable-file',
    `it is not valid DOT: ${fault ?? `${JSON.stringify(source[start])} needs quotes round it`} on line ${line}. Mend it there.`,
  );
}
