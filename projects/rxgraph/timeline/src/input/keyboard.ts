import type { KeyInput } from 'rxgraph';
import { matchesKey, modifiersOf } from 'rxgraph/toolkit';
import type { Runtime } from '../runtime';
import { focusRect } from '../view/focus';
import { activate, movePlayhead } from './actions';
import { neighbour } from './navigation';

/** The share of the range that a key pans by, and that it moves the playhead by. */
const [PAN, NUDGE] = [0.1, 0.01];

/** Does what a key asks for. One that has nothing to do here is left to the page. */
export function handleKey(input: KeyInput, runtime: Runtime): void {
  const action = Object.entries(actionsOf(input, runtime)).find(([keys]) =>
    keys.split(' ').some((key) => matchesKey(key, input)),
  )?.[1];
  if (action && action() !== false) input.preventDefault();
}

function actionsOf(input: KeyInput, runtime: Runtime): Record<string, () => unknown> {
  const { viewport, selection, focused$, playhead$, sayings$, ruler, words, layout } = runtime;
  const focus = (dx: number, dy: number) => () => {
    const target = neighbour(dx, dy, runtime);
    if (!target) return;
    focused$.next(target);
    runtime.reveal(target);
  };
  const moving = (move: () => void) => () => {
    move();
    const { start, end } = viewport.range;
    sayings$.next(words.range(ruler.describe(Math.round(start)), ruler.describe(Math.round(end))));
  };
  const select = (toggles: boolean) => () => {
    activate(focused$.value, toggles, runtime);
    sayings$.next(words.selected(selection.size));
  };
  const nudge = (sign: number) => () => {
    if (playhead$.value === undefined) return false;
    movePlayhead(playhead$.value + sign * NUDGE * viewport.span, runtime);
    const { start, end } = viewport.range;
    viewport.panBy(Math.min(playhead$.value - start, 0) || Math.max(playhead$.value - end, 0));
    return sayings$.next(words.playhead(ruler.describe(Math.round(playhead$.value))));
  };
  return {
    ArrowLeft: focus(-1, 0),
    ArrowRight: focus(1, 0),
    ArrowUp: focus(0, -1),
    ArrowDown: focus(0, 1),
    Enter: select(false),
    Space: select(true),
    Escape: () => selection.size > 0 && selection.clear(),
    'Mod+ArrowLeft Shift+ArrowLeft': moving(() => viewport.panBy(-PAN * viewport.span)),
    'Mod+ArrowRight Shift+ArrowRight': moving(() => viewport.panBy(PAN * viewport.span)),
    PageUp: () => runtime.scrollBy(-0.9 * layout.plot.height),
    PageDown: () => runtime.scrollBy(0.9 * layout.plot.height),
    '+ =': moving(() => viewport.zoomBy(zoomStep(1, runtime))),
    '-': moving(() => viewport.zoomBy(zoomStep(-1, runtime))),
    '0': moving(() => runtime.fit()),
    N: moving(() => viewport.follow(!viewport.following)),
    '[': nudge(-1),
    ']': nudge(1),
    'ContextMenu Shift+F10': () => {
      const { x, y } = focusRect(runtime) ?? layout.plot;
      runtime.events.propose('contextmenu', {
        target: focused$.value,
        time: layout.timeAt(x),
        screen: { x, y },
        ...modifiersOf(input),
      });
    },
  };
}

function zoomStep(sign: number, { settings, viewport }: Runtime): number {
  if (!settings.zoomLevels.length) return 2 ** sign;
  const factors = settings.zoomLevels.map((level) => (level * viewport.span) / viewport.firstSpan);
  return factors.filter((factor) => sign * Math.log(factor) > 0.01).sort((a, b) => sign * (a - b))[0] ?? 1;
}
