/** One valid edit of any sort, in a world of `span` units square. It depends on nothing else, so pages can load it too. */
export function randomEdit(graph, random, span = 3000) {
  const pick = (list) => list[random(list.length)];
  const [blockId, groupId] = [() => `b${random(60)}`, () => `g${random(6)}`];
  const point = () => ({ x: random(span), y: random(span) });
  const maybe = (value) => (random(3) ? undefined : value);
  const end = (name) =>
    random(10)
      ? { [`${name}BlockId`]: blockId(), ...maybe({ [`${name}AnchorId`]: pick(['in', 'out']) }) }
      : { [`${name}GroupId`]: groupId() };
  const anchors = [
    { id: 'in', type: 'IN' },
    { id: 'out', type: 'OUT', side: pick(['right', 'bottom']) },
  ];
  const [block, connection, group] = [graph.blocks, graph.connections, graph.groups].map((all) =>
    pick(all.all()),
  );

  const edits = [
    () => {
      const id = blockId();
      const size = { width: 40 + random(200), height: 30 + random(100) };
      if (!graph.blocks.has(id))
        graph.blocks.add({
          id,
          name: id,
          ...point(),
          ...size,
          ...maybe({ anchors }),
          ...maybe({ group: groupId() }),
        });
    },
    () =>
      graph.connections.add({
        ...end('source'),
        ...end('target'),
        kind: pick(['bezier', 'straight', 'step']),
        ...maybe({ label: 'label' }),
      }),
    () => connection && graph.connections.add({ ...connection, id: undefined }),
    () => block && graph.blocks.update({ id: block.id, ...point() }),
    () =>
      block &&
      graph.blocks.update({
        id: block.id,
        style: maybe({ fill: pick(['#e66', '#6a6', 'navy']) }),
        hidden: maybe(!random(2)),
      }),
    () => block && graph.blocks.update({ id: block.id, group: maybe(groupId()), anchors: maybe(anchors) }),
    () => block && !random(3) && graph.blocks.remove(block.id),
    () =>
      connection &&
      graph.connections.update({ id: connection.id, points: maybe([point()]), dashed: maybe(true) }),
    () =>
      connection &&
      graph.connections.update({ id: connection.id, targetBlockId: blockId(), targetGroupId: undefined }),
    () => connection && !random(2) && graph.connections.remove(connection.id),
    () => {
      const number = random(6);
      // A group goes only into one with a lower number, so there is no cycle.
      const fields = {
        id: `g${number}`,
        name: `Group ${number}`,
        ...(number && maybe({ group: `g${random(number)}` })),
      };
      const rect = maybe({ ...point(), width: 500, height: 300 });
      if (graph.groups.has(fields.id)) graph.groups.update({ group: undefined, ...fields, rect });
      else graph.groups.add({ ...fields, ...(rect && { rect }) });
    },
    () => group && graph.groups.update({ id: group.id, collapsed: !random(3) }),
    () => group && !random(4) && graph.groups.remove(group.id),
  ];
  edits[random(4) ? random(edits.length) : random(2)]();
}
