import { ALL_SIDES, type LabelBox, MAX_BOXES, MAX_DEPTH, type Paragraph } from './label-box';

const TOKEN = /\\[^]|<[^<>]*>|[^\\{}|<]+|[^]/g;
/** An empty field still has room for an edge to end on. */
const FIELD = { padding: 5, minWidth: 20, minHeight: 20, sides: ALL_SIDES };

/**
 * The fields of a record, or `undefined` if its braces do not match or it is too large.
 *
 * @param isHtml Whether angle brackets hold tags, rather than the names of ports.
 * @param isVertical Whether the outermost fields are stacked. Each pair of braces turns that.
 */
export function parseRecord(
  label: string,
  isHtml: boolean,
  isVertical: boolean,
  linesOf: (text: string) => Paragraph[],
): LabelBox | undefined {
  const lists: LabelBox[][] = [[]];
  let [text, count] = ['', 0];
  let port: string | undefined;
  let nested: LabelBox | undefined;

  const endField = () => {
    const field = nested ?? { lines: linesOf(text.replace(/\s+/g, ' ').trim()), port, ...FIELD };
    lists[lists.length - 1].push(field);
    [text, port, nested] = ['', undefined, undefined];
    count++;
  };
  const endList = (): LabelBox => {
    endField();
    const fields = lists.pop() as LabelBox[];
    return { rows: isVertical === (lists.length % 2 === 0) ? fields.map((field) => [field]) : [fields] };
  };

  for (const [token] of label.matchAll(TOKEN)) {
    if (token === '{') lists.push([]);
    else if (token === '|') endField();
    else if (token === '}') nested = endList();
    else if (!isHtml && token.length > 1 && token[0] === '<')
      port = token.slice(1, -1).replace(/\\(.)/g, '$1').trim();
    else text += token === '\\ ' ? '\u00a0' : token;
    if (!lists.length || lists.length > MAX_DEPTH || count > MAX_BOXES) return undefined;
  }
  if (lists.length > 1) return undefined;
  const record = endList();
  // A record of one field is a box with a name.
  const [[first]] = record.rows as LabelBox[][];
  return count === 1 && first.port === undefined ? { lines: first.lines } : record;
}
