import { from } from 'rxjs';
import { collect } from '../../../src/graph.fixture';
import { wheelMoves } from './wheel-moves';

describe('wheelMoves', () => {
  const movesOf = (events, mode = 'auto') =>
    collect(
      from(
        events.map((event, i) => ({ deltaX: 0, deltaY: 0, deltaMode: 0, timeStamp: i * 16, ...event })),
      ).pipe(wheelMoves(() => mode)),
    );
  const kindsOf = (...args) =>
    movesOf(...args)
      .map((move) => ('zoom' in move ? 'zoom' : 'pan'))
      .join(' ');

  it('zooms for the notches of a mouse wheel, as each browser reports them', () => {
    for (const notch of [
      { deltaY: 100 },
      { deltaY: -53 },
      { deltaY: 3, deltaMode: 1 },
      { deltaY: 4.000244140625 },
    ]) {
      expect(kindsOf([notch, notch])).toBe('zoom zoom');
    }
  });

  it('pans for two fingers, however fast they get, until they rest', () => {
    expect(kindsOf([{ deltaY: 2 }, { deltaY: 120 }, { deltaX: 80 }, { deltaY: 120, timeStamp: 900 }])).toBe(
      'pan pan pan zoom',
    );
  });

  it('takes one modest step for Ctrl and a notch, and follows a pinch finely', () => {
    const [notch, pinch] = movesOf([
      { deltaY: -120, ctrlKey: true },
      { deltaY: -2, ctrlKey: true },
    ]);
    expect(notch.zoom).toBeCloseTo(1.21, 2);
    expect(pinch.zoom).toBeCloseTo(1.02, 2);
  });

  it('can be forced either way, but a pinch always zooms', () => {
    expect(kindsOf([{ deltaY: 2 }], 'zoom')).toBe('zoom');
    expect(kindsOf([{ deltaY: 100 }, { deltaY: 2, ctrlKey: true }], 'pan')).toBe('pan zoom');
  });

  it('pans sideways with Shift', () => {
    expect(movesOf([{ deltaY: 100, shiftKey: true }])[0].pan).toEqual({ x: -100, y: 0 });
  });
});
