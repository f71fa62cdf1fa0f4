import { keyPress, pointerDown, pointerMove, pointerUp } from 'rxgraph/testing';
import * as Y from 'yjs';
import { block, seeded } from '../../src/graph.fixture';
import { randomEdit } from '../../src/random-edits.fixture';
import { replica } from './replicas.fixture';

function act({ graph, input }, random) {
  const pick = (list) => list[random(list.length)];
  const kind = pick(['blocks', 'connections', 'groups']);
  const [entity, one, group, parent] = [kind, 'blocks', 'groups', 'groups'].map((name) =>
    pick(graph[name].all()),
  );
  const point = () => [random(600), random(600)];
  const value = (depth) =>
    pick([undefined, random(3), [random(3)], ...(depth ? [{ [pick('pq')]: value(depth - 1) }, {}] : [])]);
  const actions = [
    () => graph.history.undo(),
    () => graph.history.undo(),
    () => graph.history.redo(),
    () =>
      entity &&
      graph[kind].update({
        id: entity.id,
        meta: random(6) ? { ...entity.meta, [pick('abc')]: value(2) } : value(1),
      }),
    () => entity && graph.apply({ [kind]: { [pick(['toBack', 'toFront'])]: [entity.id] } }),
    () => group && graph.groups.update({ id: group.id, group: parent.id }),
    () =>
      entity &&
      !random(3) &&
      graph.setEntities({
        [kind]: graph[kind]
          .all()
          .filter(() => random(8))
          .sort(() => random(3) - 1),
      }),
    () => one && input(pointerDown(one.x + 20, one.y + 15, { altKey: !random(4) }), pointerMove(...point())),
    () => input(pointerMove(...point())),
    () => input(random(4) ? pointerUp(...point()) : keyPress('Escape')),
  ];
  try {
    if (random(2)) randomEdit(graph, random, 600);
    else pick(actions)();
  } catch (error) {
    if (error.code !== 'group-cycle') throw error;
  }
}

/**
 * Three to five people edit at random, over a network that delays, reorders, repeats and partitions. In the end every
 * update is delivered, with no exchange of whole states that could cover up a lost one.
 */
export function playTogether(seed, turns = 400) {
  const random = seeded(seed);
  const start = {
    blocks: [block('b0', 10, 10), block('b1', 300, 300)],
    groups: [{ id: 'g0' }, { id: 'g1' }],
    settings: { autoPan: false },
  };
  const replicas = Array.from({ length: 3 + random(3) }, (_, i) => replica(1 + i, start));
  // One of them answers what others do from inside a subscriber, while more changes wait to be emitted.
  const { graph: answering } = replicas[0];
  answering.changes$.subscribe(({ isRemote, blocks: [{ id } = {}] }) => {
    if (isRemote && answering.blocks.has(id) && !random(5))
      answering.blocks.update({ id, name: `seen ${random(3)}` });
  });

  const origins = new Set();
  for (const { graph } of replicas) graph.changes$.subscribe(({ origin }) => origins.add(origin));

  const inFlight = [];
  let sides = replicas.map(() => 0);
  const deliver = (canPass) => {
    replicas.forEach(({ sent }, from) => {
      for (const update of sent.splice(0))
        replicas.forEach((_, to) => to !== from && inFlight.push({ from, to, update }));
    });
    const passable = inFlight.filter(canPass);
    const message = passable[random(random(3) ? Math.min(passable.length, 3) : passable.length)];
    if (message && random(10)) inFlight.splice(inFlight.indexOf(message), 1);
    if (message) Y.applyUpdate(replicas[message.to].doc, message.update, 'network');
    return !!message;
  };

  for (let turn = 0; turn < turns; turn++) {
    if (!random(30)) sides = replicas.map(() => (random(3) ? 0 : random(3)));
    act(replicas[random(replicas.length)], random);
    for (let count = random(8); count; count--) deliver(({ from, to }) => sides[from] === sides[to]);
  }
  for (const { graph, input } of replicas) {
    input(pointerUp(5, 5));
    graph.cancelGesture();
  }
  while (deliver(() => true));
  return { replicas, origins };
}
