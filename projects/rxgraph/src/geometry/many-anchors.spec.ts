import { anchorPosition } from './anchors';

describe('anchorPosition on a block with many anchors', () => {
  const blockWith = (anchors) => ({ id: 'b', x: 0, y: 0, width: 100, height: 120, anchors });

  it('gives the places that it gives with few', () => {
    const few = [
      { id: 'a', type: 'IN', index: 2 },
      { id: 'b', type: 'OUT' },
      { id: 'c', type: 'IN' },
      { id: 'd', type: 'IN', offset: { x: 1, y: 2 } },
      { id: 'e', type: 'IN', index: -1 },
    ];
    const many = [...few, ...Array.from({ length: 50 }, (_, id) => ({ id, type: 'IN', side: 'top' }))];
    const placesIn = (anchors) =>
      [...'abcdef']
        .map((id) => anchorPosition(blockWith(anchors), id))
        .map((at) => at && [at.x, at.y, at.side]);
    expect(placesIn(many)).toEqual(placesIn(few));
  });

  it('reads each anchor a fixed number of times', () => {
    let reads = 0;
    const anchors = new Proxy(
      Array.from({ length: 1000 }, (_, id) => ({ id, type: 'IN' })),
      { get: (list, key) => (reads++, list[key]) },
    );
    for (let id = 0; id < 1000; id++) anchorPosition(blockWith(anchors), id);
    expect(reads).toBeLessThan(50_000);
  });
});
