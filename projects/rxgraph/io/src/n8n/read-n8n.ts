import { type Anchor, GraphError } from 'rxgraph';
import type { ReadContext, ReadResult } from '../imported-graph';
import { checkLimit } from '../limits';
import { pickPage } from '../pages';
import { buildEntities } from '../parsed-graph/build-entities';
import type { ParsedEdge, ParsedNode } from '../parsed-graph/parsed-graph';
import {
  type Fields,
  fieldsOf,
  idOf,
  isFields,
  listFirstFew,
  numberOf,
  pluralise,
  pointOf,
  textOf,
  without,
} from '../text/fields';
import { objectsIn } from '../text/json';
import { workflowsIn } from './is-n8n';
import { MAIN, NodePorts, shortType } from './n8n-ports';
import { showsWhole, stickyNote } from './sticky-note';

/** An entry of a workflow's `connections`. */
interface Link {
  readonly source: string;
  readonly kind: string;
  readonly output: number;
  readonly target: Fields;
}

const cornerOf = ({ position }: Fields) =>
  pointOf(Array.isArray(position) ? { x: numberOf(position[0]), y: numberOf(position[1]) } : position);
const isNote = (node: Fields) => shortType(node) === 'stickyNote';

/** Reads an n8n workflow, a selection copied from one, or one of a list of workflows. */
export function readN8n(json: Fields, context: ReadContext): ReadResult {
  const listed = workflowsIn(json);
  const workflows = listed.length ? listed : [json];
  const { index, fields } = pickPage(
    workflows.map(({ name }) => textOf(name)),
    'workflow',
    context,
  );
  const workflow = workflows[index];
  const records = objectsIn(workflow, 'nodes');
  checkLimit('entities', records.length);
  // Connections refer to nodes by name, so that is the id.
  const nodes = records.map((record, i) => ({
    record,
    id: String(idOf(record['name'] ?? record['id'], `nodes[${i}]`, 'name')),
    corner: cornerOf(record),
    ports: new NodePorts(record),
  }));
  // Workflows that were written outside n8n often refer to them by n8n's own id.
  const byName = new Map([
    ...nodes.map((node) => [textOf(node.record['id']) ?? node.id, node] as const),
    ...nodes.map((node) => [node.id, node] as const),
  ]);

  const edges: ParsedEdge[] = [];
  for (const { source, kind, output, target } of linksOf(workflow)) {
    const name = String(idOf(target['node'], `a connection from ${JSON.stringify(source)}`, 'node'));
    const [from, to] = [byName.get(source), byName.get(name)];
    const count = edges.push({
      source: from?.id ?? source,
      target: to?.id ?? name,
      sourceAnchorId: from?.ports.use('OUT', kind, output),
      targetAnchorId: to?.ports.use(
        'IN',
        textOf(target['type']) ?? kind,
        numberOf(target['index']) ?? 0,
        from?.corner?.x,
      ),
      ...(kind !== MAIN && { dashed: true, arrow: 'none' }),
    });
    checkLimit('entities', nodes.length + count);
  }

  const partial = nodes.filter(({ record }) => isNote(record) && !showsWhole(record));
  if (partial.length)
    context.warn(
      `Images, and text beyond 1,000 characters, are not shown in ${pluralise(partial.length, 'sticky note')} (${listFirstFew(partial.map(({ id }) => id))}). All of each is in meta.`,
    );
  // Later blocks lie over earlier ones.
  const ordered = [
    ...nodes.filter(({ record }) => isNote(record)),
    ...nodes.filter(({ record }) => !isNote(record)),
  ];
  const parsed = ordered.map(({ record, id, corner, ports }): ParsedNode => ({
    id,
    is: textOf(record['type']),
    corner,
    ...(isNote(record) ? stickyNote(record) : nodeLook(record, ports.toAnchors())),
    ...(context.nameField &&
      textOf(record[context.nameField]) && { name: textOf(record[context.nameField]) }),
    meta: without(record, 'name', 'position'),
  }));
  return {
    ...buildEntities({ nodes: parsed, edges, meta: without(workflow, 'nodes', 'connections') }, context),
    ...fields,
  };
}

/** `connections` is keyed by the source's name, then by the kind of port, then by the index of the output. */
function* linksOf({ connections }: Fields): Generator<Link> {
  const refuse = (what: string) =>
    new GraphError('unreadable-file', `${what} not in n8n's form. Export the workflow again from n8n.`);
  // Some languages write an empty object as an empty list.
  const entriesOf = (value: unknown, what: string) => {
    if (value && !isFields(value) && !(Array.isArray(value) && !value.length)) throw refuse(what);
    return Object.entries(fieldsOf(value));
  };
  for (const [source, kinds] of entriesOf(connections, 'its "connections" are')) {
    const what = `the connections from ${JSON.stringify(source)} are`;
    for (const [kind, outputs] of entriesOf(kinds, what)) {
      if (!Array.isArray(outputs)) throw refuse(what);
      // An output with no connection is null or an empty list.
      for (const [output, targets] of (outputs as unknown[]).entries())
        for (const target of [targets ?? []].flat()) yield { source, kind, output, target: fieldsOf(target) };
    }
  }
}

/** About the size that n8n draws, which the positions were chosen for, with room for the name and the ports' labels. */
function nodeLook(record: Fields, anchors: Anchor[]): Partial<ParsedNode> {
  const count = (test: (anchor: Anchor) => boolean) => anchors.filter(test).length;
  const below = count(({ side }) => side === 'bottom');
  const beside = Math.max(...['IN', 'OUT'].map((way) => count(({ side, type }) => !side && type === way)));
  const hasLabels = anchors.some(({ side, label }) => !side && label);
  return {
    anchors,
    width: below ? Math.max(200, below * 72) : hasLabels ? 144 : 112,
    height: beside ? Math.max(96, beside * 28) : 72,
    style: {
      fontSize: 13,
      radius: beside ? undefined : 24,
      opacity: record['disabled'] === true ? 0.5 : undefined,
    },
  };
}
