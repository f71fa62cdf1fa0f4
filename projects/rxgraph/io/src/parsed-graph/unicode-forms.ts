import type { Id } from 'rxgraph';
import type { Warn } from '../imported-graph';
import { listFirstFew, pluralise } from '../text/fields';
import type { ParsedEdge, ParsedGraph } from './parsed-graph';

const BEYOND_ASCII = /[\u0080-\uffff]/;

/** Text in Unicode's composed form, in which "é" is one character rather than a letter and an accent. */
export const composed = (text: string) => (BEYOND_ASCII.test(text) ? text.normalize() : text);

/**
 * The edges, with each end that is a node's id in another Unicode form replaced by that id. Nodes whose ids differ only
 * in that way are distinct to the tool that wrote them, so they are kept, with a warning.
 */
export function matchUnicodeForms({ nodes, edges }: ParsedGraph, warn: Warn): readonly ParsedEdge[] {
  const ids = new Set<string>();
  const byComposed = new Map<string, string>();
  const lookAlikes: string[] = [];
  for (const { id } of nodes) {
    if (typeof id !== 'string' || !BEYOND_ASCII.test(id)) continue;
    ids.add(id);
    if (byComposed.has(id.normalize())) lookAlikes.push(id);
    else byComposed.set(id.normalize(), id);
  }
  if (lookAlikes.length)
    warn(
      `The id of ${pluralise(lookAlikes.length, 'node')} differs from another only in its Unicode form (${listFirstFew(lookAlikes)}). They stayed separate: save the file in one form, such as NFC, to join them.`,
    );
  if (!ids.size) return edges;
  const matched = (end: Id) =>
    typeof end === 'string' && !ids.has(end) ? (byComposed.get(composed(end)) ?? end) : end;
  return edges.map((edge) => {
    const [source, target] = [matched(edge.source), matched(edge.target)];
    return source === edge.source && target === edge.target ? edge : { ...edge, source, target };
  });
}
