import { checkLimit, exceedsLimit } from '../../limits';
import { EntityCounter } from '../../text/entity-counter';
import { DotLexer, type Token } from './dot-lexer';

/** What stands before the statements of a graph. */
export interface DotHeader {
  readonly id: string | undefined;
  readonly directed: boolean;
  readonly strict: boolean;
  /** Where in the text its opening brace is. */
  readonly start: number;
}

/** An id after one of these is not a node's. */
const BEFORE_OTHER_IDS: readonly Token[] = ['=', ':', '+', 'subgraph'];

/** Finds the graphs of a file in one quick pass, which also refuses a file that is too deep or has too many entities. */
export function listGraphs(source: string): DotHeader[] {
  const lexer = new DotLexer(source);
  const counter = exceedsLimit('entities', source.length) ? new EntityCounter(source) : undefined;
  const headers: DotHeader[] = [];
  do {
    const strict = lexer.accept('strict');
    const directed = lexer.accept('digraph');
    if (!directed) lexer.expect('graph');
    const id = lexer.token === 'id' ? lexer.readId().text : undefined;
    checkLimit('entities', headers.push({ id, directed, strict, start: lexer.start }));
    lexer.expect('{');
    skipBody(lexer, counter);
    lexer.accept(';');
  } while (lexer.token !== 'end');
  return headers;
}

function skipBody(lexer: DotLexer, counter: EntityCounter | undefined): void {
  let previous: Token = '{';
  let inBrackets = false;
  for (let depth = 1; depth > 0;) {
    const { token, start, end } = lexer;
    const isNode = counter && token === 'id' && !inBrackets && !BEFORE_OTHER_IDS.includes(previous);
    const margin = isNode && lexer.isEnclosed ? 1 : 0;
    if (token === 'end') lexer.failUnexpected();
    else if (token === '{') checkLimit('nesting', ++depth);
    else if (token === '}') depth--;
    else if (token === '->') counter?.addEdge();
    else if (token === '[' || token === ']') inBrackets = token === '[';
    lexer.next();
    if (isNode && lexer.token !== '=') counter.addNode(start + margin, end - margin);
    previous = token;
  }
}
