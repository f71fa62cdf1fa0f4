import { Subject } from 'rxjs';
import { Graph } from '../graph';
import { block, collect, detailsOf, expectGraphError, idsOf, link } from '../graph.fixture';

describe('the selection', () => {
  let graph, selection;
  const selected = () => ['blocks', 'connections'].flatMap((kind) => [...selection[kind].ids]);
  beforeEach(() => {
    ({ selection } = graph = new Graph({
      blocks: [block('a'), block('b', 300), block('c', 600)],
      connections: [link('a', 'b')],
    }));
  });

  it('replaces, appends, subtracts and toggles, ignoring unknown ids', () => {
    const seen = collect(selection.blocks.ids$, (ids) => [...ids].join(''));
    selection.blocks.select(['a', 'nobody']);
    selection.blocks.select('b', 'append');
    selection.blocks.select(new Set(['b', 'c']), 'toggle');
    selection.blocks.select(['a', 'b'], 'subtract');
    selection.blocks.select(['c']);
    expect(seen).toEqual(['', 'a', 'ab', 'ac', 'c']);
    expectGraphError(() => selection.blocks.select('a', 'add'), 'invalid-argument', 'append');
  });

  it('streams entities and views, and follows their updates alone', () => {
    selection.blocks.select('a');
    const xs = collect(selection.blocks.entities$, ([a]) => a.x);
    const views = collect(selection.blocks.views$);
    graph.blocks.update({ id: 'b', x: 1 });
    graph.blocks.update({ id: 'a', x: 2 });
    expect(xs).toEqual([0, 2]);
    expect(views.slice(1)).toEqual([
      [{ id: 'a', bounds: { x: 2, y: 0, width: 100, height: 60 }, element: undefined }],
    ]);
  });

  it('reads `selected` on the way in and does not store it', () => {
    graph.setEntities({
      blocks: [block('a', 0, 0, { selected: true }), block('b', 300)],
      connections: [link('a', 'b', { selected: true })],
    });
    expect(selected()).toEqual(['a', 'a>b']);
    expect(JSON.stringify(graph)).not.toContain('selected');
    graph.blocks.update([
      { id: 'a', selected: false },
      { id: 'b', selected: true },
    ]);
    expect(selected()).toEqual(['b', 'a>b']);
  });

  it('drops what is removed before anyone hears of the change', () => {
    selection.select({ blocks: ['a', 'c'], connections: ['a>b'] });
    const seen = collect(graph.changes$, selected);
    const details = detailsOf(graph, 'selection-change');
    graph.blocks.remove('a');
    expect(seen).toEqual([['c']]);
    expect(details.map(({ bucket, removed }) => [bucket, ...removed].join(' '))).toEqual([
      'blocks a',
      'connections a>b',
    ]);
  });

  it('changes no bucket if one of them is vetoed', () => {
    selection.connections.select('a>b');
    graph
      .on('selection-change')
      .subscribe((event) => event.detail.bucket === 'connections' && event.preventDefault());
    expect(selection.select({ blocks: ['a'] })).toBeFalse();
    expect(selected()).toEqual(['a>b']);
  });

  it('does not select a block that a handler removes', () => {
    graph.on('selection-change').subscribe(() => graph.blocks.remove('a'));
    selection.blocks.select(['a', 'b']);
    expect(selected()).toEqual(['b']);
  });

  it("takes an app's own bucket, which is cleared with the rest", () => {
    const [notes, changed$] = [new Map([1, 2].map((id) => [id, { id }])), new Subject()];
    const bucket = selection.addBucket('notes', {
      entity: (id) => notes.get(id),
      view: ({ id, text }) => `${id} ${text}`,
      single: true,
      changed$,
    });
    const views = collect(bucket.views$);
    bucket.select([1, 2, 3]);
    notes.set(2, { id: 2, text: 'new' });
    changed$.next();
    expect(idsOf(bucket.entities)).toEqual([2]);
    selection.select({ blocks: ['a'] });

    expect(views).toEqual([[], ['2 undefined'], ['2 new'], []]);
    selection.removeBucket('notes');
    expect(changed$.observed).toBeFalse();
    expectGraphError(() => selection.select({ notes: [1] }), 'invalid-argument', '"notes"');
  });
});
