import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** Real files, kept beside the checkout since they are other people's. Tests that need them skip without them. */
export const GRAPHS = fileURLToPath(new URL('../../../shared/graphs/', import.meta.url));

/** The rows of their index, each with its file's counts. */
export function realFiles(format) {
  if (!existsSync(`${GRAPHS}SOURCES.tsv`)) return [];
  const [names, ...rows] = readFileSync(`${GRAPHS}SOURCES.tsv`, 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split('\t'));
  return rows
    .map((row) => Object.fromEntries(names.map((name, i) => [name, row[i]])))
    .filter((row) => row.format === format);
}

/** Real directed acyclic graphs, as edge lists. */
export const DAGS = fileURLToPath(new URL('../../../shared/dags/', import.meta.url));
