import { ignoreElements, NEVER, of, tap } from 'rxjs';
import { userOf } from '../../gestures/gestures.fixture';
import { Graph } from '../../graph';
import { block, detailsOf, expectGraphError, idsOf, link } from '../../graph.fixture';

/** The name of the command that a key runs. */
function commandOf(key) {
  const graph = new Graph();
  let name;
  graph.addGesture({
    run: ({ commands$ }) =>
      commands$.pipe(
        tap((asked) => (name = asked)),
        ignoreElements(),
      ),
  });
  graph.listen({ pointer$: NEVER, abort$: NEVER, key$: of({ ...key, preventDefault: () => undefined }) });
  return name;
}

describe('the keyboard', () => {
  let graph, press;
  const entities = {
    blocks: [
      block('a', 450, 370),
      block('b', 700, 300),
      block('c', 700, 500, { group: 'g' }),
      block('far', 9000, 370),
    ],
    connections: [link('a', 'b'), link('a', 'c')],
    groups: [{ id: 'g' }],
  };
  const tour = (...keys) => keys.map((key) => (press(key), graph.focus.target?.id));
  const [shift, mod] = [{ shiftKey: true }, { ctrlKey: true }];
  beforeEach(() => ({ graph, press } = userOf(entities)));

  it('reaches a frame with nothing in it', () => {
    graph.groups.add({ id: 'frame', rect: { x: 0, y: 300, width: 200, height: 200 } });
    expect(tour('ArrowLeft', 'ArrowLeft')).toEqual(['a', 'frame']);
  });

  it('starts in the middle and goes by direction, however far, bringing the focus into view', () => {
    expect(tour('ArrowLeft', 'ArrowLeft', 'ArrowRight', 'ArrowDown', 'ArrowRight')).toEqual([
      'a',
      'a',
      'b',
      'c',
      'far',
    ]);
    expect(graph.camera.toScreen({ x: 9100, y: 0 }).x).toBe(952);
    expect(graph.selection.blocks.ids.size).toBe(0);
  });

  it('reaches each of several blocks on one spot', () => {
    graph.setEntities({ blocks: [1, 2, 3].map((id) => block(id)) });
    graph.focus.set({ kind: 'block', id: 1 });
    expect(tour('ArrowRight', 'ArrowRight', 'ArrowLeft')).toEqual([2, 3, 2]);
  });

  it('goes along connections both ways, and to the group, whose box then stands for its blocks', () => {
    expect(tour('ArrowUp', 'n', 'o', 'n', 'g', 'e', 'p', 'p', 'n', 'o', 'n')).toEqual([
      'a',
      'a>b',
      'a>c',
      'c',
      'g',
      'g',
      'a>c',
      'a',
      'a>b',
      'a>c',
      'g',
    ]);
  });

  it('selects, adds, nudges, resizes and clears', () => {
    tour('ArrowUp', 'Enter', 'ArrowRight', ' ');
    press('ArrowDown', shift);
    press('ArrowRight', { ...shift, altKey: true });
    expect(graph.blocks.all().slice(0, 2)).toEqual([
      block('a', 450, 380),
      block('b', 700, 310, { width: 110 }),
    ]);
    press('Escape');
    expect(graph.selection.blocks.ids.size).toBe(0);
  });

  it('deletes what has the focus if nothing is selected, and passes the focus on', () => {
    expect(tour('ArrowUp', 'Backspace')).toEqual(['a', 'b']);
    expect(idsOf(graph.blocks.all())).toEqual(['b', 'c', 'far']);
  });

  it('selects all, duplicates, undoes and redoes, with Ctrl or Cmd', () => {
    const sizeAfter = (key, keys) => (press(key, keys), graph.blocks.size);
    expect([
      sizeAfter('a', mod),
      sizeAfter('d', { metaKey: true }),
      sizeAfter('z', mod),
      sizeAfter('Z', { ...mod, ...shift }),
    ]).toEqual([4, 8, 4, 8]);
  });

  it('zooms, pans, fits and opens the menu', () => {
    const menus = detailsOf(graph, 'contextmenu');
    press('-');
    expect(graph.camera.state.scale).toBeCloseTo(1 / 1.4);
    press('+', shift);
    press('ArrowRight', mod);
    expect([graph.camera.state.scale, graph.camera.state.x].map(Math.round)).toEqual([1, -80]);
    tour('0', 'ArrowUp', 'ContextMenu');
    expect([graph.camera.level, menus[0].target]).toEqual(['minimalistic', graph.focus.target]);
  });

  it('can be rebound, unbound and switched off', () => {
    graph.updateSettings({ keys: { delete: ['N'], selectAll: [] } });
    press('a', mod);
    expect(graph.selection.blocks.ids.size).toBe(0);
    tour('ArrowUp', 'Delete', 'n');
    expect(graph.blocks.size).toBe(3);
    graph.updateSettings({ keyboard: false });
    press('n');
    expect(graph.blocks.size).toBe(3);
    expectGraphError(() => graph.updateSettings({ keys: { remove: ['X'] } }), 'invalid-setting', 'delete');
  });

  it('only looks and selects when read-only', () => {
    graph.blocks.remove('far');
    graph.updateSettings({ readonly: true });
    const before = graph.toJSON();
    tour('ArrowUp', 'Enter', 'Delete', 'c', 'ArrowRight', 'Enter');
    for (const key of ['d', 'z', 'g']) press(key, mod);
    expect([graph.toJSON(), [...graph.selection.blocks.ids]]).toEqual([before, ['b']]);
  });

  it('knows a letter by its place on a layout that has none', () => {
    const key = (fields) =>
      commandOf({ shiftKey: false, ctrlKey: true, metaKey: false, altKey: false, ...fields });
    expect([
      key({ key: 'я', code: 'KeyZ' }),
      key({ key: 'y', code: 'KeyZ' }),
      key({ key: '-', code: 'Minus' }),
    ]).toEqual(['undo', 'redo', undefined]);
  });

  it('knows a letter by its place on a layout that is not Latin, and by itself on one that is', () => {
    const action = (key, code, more) =>
      commandOf({ key, code, shiftKey: false, ctrlKey: true, metaKey: false, altKey: false, ...more });
    expect({
      arabic: action('~', 'KeyZ', shift),
      arabicWithGuess: action('~', 'KeyZ', { ...shift, keyCode: 90 }),
      ligature: action('لأ', 'KeyG', shift),
      thai: action('(', 'KeyZ', shift),
      persianDigit: action('۰', 'Digit0', { ctrlKey: false }),
      dvorakSign: action(';', 'KeyZ'),
      dvorakSignWithGuess: action(':', 'KeyZ', { ...shift, keyCode: 186 }),
      dvorakLetter: action('z', 'Slash'),
      german: action('y', 'KeyZ'),
    }).toEqual({
      arabic: 'redo',
      arabicWithGuess: 'redo',
      ligature: 'ungroup',
      thai: 'redo',
      persianDigit: 'fit',
      dvorakSign: undefined,
      dvorakSignWithGuess: undefined,
      dvorakLetter: 'undo',
      german: 'redo',
    });
  });

  it('ignores editing keys in the middle of a gesture, and still looks around', () => {
    const user = userOf(entities);
    user.hold([500, 400], [500, 420]);
    for (const key of ['Delete', '-']) user.press(key);
    for (const key of ['d', 'g', 'a']) user.press(key, mod);
    expect([user.graph.blocks.size, user.graph.groups.size, [...user.graph.selection.blocks.ids]]).toEqual([
      4,
      1,
      ['a'],
    ]);
    expect(user.graph.camera.state.scale).toBeLessThan(1);
  });
});
