import { GraphCore } from 'rxgraph';

const flat = (items) => items.flatMap((item) => [item, ...flat(item.items ?? [])]);

/** A graph of one block, at the origin, whose `meta` is what its look shows. */
export function graphOf(makeLook, meta, fields = {}, theme = {}) {
  const look = makeLook((block) => block.meta);
  let drawing;
  const draw = (block, context) =>
    (drawing = look.draw(block, { ...context, theme: { ...context.theme, ...theme } }));
  const graph = new GraphCore({ settings: { looks: { '*': { ...look, draw } } } });
  const errors = [];
  graph.errors$.subscribe(({ message }) => errors.push(message));
  graph.apply({
    blocks: { add: [{ id: 'a', name: 'Name', x: 0, y: 0, width: 220, height: 60, meta, ...fields }] },
  });
  const block = () => graph.blocks.get('a');
  const itemsAt = (scale = 1) => {
    graph.toDrawings();
    return flat(drawing.items).filter(
      ({ minScale = 0, maxScale = Infinity }) => scale >= minScale && scale < maxScale,
    );
  };
  return {
    graph,
    errors,
    block,
    itemsAt,
    patch: () => look.colour(block(), graph.theme),
    update: (fields) => graph.apply({ blocks: { update: [{ id: 'a', ...fields }] } }),
    /** The texts that the look asks for at a scale. */
    textsAt: (scale) => itemsAt(scale).flatMap(({ text }) => text ?? []),
    /** The texts as they are drawn: wrapped and cut. */
    lines: () => flat(graph.toDrawings()[0].items).flatMap(({ text }) => text ?? []),
    partAt: (x, y) => graph.hitTest({ x, y }).find(({ kind }) => kind === 'block').part,
    offsets: () =>
      Object.fromEntries(block().anchors.map(({ id, offset }) => [id, offset && [offset.x, offset.y]])),
  };
}
