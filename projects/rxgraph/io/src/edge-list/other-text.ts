import { GraphError } from 'rxgraph';
import type { ReadContext } from '../imported-graph';
import { hasNamedEnds } from './columns';
import { isNamedAsTable, type Row } from './table';

const EXPORT = 'Export it as GraphML, DOT or a CSV list of edges.';
const OPTION = 'If it is a list of edges, give the format option.';

/** Formats that a line near their start gives away. */
const SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^\*(vertices\s+\d|(arcs|edges)(list)?\s*$)/im, 'a Pajek network'],
  [/^\*node (data|properties)\s*$/im, 'a NetDraw VNA file'],
  [/^@start(uml|mindmap|wbs|gantt|json|yaml|dot|chen)\b/m, 'PlantUML'],
  [/^%%MatrixMarket/i, 'a Matrix Market file'],
  [/^dl[\s,]+n[rcm]?\s*=?\s*\d/i, 'a UCINET DL file'],
  [/^(node|edge)def>/im, 'a GDF file'],
  [/^\(tlp\s/, 'a Tulip file'],
  [/^LEDA\.GRAPH/m, 'a LEDA file'],
  [/^p (edge|col|sp|max|min|cnf) \d+ \d+\s*$/m, 'a DIMACS file'],
  [/^(@prefix|PREFIX) \S*: *</m, 'RDF Turtle or SPARQL'],
  [/^(CREATE|MERGE|MATCH) *\(\w*[:)]/im, 'Cypher'],
  [/^(CREATE TABLE|INSERT INTO|SELECT .* FROM) /m, 'SQL'],
  [/^\(.*[(,].*\)[^,\n]*;$(?![^])/, 'a Newick tree'],
  [/^%PDF-/, 'a PDF'],
  [/^(#!\/|<\?php)/, 'a script'],
  [/^(diff --git |@@ -\d)/m, 'a patch'],
  [/^\|? *:?-{3,}:? *(\| *:?-{3,}:? *)+\|?$/m, 'Markdown'],
];

/** Kinds of text, each with what its lines look like and the share of them that must. */
const LINE_KINDS: readonly (readonly [RegExp, share: number, string])[] = [
  [
    /^(import [\w{*"'.]|from [\w.]+ import |(export|package|using|public|private|return|const|let|var) \w|(def|class|function|func|fn) \w+ ?[(:{]|#include|(if|for|while) .*[:{]$)|^[\w.]+\([^()]*\);?$|\) ?[;{]$|^[\w.[\]]+ [-+:]?= \S/,
    0.3,
    'source code or settings',
  ],
  [
    /^[^,;\t|]*?(->|<-|[\w\s]--[\s|*o>]|\.\.>|<\|--|=>|→)/,
    0.25,
    'a diagram in D2, or in DOT, PlantUML or Mermaid without its first line',
  ],
  [/[{}]$|^[\w-]+: .*;$/, 0.3, 'source code or settings'],
  [/^\[[\w. "-]+\]$|^[\w.-]+=/, 0.5, 'source code or settings'],
  [/^([-*+]|\d+[.)]) \S|^[│├└|+`\\ ]*[├└+`\\|][─-]+ /, 0.4, 'Markdown or an outline'],
  [/^<\/?[a-z][\w-]*[\s>/]/i, 0.5, 'HTML'],
  [/^\[?\d{4}-\d\d-\d\d[T ][\d:.,]+\S* +\[?(TRACE|DEBUG|INFO|WARN|ERROR)/i, 0.5, 'a log'],
];

/** One edge with an arrow between its ends, which splits at its spaces like any other list. */
const ARROW_ROW = /^("[^"]*"|[^\s";:{}[\]]+) +(-+>|--|=>|→) +("[^"]*"|[^\s";:{}[\]]+)$/;
const SENTENCE_END = /\p{Ll}{3}[.!?]$/u;
const COMMON_WORD = /\b(the|an?|and|is|are|was|it|this|that|of|to|in|for|with|you|we|I|my|your)\s+\p{L}/u;

/** Whether the caller has said that the text is a table, by an option that only a table has. */
const isToldTable = ({ format, delimiter, header, source, target }: ReadContext) =>
  (format ?? delimiter ?? header ?? source ?? target) !== undefined;

/** Refuses text in some other format, with the likely cause. Nearly any text splits into columns at something. */
export function refuseOtherText(text: string, context: ReadContext): void {
  if (isToldTable(context)) return;
  const lines = text
    .slice(0, 50_000)
    .split(/\r\n?|\n/)
    .map((line) => line.trim().slice(0, 300))
    .filter(Boolean);
  const content = lines.filter((line) => !/^(#|%|\/\/|```)/.test(line)).slice(0, 200);
  if (content.slice(0, 3).some((line) => hasNamedEnds(line.split(/[,;\t]/)))) return;

  const head = lines.slice(0, 50).join('\n');
  const format = isTrivialGraphFormat(text)
    ? 'Trivial Graph Format (TGF)'
    : SIGNATURES.find(([start]) => start.test(head))?.[1];
  if (format) throw new GraphError('unknown-format', `it is ${format}, which is not read. ${EXPORT}`);
  if (isNamedAsTable(context) || content.every((line) => ARROW_ROW.test(line))) return;

  // networkx ends each line with a dictionary.
  const bare = content.map((line) => line.replace(/ \{('.*)?\}$/, '').replace(/^\{[\w-]+\}.*/, ''));
  const kind = /\.d2$/i.test(context.fileName ?? '')
    ? 'a diagram in D2'
    : LINE_KINDS.find(
        ([pattern, share]) => bare.filter((line) => pattern.test(line)).length >= bare.length * share,
      )?.[2];
  if (kind) refuse(kind);
}

/** Refuses prose that happens to split into columns, by its sentences and by no name being used twice. */
export function refuseProse(rows: readonly Row[], delimiter: string, context: ReadContext): void {
  if (isToldTable(context) || isNamedAsTable(context) || delimiter === '\t') return;
  const sample = rows.slice(0, 200).map(({ cells }) => cells);
  if (sample.slice(0, 12).some(hasNamedEnds)) return;
  const names = sample.flat().filter((cell) => cell && (delimiter !== ' ' || !COMMON_WORD.test(`${cell} a`)));
  const repeats = 1 - new Set(names).size / names.length;
  const sentences = sample.filter((row) =>
    delimiter === ' ' ? isSentenceOfWords(row, repeats) : isSentenceOfClauses(row, repeats),
  );
  if (sentences.length * 2 >= sample.length) refuse('prose');
}

/** @param repeats The share of the file's cells that are the same as an earlier one. */
function isSentenceOfWords(words: readonly string[], repeats: number): boolean {
  const line = words.join(' ').slice(0, 300);
  return SENTENCE_END.test(line) || (words.length > 2 && repeats < 0.1 && COMMON_WORD.test(line));
}

function isSentenceOfClauses(clauses: readonly string[], repeats: number): boolean {
  const line = clauses.join(' ').slice(0, 300);
  if (repeats >= 0.2 || line.split(' ').length <= clauses.length + 1) return false;
  return SENTENCE_END.test(line) || (!repeats && clauses.some((clause) => COMMON_WORD.test(clause)));
}

/** TGF lists its nodes, then a line with only `#`, then its edges. */
function isTrivialGraphFormat(text: string): boolean {
  const at = text.search(/^#[ \t]*$/m);
  if (at <= 0 || /^\s*#/.test(text)) return false;
  const wordsOf = (part: string) =>
    part
      .trim()
      .split(/\s*[\r\n]\s*/)
      .map((line) => line.split(/\s+/, 2));
  const nodes = wordsOf(text.slice(0, Math.min(at, 1_000_000))).map(([id]) => id);
  const ids = new Set(nodes);
  const edges = wordsOf(text.slice(at + 1, at + 2000)).slice(0, 20);
  const isWhole = at <= 1_000_000;
  const known = edges.filter(([from, to]) => !from || !isWhole || (ids.has(from) && ids.has(to)));
  return ids.size === nodes.length && known.length * 2 > edges.length && !nodes.some((id) => /[,;]/.test(id));
}

function refuse(kind: string): never {
  throw new GraphError('unknown-format', `it looks like ${kind}, not a list of edges. ${EXPORT} ${OPTION}`);
}
