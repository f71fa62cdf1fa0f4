export function median(values: (number | undefined)[]): number | undefined {
  const sorted = values.filter((value) => value !== undefined).sort((a, b) => a - b);
  return sorted.length ? (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2 : undefined;
}

export function format(value: number | undefined): string {
  return value === undefined
    ? ''
    : value.toLocaleString('en', { maximumFractionDigits: value < 100 ? 1 : 0 });
}

/** In Markdown, with all but the first column to the right. */
export function table(head: string[], body: string[][]): string {
  const widths = head.map((_, i) => Math.max(...[head, ...body].map((row) => row[i].length), 3));
  const line = (row: string[]) =>
    `| ${row.map((cell, i) => (i ? cell.padStart(widths[i]) : cell.padEnd(widths[i]))).join(' | ')} |`;
  return [head, widths.map((width, i) => (i ? `${'-'.repeat(width - 1)}:` : '-'.repeat(width))), ...body]
    .map(line)
    .join('\n');
}
