import { keyPress, pointerDown, pointerMove, pointerUp } from 'rxgraph/testing';
import { of } from 'rxjs';
import { userOf } from '../../gestures/gestures.fixture';
import { Graph } from '../../graph';
import { block, collect, idsOf, link, seeded } from '../../graph.fixture';
import { randomEdit } from '../../random-edits.fixture';

describe('history', () => {
  let graph, history, user;
  const entities = {
    blocks: [block('a', 100, 100), block('b', 400, 100), block('c', 700, 100)],
    connections: [link('a', 'b')],
  };
  const feed = (update) => graph.feed(of({ blocks: { update: [update] } }));
  beforeEach(() => {
    user = userOf(entities);
    graph = user.graph;
    history = graph.history;
  });

  it('starts empty, and says what can be done', () => {
    const [undos, redos] = [collect(history.canUndo$), collect(history.canRedo$)];
    expect(history.undo()).toBeFalse();
    graph.blocks.remove('a');
    history.undo();
    history.redo();
    history.undo();
    graph.blocks.remove('b');
    expect([undos, redos]).toEqual([
      [false, true, false, true, false, true],
      [false, true, false, true, false],
    ]);
  });

  it('takes what a subscriber does about a change as part of that step', () => {
    graph.changes$.subscribe(() => graph.blocks.update({ id: 'b', x: graph.blocks.get('a').x + 300 }));
    const xs = () => [...'ab'].map((id) => graph.blocks.get(id).x);
    graph.blocks.update({ id: 'a', x: 200 });
    history.undo();
    expect([xs(), history.canUndo]).toEqual([[100, 400], false]);
    history.redo();
    expect(xs()).toEqual([200, 500]);

    history.clear();
    user.act(pointerDown(220, 120), pointerMove(260, 300), keyPress('Escape'));
    feed({ id: 'a', y: 0 });
    expect([xs(), history.canUndo]).toEqual([[200, 500], false]);
  });

  for (const [name, edit] of Object.entries({
    'a delete': () => graph.commands.delete(),
    'a move': () => graph.blocks.update({ id: 'a', y: 700 }),
  })) {
    it(`undoes ${name} in the middle of a drag to where the drag began`, () => {
      const before = graph.toJSON();
      user.act(pointerDown(120, 120), pointerMove(150, 300));
      edit();
      user.act(pointerUp(150, 300));
      while (history.undo());
      expect(graph.toJSON()).toEqual(before);
    });
  }

  it('lets go of a drag when another document is opened', () => {
    user.act(pointerDown(120, 120), pointerMove(150, 300));
    graph.setEntities({ blocks: [block('a', 700, 700)] });
    history.clear();
    user.act(pointerMove(160, 320), pointerUp(160, 320));
    expect([graph.blocks.get('a').y, history.canUndo]).toEqual([700, false]);
  });

  it('takes a whole gesture as one step', () => {
    user.act(pointerDown(120, 120), pointerMove(150, 200), pointerMove(180, 300), pointerUp(180, 300));
    history.undo();
    expect([graph.blocks.get('a').y, history.canUndo]).toEqual([100, false]);
    history.redo();
    expect(graph.blocks.get('a').y).toBe(280);
  });

  it('records nothing of a cancelled gesture, and in the middle of one undoes only that', () => {
    graph.blocks.remove('c');
    user.hold([120, 120], [150, 300]);
    history.undo();
    user.act(pointerMove(180, 300), pointerUp(180, 300));
    expect([graph.blocks.get('a').y, graph.blocks.size, history.canRedo]).toEqual([100, 2, false]);
  });

  it("does not record a feed, and keeps the feed's writes during and after a move that it undoes", () => {
    user.hold([120, 120], [150, 300]);
    feed({ id: 'a', meta: { status: 'running' } });
    user.act(pointerMove(180, 300), pointerUp(180, 300));
    feed({ id: 'a', name: 'late' });
    history.undo();
    expect([graph.blocks.get('a'), history.canUndo]).toEqual([
      block('a', 100, 100, { name: 'late', meta: { status: 'running' } }),
      false,
    ]);
  });

  it("keeps a feed's field inside the very object that it undoes", () => {
    feed({ id: 'a', meta: { status: 'waiting', retries: 1 } });
    graph.blocks.update({ id: 'a', meta: { status: 'waiting', retries: 5 } });
    feed({ id: 'a', meta: { status: 'failed', retries: 5 } });
    history.undo();
    expect(graph.blocks.get('a').meta).toEqual({ status: 'failed', retries: 1 });
  });

  it('does not bring back a block that a feed has removed', () => {
    graph.blocks.update({ id: 'c', x: 0 });
    graph.feed(of({ blocks: { remove: ['c'] } }));
    history.undo();
    expect(graph.blocks.has('c')).toBeFalse();
  });

  it('puts a removed block back in its place, with its connections', () => {
    const before = graph.toJSON();
    graph.blocks.remove('b');
    history.undo();
    expect(graph.toJSON()).toEqual(before);
  });

  it('records setEntities, order and all, but not the first load', () => {
    const loaded = new Graph();
    loaded.setEntities(entities);
    expect(loaded.history.canUndo).toBeFalse();
    loaded.setEntities({ blocks: entities.blocks.toReversed() });
    loaded.history.undo();
    expect(idsOf(loaded.blocks.all())).toEqual(['a', 'b', 'c']);
  });

  it('makes one step of a batch', () => {
    history.batch(() => ['a', 'b'].forEach((id) => graph.blocks.remove(id)));
    history.undo();
    expect([graph.blocks.size, history.canUndo]).toEqual([3, false]);
  });

  it('is bounded, and off at a limit of 0', () => {
    graph.updateSettings({ historyLimit: 2 });
    for (const x of [1, 2, 3, 4]) graph.blocks.update({ id: 'a', x });
    while (history.undo());
    expect(graph.blocks.get('a').x).toBe(2);
    graph.updateSettings({ historyLimit: 0 });
    graph.blocks.remove('a');
    expect([history.canUndo, history.canRedo]).toEqual([false, false]);
  });

  it('keeps a step whose undo is vetoed', () => {
    graph.blocks.remove('c');
    const veto = graph
      .on('edit')
      .subscribe((event) => event.detail.action === 'undo' && event.preventDefault());
    expect(history.undo()).toBeFalse();
    veto.unsubscribe();
    expect([history.undo(), graph.blocks.size]).toEqual([true, 3]);
  });

  describe('over random edits, commands and gestures', () => {
    const KEYS = ['Delete', 'e', 'c', 'Enter', ' ', 'n', 'g', 'ArrowRight', 'ArrowDown', 'Escape'];

    function randomStep({ graph, act }, random) {
      const pick = (list) => list[random(list.length)];
      const spot = () => {
        const near = pick(graph.blocks.all()) ?? block(0);
        return random(3)
          ? [near.x + (near.width * random(3)) / 2, near.y + (near.height * random(3)) / 2]
          : [random(900), random(700)];
      };
      const keys = pick([{}, {}, {}, { altKey: true }, { shiftKey: true }]);
      const [from, via, to] = [spot(), spot(), spot()];
      const steps = [
        () => randomEdit(graph, random, 700),
        () => randomEdit(graph, random, 700),
        () =>
          act(
            pointerDown(...from, keys),
            pointerMove(...via),
            pointerMove(...to),
            ...(random(4) ? [] : [keyPress('Escape')]),
            pointerUp(...to),
          ),
        () => act(pointerDown(...from, keys), pointerUp(...from)),
        () => act(keyPress(pick(KEYS))),
        () =>
          pick([
            () => graph.commands.align('top'),
            graph.commands.group,
            graph.commands.ungroup,
            graph.commands.duplicate,
            graph.commands.hide,
            graph.commands.show,
          ])(),
        () =>
          random(4) ||
          graph.setEntities({
            blocks: graph.blocks
              .all()
              .filter(() => random(9))
              .toSorted(() => random(3) - 1),
          }),
      ];
      graph.camera.set({ x: 0, y: 0 });
      pick(steps)();
    }

    for (const seed of [1, 2, 3, 4, 5, 6, 7, 8]) {
      it(`gives back each document exactly, and the index answers as a fresh one (seed ${seed})`, () => {
        const random = seeded(seed);
        let made = 0;
        const user = userOf({
          ...entities,
          settings: { historyLimit: Infinity, autoPan: false, createId: () => `new${made++}` },
        });
        const { graph } = user;
        const errors = collect(graph.errors$);
        const text = () => JSON.stringify(graph);
        const answers = (of) =>
          JSON.stringify([
            of.usableRect,
            of.connections.all().map(({ id }) => of.geometry.pathOf(id)?.points.map(({ x, y }) => [x, y])),
          ]);
        const documents = [text()];
        for (let i = 0; i < 400; i++) {
          randomStep(user, random);
          if (text() !== documents.at(-1)) documents.push(text());
        }
        user.press('Escape');

        const walk = (way, expected) => {
          for (const [i, document] of expected.entries()) {
            if (!graph.history[way]() || text() !== document) return `${way} ${i} gave another document`;
            if (answers(graph) !== answers(new Graph(graph.toJSON())))
              return `${way} ${i} left the index stale`;
          }
          return graph.history[way]() ? `one ${way} too many` : 'exact';
        };
        expect([
          walk('undo', documents.toReversed().slice(1)),
          walk('redo', documents.slice(1)),
          errors,
        ]).toEqual(['exact', 'exact', []]);
        expect(documents.length).toBeGreaterThan(100);
      });
    }
  });

  describe('takes back only what still holds its step’s value', () => {
    it('so a later rename by a feed stays, through redo too', () => {
      graph.blocks.update({ id: 'a', name: 'Mine', x: 150 });
      feed({ id: 'a', name: 'Theirs' });
      history.undo();
      expect(graph.blocks.get('a')).toEqual(block('a', 100, 100, { name: 'Theirs' }));
      history.redo();
      expect(graph.blocks.get('a')).toEqual(block('a', 150, 100, { name: 'Theirs' }));
    });

    it('in a meta that the step made, or removed', () => {
      graph.blocks.update({ id: 'a', meta: { note: 'mine', tags: ['x'] } });
      feed({ id: 'a', meta: { note: 'mine', tags: ['x', 'y'], status: 'done' } });
      history.undo();
      expect(graph.blocks.get('a').meta).toEqual({ tags: ['x', 'y'], status: 'done' });

      graph.blocks.update({ id: 'a', meta: undefined });
      feed({ id: 'a', meta: { status: 'failed' } });
      history.undo();
      expect(graph.blocks.get('a').meta).toEqual({ status: 'failed' });
    });

    it('and anchor by anchor, so that a measured one does not keep the others', () => {
      const [first, second] = ['first', 'second'].map((id) => ({ id, type: 'OUT', inline: true }));
      const offset = { x: 100, y: 20 };
      feed({ id: 'a', anchors: [first] });
      graph.blocks.update({ id: 'a', anchors: [second, first] });
      feed({ id: 'a', anchors: [second, first].map((anchor) => ({ ...anchor, offset })) });
      history.undo();
      expect(graph.blocks.get('a').anchors).toEqual([{ ...first, offset }]);
    });

    it('when a drag is cancelled', () => {
      user.hold([150, 130], [200, 330]);
      feed({ id: 'a', x: 900, y: 700 });
      user.press('Escape');
      expect(graph.blocks.get('a')).toEqual(block('a', 900, 700));
    });
  });

  for (const [way, open] of Object.entries({
    load: (empty) => empty.setEntities(entities),
    input: (empty) => empty.apply({ blocks: { add: entities.blocks } }, { origin: 'input' }),
  })) {
    it(`has nothing to redo once a document has come into an empty graph by ${way}`, () => {
      const empty = new Graph();
      const redos = collect(empty.history.canRedo$);
      empty.blocks.add(block('old'));
      empty.history.undo();
      empty.setEntities({ blocks: [] });
      expect(empty.history.canRedo).toBeTrue();
      open(empty);
      expect([empty.history.redo(), empty.history.canUndo, redos]).toEqual([
        false,
        false,
        [false, true, false],
      ]);
      expect(idsOf(empty.blocks.all())).toEqual(['a', 'b', 'c']);
    });
  }

  it('has nothing to undo once an input has replaced the whole document', () => {
    graph.blocks.remove('c');
    graph.apply({ blocks: { remove: ['a', 'b'], add: [block('new')] } }, { origin: 'input' });
    expect([history.undo(), idsOf(graph.blocks.all())]).toEqual([false, ['new']]);
  });
});
