import { pathBounds } from '../../toolkit/src/geometry/path-measures';
import { polygonsOf } from './polygons';

describe('polygonsOf', () => {
  const CASES = [
    'M10 10 50 10 50 40z',
    'm10,10h40v30H20V20z',
    'M0 0C10-20 40-20 50 0S90 20 100 0',
    'M0 0q25 40 50 0t50 0T150 0',
    'M0 50A50 25 0 1 1 60 70z',
    'M0 50A50 25 0 0 0 60 70z',
    'M10 10a30 15 40 1060 20',
    'M0 0a1 1 0 0 1 80 0',
    'M.5.5l1e2-.5e1.5 40z',
  ];
  for (const data of CASES) {
    it(`follows ${data} as the browser does`, () => {
      const holder = document.body.appendChild(document.createElement('div'));
      holder.innerHTML = `<svg><path d="${data}"/></svg>`;
      const path = holder.querySelector('path');
      const [box, length] = [path.getBBox(), path.getTotalLength()];
      holder.remove();

      const [points] = polygonsOf(data);
      const bounds = pathBounds({ shape: 'line', points });
      const travelled = points.reduce(
        (sum, { x, y }, i) => sum + (i && Math.hypot(x - points[i - 1].x, y - points[i - 1].y)),
        0,
      );
      for (const field of ['x', 'y', 'width', 'height'])
        expect(bounds[field]).withContext(field).toBeCloseTo(box[field], 0);
      expect(travelled).toBeCloseTo(length, 0);
    });
  }

  it('gives each subpath its own polygon', () => {
    expect(polygonsOf('M0 0h10v10zm20 0h5').map((points) => points.at(-1))).toEqual([
      { x: 0, y: 0 },
      { x: 25, y: 0 },
    ]);
  });

  it('refuses what is no path data', () => {
    for (const data of ['', 'L0 0', 'M0 0L5', 'M0 0X1 1', 'M0 0LNaN 3', undefined])
      expect(() => polygonsOf(data))
        .withContext(data)
        .toThrowError(/is not SVG path data/);
  });
});
