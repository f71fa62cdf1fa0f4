import type { XmlElement } from '@rgrove/parse-xml';
import { GraphError } from 'rxgraph';
import { childOf, childrenOf, ownText, parseXmlRoot } from '../graphml/xml';
import type { ReadContext, ReadResult } from '../imported-graph';
import { pickPage } from '../pages';
import { buildEntities } from '../parsed-graph/build-entities';
import type { ParsedEdge } from '../parsed-graph/parsed-graph';
import { fieldsOf, listFirstFew, pluralise, textOf } from '../text/fields';
import { findRoot } from '../xml-format';
import { edgeLook } from './edge-look';
import { routeOf, type Terminal } from './edge-route';
import { diagramInSvg } from './embedded';
import { percentDecoded, unpack } from './inflate';
import { Labels } from './labels';
import { metaOf, type MxCell, readCells } from './mx-cells';
import { warnOfOmissions } from './omissions';
import { Ports } from './ports';
import { readVertices, type Vertex } from './vertices';

/** Reads a page of a draw.io file, plain or compressed, or of the copy of one in an SVG. */
export async function readDrawio(text: string, context: ReadContext): Promise<ReadResult> {
  const { name, start } = findRoot(text);
  const isEncoded = text.startsWith('%', start);
  const root = await parseXmlRoot(
    name === 'svg' ? await diagramInSvg(text.slice(start)) : isEncoded ? percentDecoded(text) : text,
  );
  if (root.name === 'mxGraphModel') {
    pickPage([undefined], 'page', context);
    return readModel(root, new Map(), context);
  }
  if (root.name !== 'mxfile')
    throw new GraphError(
      'unknown-format',
      root.name === 'mxlibrary'
        ? 'it is a library of draw.io shapes. Open a diagram instead.'
        : `it is XML, but <${root.name}> is not a draw.io diagram. Save it as a .drawio file.`,
    );
  const pages = childrenOf(root, 'diagram');
  if (!pages.length)
    throw new GraphError('unreadable-file', 'it has no <diagram> in it. Save it again from draw.io.');
  const titles = pages.map(({ attributes }) => attributes['name']);
  const { index, fields } = pickPage(titles, 'page', context);
  const variables = new Map([
    ...fileVariables(root),
    ['page', titles[index] ?? ''],
    ['pagenumber', String(index + 1)],
    ['pagecount', String(pages.length)],
  ]);
  return { ...readModel(await modelOf(pages[index]), variables, context), ...fields };
}

/** A page that was never drawn on has no model. */
async function modelOf(page: XmlElement): Promise<XmlElement | undefined> {
  const packed = ownText(page).trim();
  const [inner] = childrenOf(page);
  const model =
    childOf(page, 'mxGraphModel') ??
    inner ??
    (packed
      ? await parseXmlRoot(/^[<%]/.test(packed) ? percentDecoded(packed) : await unpack(packed))
      : undefined);
  if (model && model.name !== 'mxGraphModel')
    throw new GraphError('unreadable-file', `its page holds <${model.name}>. Put an <mxGraphModel> there.`);
  return model;
}

function fileVariables({ attributes }: XmlElement): [string, string][] {
  try {
    const variables = fieldsOf(JSON.parse(attributes['vars'] ?? '{}'));
    return Object.entries(variables).map(([name, value]) => [name, textOf(value) ?? '']);
  } catch {
    // draw.io too leaves the placeholders as they are then.
    return [];
  }
}

function readModel(
  model: XmlElement | undefined,
  variables: ReadonlyMap<string, string>,
  context: ReadContext,
): ReadResult {
  if (childrenOf(model).length && !childOf(model, 'root'))
    throw new GraphError('unreadable-file', 'its <mxGraphModel> has no <root>. Put the cells in one.');
  const { cells, byId } = readCells(model);
  const labels = new Labels(variables);
  const vertices = readVertices(cells, labels);
  const terminals = terminalsOf(vertices);
  const ports = new Ports();
  const edges: ParsedEdge[] = [];
  const loose: string[] = [];
  for (const cell of cells) {
    if (cell.kind !== 'edge') continue;
    const [source, target] = ['source', 'target'].map((end) => terminals.get(byId.get(cell.attributes[end])));
    if (!source || !target) {
      loose.push(labels.of(cell).label.slice(0, 40) || cell.id);
      continue;
    }
    const route = routeOf(cell, source, target, ports);
    edges.push({
      id: cell.id,
      source: source.vertex.node.id,
      target: target.vertex.node.id,
      ...route.fields,
      ...edgeLook(cell, labels, route),
      meta: metaOf(cell),
    });
  }
  for (const vertex of vertices) {
    ports.addUnusedRows(vertex);
    const { node } = vertex;
    if (context.nameField) node.name = textOf(node.meta?.[context.nameField]) ?? node.name;
  }

  if (loose.length)
    context.warn(
      `Skipped ${pluralise(loose.length, 'line')} with a loose end, which is on no shape (${listFirstFew(loose)}).`,
    );
  warnOfOmissions(cells, vertices, labels.hasImages || !!model?.attributes['backgroundImage'], context.warn);
  const root = cells.find(({ kind, parent }) => kind === 'layer' && !parent);
  // The sizes and waypoints are in the same units as the positions, so there is nothing to scale.
  return buildEntities(
    { nodes: vertices.map(({ node }) => node), edges, meta: root && metaOf(root) },
    { ...context, scale: 1 },
  );
}

/** For each cell that an edge can end on, the block or group that it is or is a part of. */
function terminalsOf(vertices: readonly Vertex[]): Map<MxCell | undefined, Terminal> {
  const terminals = new Map<MxCell | undefined, Terminal>();
  for (const vertex of vertices) {
    terminals.set(vertex.cell, { vertex });
    if (!vertex.node.isGroup) for (const rule of vertex.cell.children) terminals.set(rule, { vertex });
    for (const row of vertex.rows)
      for (const part of [row, ...row.children]) terminals.set(part, { vertex, row });
  }
  return terminals;
}
