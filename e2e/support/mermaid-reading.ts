// What the mermaid package and what importGraph make of a diagram, in one form. Both functions run in the page.

export async function readByMermaid(source) {
  await mermaid.parse(source);
  const { db, type } = await mermaid.mermaidAPI.getDiagramFromText(source);
  const { nodes, edges } = db.getData();
  const textOf = (label = '') => {
    const html = [label]
      .flat()
      .join('\n')
      .replaceAll('ﬂ°°', '&#')
      .replaceAll('ﬂ°', '&')
      .replaceAll('¶ß', ';')
      .replace(/<br\s*\/?>|\\n/g, '\n')
      .replaceAll('**', '');
    const { textContent } = new DOMParser().parseFromString(html, 'text/html').body;
    return textContent
      .split('\n')
      .map((line) => line.trim())
      .join('\n')
      .trim();
  };
  const SHAPES = {
    stadium: 'pill',
    subroutine: 'subroutine',
    cylinder: 'cylinder',
    cyl: 'cylinder',
    circle: 'ellipse',
    doublecircle: 'double-ellipse',
    diamond: 'diamond',
    hexagon: 'hexagon',
    hex: 'hexagon',
    lean_right: 'parallelogram',
    lean_left: 'parallelogram-left',
    'lean-l': 'parallelogram-left',
    trapezoid: 'trapezoid',
    inv_trapezoid: 'trapezoid-down',
    odd: 'flag',
    doc: 'document',
    stateStart: 'ellipse',
    stateEnd: 'double-ellipse',
    choice: 'diamond',
  };
  const MARKERS = {
    arrow_point: 'arrow',
    arrow_barb: 'arrow',
    arrow_circle: 'circle',
    arrow_cross: 'cross',
    extension: 'hollow-arrow',
    composition: 'diamond',
    aggregation: 'hollow-diamond',
    dependency: 'open-arrow',
    only_one: 'only-one',
    zero_or_one: 'zero-or-one',
    one_or_more: 'one-or-many',
    zero_or_more: 'zero-or-many',
  };
  const idOf = (id) => (type === 'er' ? id.replace(/^entity-|-\d+$/g, '') : id);
  const hasNoText = ({ shape }) => /^(state(Start|End)|fork|join|choice)$/.test(shape);
  return {
    nodes: nodes.map((node) => [
      idOf(node.id),
      hasNoText(node) ? '' : textOf(node.alias || node.text || node.label),
      node.isGroup ? 'group' : (SHAPES[node.shape] ?? 'rectangle'),
      node.parentId ?? null,
    ]),
    edges: edges.map((edge) => [
      idOf(edge.start),
      idOf(edge.end),
      textOf(edge.label),
      MARKERS[edge.arrowTypeStart] ?? 'none',
      MARKERS[edge.arrowTypeEnd] ?? 'none',
      { dotted: 'dashed', dashed: 'dashed', thick: 'thick', invisible: 'invisible' }[edge.pattern] ?? 'solid',
    ]),
  };
}

export async function readByUs(source) {
  const { blocks, groups, connections } = await io.importGraph(source);
  const markerOf = ({ style = {} }, end) =>
    style[`${end}Marker`] ?? ([end, 'both'].includes(style.arrow ?? 'target') ? 'arrow' : 'none');
  return {
    nodes: [
      ...blocks.map(({ id, name, style, group }) => [id, name, style?.shape ?? 'rectangle', group ?? null]),
      ...groups.map(({ id, name, group }) => [id, name ?? '', 'group', group ?? null]),
    ],
    edges: connections.map((c) => [
      c.sourceBlockId ?? c.sourceGroupId,
      c.targetBlockId ?? c.targetGroupId,
      c.label ?? '',
      markerOf(c, 'source'),
      markerOf(c, 'target'),
      c.style?.opacity === 0
        ? 'invisible'
        : c.style?.dash
          ? 'dashed'
          : c.style?.width >= 3
            ? 'thick'
            : 'solid',
    ]),
  };
}
