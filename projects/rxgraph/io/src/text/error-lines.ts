const BY_INDEX = /\b(\w+)\[(\d+)\]|\b(link|edge) (\d+) has/;
const BY_ID = /\b(?:have the id|block|node|edge|connection|group) ("(?:[^"\\]|\\.)*"|\d+)/;

/**
 * The lines of the node or edge that a message is about, or none if that is not certain. Readers work on parsed
 * data, which has no lines, so they are looked up only once something has gone wrong.
 */
export async function errorLines(message: string, text: string): Promise<number[]> {
  if (/\bline \d/.test(message)) return [];
  const indexed = BY_INDEX.exec(message);
  if (indexed)
    return indexed[1]
      ? linesAt(indexed[1], +indexed[2], text)
      : linesAt(`${indexed[3]}s`, +indexed[4] - 1, text);

  const id = BY_ID.exec(message)?.[1].replace(/[^\w"]/g, '\\$&');
  const matches = id
    ? [...text.matchAll(new RegExp(String.raw`(?:"id"\s*:\s*|\sid=)${id}(?![\d.])`, 'g'))]
    : [];
  if (matches.length !== (message.includes('have the id') ? 2 : 1)) return [];
  return [...new Set(matches.map(({ index }) => text.slice(0, index + 1).split('\n').length))];
}

async function linesAt(list: string, index: number, text: string): Promise<number[]> {
  if (!/^\s*[{[]/.test(text)) return [];
  const { visit } = await import('jsonc-parser');
  const lines: number[] = [];
  const note = (line: number, path: readonly unknown[]) => {
    if (path.at(-1) === index && path.at(-2) === list) lines.push(line + 1);
  };
  visit(text, {
    onObjectBegin: (_offset, _length, line, _column, path) => note(line, path()),
    onLiteralValue: (_value, _offset, _length, line, _column, path) => note(line, path()),
  });
  return lines.length === 1 ? lines : [];
}
