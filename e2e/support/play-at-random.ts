import { seeded } from '../../projects/rxgraph/src/graph.fixture';
import { randomEdit } from '../../projects/rxgraph/src/random-edits.fixture';

const KEYS =
  'Escape Delete Enter ArrowLeft ArrowRight ArrowUp ArrowDown a c d e g n p o z z y + - 0 F2 F10'.split(' ');

/** Does all that a user and an app can, in any order, and lets go at the end. Resolves to how many gestures began. */
export async function playAtRandom(graph, seed, steps) {
  const random = seeded(seed);
  const pick = (list) => list[random(list.length)];
  const host = document.querySelector('#host');
  const root = () => host.querySelector('[data-rxg-root]') ?? host;
  const modifiers = () => ({ shiftKey: !random(8), ctrlKey: !random(8), altKey: !random(10) });
  let at = { clientX: 0, clientY: 0 };
  let gestures = 0;
  graph.gesturing$.subscribe((gesturing) => (gestures += +gesturing));

  const aim = () => {
    const { x = 0, y = 0, width = 0, height = 0 } = pick(graph.blocks.all()) ?? {};
    const spot = random(3)
      ? graph.camera.toScreen({ x: x + (width * random(3)) / 2, y: y + (height * random(3)) / 2 })
      : { x: random(900) - 50, y: random(700) - 50 };
    const box = host.getBoundingClientRect();
    at = { clientX: box.x + spot.x, clientY: box.y + spot.y };
  };
  const send = (type, more = {}) => {
    const under = document.elementFromPoint(at.clientX, at.clientY);
    const target = root().contains(under) ? under : root();
    const init = {
      ...at,
      ...modifiers(),
      view: window,
      bubbles: true,
      cancelable: true,
      pointerType: 'mouse',
      ...more,
    };
    if (type === 'wheel') return target.dispatchEvent(new WheelEvent(type, init));
    if (/click|menu/.test(type)) return target.dispatchEvent(new MouseEvent(type, init));
    target.dispatchEvent(new PointerEvent(`pointer${type}`, init));
    return init.pointerType === 'mouse' && target.dispatchEvent(new MouseEvent(`mouse${type}`, init));
  };
  const key = (key) =>
    root().dispatchEvent(new KeyboardEvent('keydown', { key, ...modifiers(), bubbles: true }));
  const times = (count, act) => Array(count).fill(act);

  const acts = [
    ...times(8, () => (aim(), send('down', { button: pick([0, 0, 0, 0, 1, 2]) }))),
    ...times(14, () => (aim(), send('move'))),
    ...times(4, () => send('up')),
    ...times(4, () => key(pick(KEYS))),
    ...times(6, () => randomEdit(graph, random, 700)),
    ...times(3, () => new Promise(requestAnimationFrame)),
    () => send(pick(['cancel', 'dblclick', 'contextmenu'])),
    () => send('down', { pointerType: 'touch', pointerId: 5, isPrimary: !random(2) }),
    () => send(pick(['move', 'up']), { pointerType: 'touch', pointerId: 5 }),
    () => send('wheel', { deltaY: pick([-120, 120, 7]), deltaX: pick([0, 0, 9]) }),
    () => graph.history[pick(['undo', 'redo', 'undo', 'clear'])](),
    () => graph.camera.zoomTo('all', { duration: pick([0, 30]) }),
    () => {
      const rare = [
        () =>
          Object.assign(host.style, {
            width: `${pick([0, 300, 800, 800])}px`,
            height: `${pick([200, 600])}px`,
          }),
        () => (graph.detach(), send('move'), graph.attach(host)),
        () => graph.updateSettings({ readonly: !random(4) }),
        () =>
          graph.setEntities({
            blocks: graph.blocks
              .all()
              .filter(() => random(4))
              .slice(0, 60),
          }),
        () => graph.highlight.downstream(pick(graph.blocks.all())?.id ?? []),
        () => dispatchEvent(new Event('blur')),
      ];
      pick(rare)();
    },
  ];
  for (let edit = 0; edit < 100; edit++) randomEdit(graph, random, 700);
  for (let step = 0; step < steps; step++) await pick(acts)();
  send('up');
  send('up', { pointerType: 'touch', pointerId: 5 });
  // A connection that is drawn by clicks or keys waits for more.
  root().dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', bubbles: true }));
  return gestures;
}
