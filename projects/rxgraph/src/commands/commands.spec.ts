import { userOf } from '../gestures/gestures.fixture';
import { block, collect, detailsOf, expectGraphError } from '../graph.fixture';
import { DEFAULT_KEYS } from '../model/keys';

describe('an app’s command', () => {
  let graph, press, hold;
  const flag = {
    name: 'flag',
    label: 'Flag',
    keys: ['K'],
    run: () => ({ blocks: { update: [{ id: 'a', meta: 'flagged' }] } }),
  };
  const isFlagged = () => !!graph.blocks.get('a').meta;
  beforeEach(() => ({ graph, press, hold } = userOf({ blocks: [block('a', 100, 100)] })));

  it('runs on its key as an edit of the user’s, which is spoken and can be undone', () => {
    const [edits, said] = [detailsOf(graph, 'edit'), collect(graph.announcements$)];
    graph.addCommand(flag);
    press('k');
    expect([isFlagged(), edits[0].action, said]).toEqual([true, 'flag', ['Flag']]);
    graph.history.undo();
    expect(isFlagged()).toBeFalse();
  });

  const HINDRANCES = {
    'under readonly': () => graph.updateSettings({ readonly: true }),
    'on a veto': () => graph.on('edit').subscribe(({ preventDefault }) => preventDefault()),
    'with the keyboard off': () => graph.updateSettings({ keyboard: false }),
    'in the middle of a gesture': () => hold([120, 120], [200, 200]),
    'once it is removed': (added) => added.unsubscribe(),
  };
  for (const [when, hinder] of Object.entries(HINDRANCES)) {
    it(`does and says nothing ${when}`, () => {
      hinder(graph.addCommand(flag));
      const said = collect(graph.announcements$);
      press('k');
      expect([isFlagged(), said]).toEqual([false, []]);
    });
  }

  it('comes before a built-in one on the same key, unless it declines', () => {
    let applies = true;
    graph.addCommand({ name: 'guard', keys: ['Delete'], run: () => (applies ? undefined : false) });
    graph.selection.blocks.select('a');
    press('Delete');
    expect(graph.blocks.size).toBe(1);
    applies = false;
    press('Delete');
    expect(graph.blocks.size).toBe(0);
  });

  it('is listed after the built-in ones, replaces one of its name, and runs by that name', () => {
    graph.updateSettings({ keys: { undo: ['U'] } });
    graph.addCommand({ ...flag, name: 'delete' });
    const listed = graph.listCommands();
    expect(listed.at(-1)).toEqual({ name: 'delete', label: 'Flag', keys: ['K'] });
    expect(listed.map(({ name }) => name).sort()).toEqual(Object.keys(DEFAULT_KEYS).sort());
    expect(listed.find(({ name }) => name === 'undo').keys).toEqual(['U']);
    expect([graph.runCommand('delete'), graph.runCommand('delete'), isFlagged()]).toEqual([
      true,
      false,
      true,
    ]);
  });

  it('has its faults named', () => {
    const errors = collect(graph.errors$, ({ code }) => code);
    expectGraphError(
      () => graph.addCommand({ ...flag, keys: ['Control+K'] }),
      'invalid-argument',
      'Control+K',
      'Mod',
    );
    expectGraphError(() => graph.addCommand({ name: 'flag' }), 'invalid-argument', 'run');
    expectGraphError(() => graph.runCommand('flag'), 'invalid-argument', '"flag"');
    graph.addCommand({ name: 'throws', run: () => JSON.parse('') });
    graph.addCommand({ name: 'bad patch', run: () => ({ blocks: { update: [{ id: 'nobody' }] } }) });
    expect([graph.runCommand('throws'), graph.runCommand('bad patch'), errors]).toEqual([
      false,
      false,
      ['callback-failed', 'unknown-id'],
    ]);
  });

  it('is one undo step, however many edits it makes', () => {
    const move = (x) => ({ blocks: { update: [{ id: 'a', x }] } });
    graph.addCommand({ ...flag, run: () => (graph.perform(move(1)), graph.apply(move(2)), flag.run()) });
    press('k');
    graph.apply(move(3));
    graph.history.undo();
    expect([graph.blocks.get('a').x, isFlagged()]).toEqual([2, true]);
    graph.history.undo();
    expect([graph.blocks.get('a').x, isFlagged(), graph.history.canUndo]).toEqual([100, false, false]);
    graph.history.redo();
    expect([graph.blocks.get('a').x, isFlagged()]).toEqual([2, true]);
  });

  it('can be undone by a subscriber to its change', () => {
    graph.changes$.subscribe(({ origin }) => origin === 'command' && graph.history.undo());
    graph.addCommand(flag);
    press('k');
    expect([isFlagged(), graph.history.canUndo]).toEqual([false, false]);
  });

  it('keeps the keys of the one that it replaces, unless it has its own', () => {
    graph.addCommand({ name: 'delete', run: flag.run });
    press('Backspace');
    expect(isFlagged()).toBeTrue();
  });

  it('knows a digit under Shift by that digit', () => {
    graph.addCommand({ ...flag, keys: ['Shift+1'] });
    press('1', { code: 'Digit1' });
    expect(isFlagged()).toBeFalse();
    press('!', { code: 'Digit1', shiftKey: true });
    expect(isFlagged()).toBeTrue();
  });

  for (const key of ['Mod-J', 'Esc', 'Left', 'KeyJ', 'Mod+', '']) {
    it(`is refused with "${key}", which no key is called`, () => {
      expectGraphError(() => graph.addCommand({ ...flag, keys: [key] }), 'invalid-argument', 'ArrowLeft');
    });
  }

  it('is named by the error of a keys setting that has it', () => {
    const keys = { undo: ['U'], flag: ['J'] };
    expectGraphError(() => graph.updateSettings({ keys }), 'invalid-setting', '"flag"');
  });
});
