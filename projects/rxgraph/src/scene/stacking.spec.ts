import { of } from 'rxjs';
import { userOf } from '../gestures/gestures.fixture';
import { Graph } from '../graph';
import { block, collect, expectGraphError } from '../graph.fixture';

describe('stacking', () => {
  let graph, click, drag;
  const ids = (entities) => entities.map(({ id }) => id).join('');
  const saved = () => ids(graph.toJSON().blocks);
  const shown = () => graph.geometry.blocksIn(graph.usableRect).join('');
  beforeEach(() => {
    const blocks = [...'abcd'].map((id, i) => block(id, 100 + 40 * i, 100));
    ({ graph, click, drag } = userOf({ blocks }));
  });

  it('does not put a new block on top because a removed one had been raised', () => {
    graph.geometry.raise(['a']);
    graph.geometry.raise(['b']);
    graph.blocks.remove('b');
    graph.blocks.add(block('e'));
    expect(shown()).toBe('cdea');
  });

  for (const [command, order] of [
    ['bringToFront', 'bdac'],
    ['sendToBack', 'acbd'],
  ]) {
    it(`follows ${command} on screen, in the saved document and in the history`, () => {
      graph.selection.blocks.select('d');
      graph.selection.blocks.select(['c', 'a']);
      expect([graph.commands[command](), saved(), shown()]).toEqual([true, order, order]);
      expect(ids(new Graph(graph.toJSON()).blocks.all())).toBe(order);
      expect(graph.commands[command]()).toBeFalse();
      graph.history.undo();
      expect([saved(), shown(), graph.history.canUndo]).toEqual(['abcd', 'abcd', false]);
      graph.history.redo();
      expect([saved(), shown()]).toEqual([order, order]);
    });
  }

  it('sends back a block that only a click had raised, with no change to the document', () => {
    const changes = collect(graph.changes$);
    click(110, 110);
    expect(shown()).toBe('bcda');
    graph.commands.sendToBack();
    expect([shown(), changes]).toEqual(['abcd', []]);
  });

  it('stays as it is under readonly', () => {
    graph.selection.blocks.select('b');
    graph.updateSettings({ readonly: true });
    expect([graph.commands.sendToBack(), saved(), shown()]).toEqual([false, 'abcd', 'acdb']);
  });

  it('is the document’s alone without autoRaise', () => {
    graph.updateSettings({ autoRaise: false });
    click(110, 110);
    drag([110, 110], [110, 150]);
    expect([graph.blocks.get('a').y, shown()]).toEqual([140, 'abcd']);
  });

  it('moves a group with what is in it', () => {
    graph.apply({
      groups: { add: [{ id: 'g' }, { id: 'h' }] },
      blocks: {
        update: [
          { id: 'a', group: 'g' },
          { id: 'b', group: 'h' },
        ],
      },
    });
    graph.selection.groups.select('g');
    graph.commands.bringToFront();
    expect([saved(), ids(graph.groups.all())]).toEqual(['bcda', 'hg']);
  });

  it('is set by a patch after its other edits, and all of that is undone together', () => {
    const blocks = {
      add: [block('e')],
      remove: ['b'],
      toBack: ['e', 'c', 'b', 'nobody'],
      toFront: ['a', 'c'],
    };
    expect([graph.apply({ blocks }).reordered, saved()]).toEqual([['blocks'], 'edca']);
    graph.history.undo();
    expect(saved()).toBe('abcd');
    graph.history.redo();
    expect(saved()).toBe('edca');
  });

  it('is set by a feed', () => {
    graph.feed(of({ blocks: { toFront: ['a'] } }, { blocks: { toBack: ['c'] } }));
    expect(saved()).toBe('cbda');
  });

  it('refuses a patch whole if its list is not of ids', () => {
    const blocks = { remove: ['a'], toFront: [block('b')] };
    expectGraphError(() => graph.apply({ blocks }), 'invalid-patch', 'blocks.toFront');
    expect(saved()).toBe('abcd');
  });
});
