import { tag } from '../writing/xml-text';

export const vertex = (id, style = '', [x, y, width, height] = [0, 0, 120, 60], more = {}) =>
  tag(
    'mxCell',
    { id, value: id, style, vertex: 1, parent: 1, ...more },
    tag('mxGeometry', { x, y, width, height, as: 'geometry' }),
  );

export const edge = (source, target, style = '', points = [], more = {}) =>
  tag(
    'mxCell',
    { id: `${source}>${target}`, style, edge: 1, parent: 1, source, target, ...more },
    tag(
      'mxGeometry',
      { relative: 1, as: 'geometry' },
      tag('Array', { as: 'points' }, ...points.map(([x, y]) => tag('mxPoint', { x, y }))),
    ),
  );

export const model = (...cells) =>
  `<mxGraphModel><root><mxCell id="0"/><mxCell id="1" parent="0"/>${cells.join('')}</root></mxGraphModel>`;

export const mxfile = (...pages) =>
  `<mxfile>${pages.map((page, i) => `<diagram name="P${i + 1}">${page}</diagram>`).join('')}</mxfile>`;

export const PAIR = [vertex('a'), vertex('b', '', [400, 0, 120, 60])];

/** A class with two rows and a rule, and a table of two rows and two columns, joined row to row. */
export const TABLES = model(
  vertex('Order', 'swimlane;childLayout=stackLayout;startSize=20;fillColor=#dae8fc', [0, 0, 100, 80]),
  vertex('id', 'text', [0, 20, 100, 20], { parent: 'Order' }),
  vertex('rule', 'line', [0, 40, 100, 20], { parent: 'Order' }),
  vertex('pay()', 'text', [0, 60, 100, 20], { parent: 'Order' }),
  vertex('Item', 'shape=table;childLayout=tableLayout;startSize=20', [300, 0, 100, 100]),
  ...[1, 2].flatMap((n) => [
    vertex(`r${n}`, 'shape=tableRow;top=0;left=0;bottom=0;right=0', [0, 40 * n - 20, 100, 40], {
      parent: 'Item',
      value: '',
    }),
    ...['k', 'v'].map((field, i) =>
      vertex(field + n, 'shape=partialRectangle;top=0;left=0;bottom=0;right=0', [50 * i, 0, 50, 40], {
        parent: `r${n}`,
      }),
    ),
  ]),
  edge('id', 'v2', 'edgeStyle=entityRelationEdgeStyle;startArrow=ERmandOne;endArrow=ERzeroToMany'),
);

export async function deflate(text, format = 'deflate-raw') {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream(format));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

export const base64 = (bytes) => btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));

export const pack = async (xml) => base64(await deflate(encodeURIComponent(xml)));

export const bytesOf = (text) => new TextEncoder().encode(text);

/** A PNG of these chunks, each a type and its data. The checksums are left at zero. */
export const png = (...chunks) =>
  new Uint8Array([
    ...[0x89, ...bytesOf('PNG\r\n\x1a\n')],
    ...chunks.flatMap(([type, ...parts]) => {
      const data = parts.flatMap((part) => [...(typeof part === 'string' ? bytesOf(part) : part)]);
      return [0, 0, data.length >> 8, data.length & 255, ...bytesOf(type), ...data, 0, 0, 0, 0];
    }),
  ]);
