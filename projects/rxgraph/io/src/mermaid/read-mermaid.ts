import { GraphError } from 'rxgraph';
import type { ReadContext, ReadResult } from '../imported-graph';
import { checkLimit } from '../limits';
import { pickPage } from '../pages';
import { buildEntities } from '../parsed-graph/build-entities';
import { readClassDiagram } from './class-diagram';
import { Diagram } from './diagram';
import { graphOf } from './diagram-graph';
import { readErDiagram } from './er-diagram';
import { diagramsIn, type DiagramText } from './find-diagrams';
import { readFlowchart } from './flowchart';
import { withRelationPorts } from './relation-ports';
import { Scanner } from './scanner';
import { readStateDiagram } from './state-diagram';

const READERS = new Map([
  ...['graph', 'flowchart', 'flowchart-elk'].map((type) => [type, readFlowchart] as const),
  ...['stateDiagram', 'stateDiagram-v2'].map((type) => [type, readStateDiagram] as const),
  ...['classDiagram', 'classDiagram-v2'].map((type) => [type, readClassDiagram] as const),
  ['erDiagram', readErDiagram],
]);
const TYPE = /\s*([A-Za-z]\w*(?:-\w+)?)/y;
const MAX_LEFT_OUT = 8;

/** Reads a Mermaid flowchart, or a state, class or entity-relationship diagram, alone or fenced in Markdown. */
export function readMermaid(text: string, context: ReadContext): ReadResult {
  checkLimit('markup', text.length);
  const all = diagramsIn(text);
  const isRead = (one: DiagramText) => READERS.has(new Scanner(one).take(TYPE)?.[1] ?? '');
  // A document's sequence diagrams and charts are no pages to choose from, unless it has nothing else.
  const diagrams = all.some(isRead) ? all.filter(isRead) : all.slice(0, 1);
  const skipped = new Set(all.filter((one) => !isRead(one)).map((one) => new Scanner(one).take(TYPE)?.[1]));
  const { index, fields } = pickPage(distinct(diagrams.map(({ title }) => title)), 'diagram', context);

  checkLimit('mermaid', diagrams[index].body.length);
  const scanner = new Scanner(diagrams[index]);
  const [, type] = scanner.expect(TYPE, 'the type of the diagram, such as flowchart');
  const read = READERS.get(type);
  if (!read)
    throw new GraphError(
      'unknown-format',
      `it is a Mermaid diagram of the type "${type}", which is not read. Open a flowchart, or a state, class or ER diagram.`,
    );
  const diagram = new Diagram();
  if (diagrams[index].title) diagram.meta['title'] = diagrams[index].title;
  read(scanner, diagram);
  const graph = graphOf(diagram);
  const hasRelations = read === readClassDiagram || read === readErDiagram;
  const result = buildEntities(hasRelations ? withRelationPorts(graph, diagram.direction) : graph, context);

  const leftOut = [...diagram.leftOut];
  if (skipped.size)
    context.warn(`Diagrams of other types were skipped: ${[...skipped].slice(0, MAX_LEFT_OUT).join(', ')}.`);
  if (leftOut.length)
    context.warn(
      `Not drawn: ${leftOut.slice(0, MAX_LEFT_OUT).join(', ')}${leftOut.length > MAX_LEFT_OUT ? ' and more' : ''}.`,
    );
  return { ...result, direction: diagram.direction, ...fields };
}

/** Several fences may stand under one heading. */
function distinct(titles: readonly (string | undefined)[]): (string | undefined)[] {
  const counts = new Map<string | undefined, number>();
  return titles.map((title) => {
    const count = (counts.get(title) ?? 0) + 1;
    counts.set(title, count);
    return title && count > 1 ? `${title} (${count})` : title;
  });
}
