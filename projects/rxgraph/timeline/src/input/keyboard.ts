import type { KeyInput } from 'rxgraph';
import { matchesKey, modifiersOf } from 'rxgraph/toolkit';
import { focusRect } from '../accessibility/focus';
import type { Runtime } from '../runtime';
import { activate, movePlayhead } from './actions';
import { nextFocusTarget } from './navigation';

/** How far one key press pans, and moves the playhead, as fractions of the visible range. */
const [PAN_STEP, PLAYHEAD_STEP] = [0.1, 0.01];

/** Runs the action bound to a key. If there is none, or it does not apply, the page gets the key. */
export function handleKey(input: KeyInput, runtime: Runtime): void {
  const action = Object.entries(actionsOf(input, runtime)).find(([keys]) =>
    keys.split(' ').some((key) => matchesKey(key, input)),
  )?.[1];
  if (action && action() !== false) input.preventDefault();
}

function actionsOf(input: KeyInput, runtime: Runtime): Record<string, () => unknown> {
  const { viewport, selection, focused$, playhead$, announcements$, ruler, words, layout } = runtime;
  const focus = (dx: number, dy: number) => () => {
    const target = nextFocusTarget(dx, dy, runtime);
    if (!target) return;
    focused$.next(target);
    runtime.reveal(target);
  };
  const announcingRange = (move: () => void) => () => {
    move();
    const { start, end } = viewport.range;
    announcements$.next(words.range(ruler.describe(Math.round(start)), ruler.describe(Math.round(end))));
  };
  const select = (toggles: boolean) => () => {
    activate(focused$.value, toggles, runtime);
    announcements$.next(words.selected(selection.size));
  };
  const stepPlayhead = (sign: number) => () => {
    if (playhead$.value === undefined) return false;
    movePlayhead(playhead$.value + sign * PLAYHEAD_STEP * viewport.span, runtime);
    const { start, end } = viewport.range;
    viewport.panBy(Math.min(playhead$.value - start, 0) || Math.max(playhead$.value - end, 0));
    return announcements$.next(words.playhead(ruler.describe(Math.round(playhead$.value))));
  };
  return {
    ArrowLeft: focus(-1, 0),
    ArrowRight: focus(1, 0),
    ArrowUp: focus(0, -1),
    ArrowDown: focus(0, 1),
    Enter: select(false),
    Space: select(true),
    Escape: () => selection.size > 0 && selection.clear(),
    'Mod+ArrowLeft Shift+ArrowLeft': announcingRange(() => viewport.panBy(-PAN_STEP * viewport.span)),
    'Mod+ArrowRight Shift+ArrowRight': announcingRange(() => viewport.panBy(PAN_STEP * viewport.span)),
    PageUp: () => runtime.scrollBy(-0.9 * layout.plot.height),
    PageDown: () => runtime.scrollBy(0.9 * layout.plot.height),
    '+ =': announcingRange(() => viewport.zoomBy(zoomStep(1, runtime))),
    '-': announcingRange(() => viewport.zoomBy(zoomStep(-1, runtime))),
    '0': announcingRange(() => runtime.fit()),
    N: announcingRange(() => viewport.follow(!viewport.following)),
    '[': stepPlayhead(-1),
    ']': stepPlayhead(1),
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
  const factors = settings.zoomLevels.map((level) => (level * viewport.span) / viewport.initialSpan);
  return factors.filter((factor) => sign * Math.log(factor) > 0.01).sort((a, b) => sign * (a - b))[0] ?? 1;
}
