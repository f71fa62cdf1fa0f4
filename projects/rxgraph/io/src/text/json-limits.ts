import { checkLimit, exceedsLimit } from '../limits';
import { EntityCounter } from './entity-counter';

const NODE_LIST = /^(nodes|blocks|elements)$/;
const EDGE_LIST = /^(edges|links|connections|adjacency)$/;
const END = /(?:source|target|from|to)"\s*:\s*(?:"([^"]*)|([-\d.]+))/y;
const LINE_COMMENT = /.*/y;
const LONGEST_KEY = 'connections'.length;

/**
 * Refuses JSON that is beyond the limits, in one pass over its text, since parsing it could take gigabytes. Data nested
 * deeper than the stack allows would open, and then fail to be saved.
 *
 * @param isGraph Whether the limit of nodes and edges applies.
 */
export function checkJsonLimits(text: string, isGraph: boolean): void {
  const lists = isGraph && exceedsLimit('entities', text.length) ? new ListCounter(text) : undefined;
  let [depth, keyStart, keyEnd] = [0, 0, 0];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      keyStart = at + 1;
      keyEnd = at = endOfString(text, keyStart);
      lists?.noteString(keyStart, keyEnd, depth);
    } else if (character === ',') lists?.noteComma(depth);
    else if (character === '{' || character === '[') {
      checkLimit('nesting', ++depth);
      if (character === '[' && keyEnd - keyStart <= LONGEST_KEY)
        lists?.open(text.slice(keyStart, keyEnd), depth);
    } else if (character === '}' || character === ']') {
      lists?.close(depth);
      depth--;
    } else if (character === '/') at = endOfComment(text, at);
  }
  lists?.checkEnds();
}

function endOfString(text: string, start: number): number {
  let at = start;
  for (; at < text.length && text[at] !== '"'; at++) if (text[at] === '\\') at++;
  return at;
}

/** The index of the last character of the comment that starts here, if one does. */
function endOfComment(text: string, start: number): number {
  if (text[start + 1] === '*') return text.indexOf('*/', start + 2) + 1 || text.length;
  LINE_COMMENT.lastIndex = start;
  return text[start + 1] === '/' && LINE_COMMENT.test(text) ? LINE_COMMENT.lastIndex : start;
}

/** Counts the items in the lists of nodes and edges. It counts commas, so the count is a little low. */
class ListCounter {
  /** The depth of the items being counted, or 0 outside a list. A list inside one of them is that item's own data. */
  private depth = 0;
  private listDepth = 0;
  private share = 1;
  private count = 0;
  private hasNodes = false;
  /** Where the ends of the edges are. They are the nodes of a file that lists none. */
  private readonly ends: number[] = [];

  constructor(private readonly text: string) {}

  open(key: string, depth: number): void {
    const isNodes = NODE_LIST.test(key);
    // A list at the top may be one of edges, or of whole graphs.
    if (this.listDepth > 1 || !(depth === 1 || isNodes || EDGE_LIST.test(key))) return;
    this.hasNodes ||= isNodes;
    this.listDepth = depth;
    // An adjacency list has a list for each node, and an undirected edge in two of them.
    this.depth = key === 'adjacency' ? depth + 1 : depth;
    this.share = key === 'adjacency' && !/"directed"\s*:\s*true/.test(this.text.slice(0, 1000)) ? 0.5 : 1;
  }

  close(depth: number): void {
    if (depth === this.listDepth) this.depth = this.listDepth = 0;
  }

  noteComma(depth: number): void {
    if (this.depth && depth >= this.listDepth && depth <= this.depth)
      checkLimit('entities', (this.count += this.share));
  }

  noteString(start: number, end: number, depth: number): void {
    if (this.hasNodes || depth !== this.depth + 1 || end - start > 'source'.length) return;
    if ('stf'.includes(this.text[start])) this.ends.push(start);
  }

  checkEnds(): void {
    if (this.hasNodes || !exceedsLimit('entities', this.count + this.ends.length)) return;
    const counter = new EntityCounter(this.text);
    for (let i = 0; i < this.count; i++) counter.addEdge();
    for (const start of this.ends) {
      END.lastIndex = start;
      const match = END.exec(this.text);
      if (match) counter.addNode(END.lastIndex - (match[1] ?? match[2]).length, END.lastIndex);
    }
  }
}
