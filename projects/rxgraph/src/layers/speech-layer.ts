import { filter, map, merge, skip } from 'rxjs';
import { rectToScreen } from '../camera/view';
import { describe } from '../editing/describe';
import type { EditContext } from '../editing/edit-context';
import type { FocusState } from '../editing/focus';
import { inflate } from '../geometry/rect';
import { KINDS } from '../model/entities';
import { wordsOf } from '../model/words';
import { cssColour } from '../theme/theme-source';
import { builtLayer } from './built-layer';
import type { HtmlLayerOf, LayerContextOf } from './layer';

const UNSEEN =
  'position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap';
const RING = `position: absolute; box-sizing: border-box; border: 2px solid ${cssColour('blockText')}; border-radius: 12px`;

/** Unique in the page, even with two copies of the library in it. */
const uniqueId = () => `rxg-${Math.random().toString(36).slice(2)}`;

/**
 * The graph as a screen reader meets it: a name, an element that stands for the focused entity at any
 * level and is also its ring, and a live region.
 */
export function speechLayer(focus: FocusState, edit: EditContext): HtmlLayerOf<unknown> {
  return builtLayer({ space: 'screen', zIndex: 16 }, (context) => speak(context, focus, edit));
}

function speak(
  { root, element, listen, onDetach, invalidate }: LayerContextOf<unknown>,
  focus: FocusState,
  edit: EditContext,
): () => void {
  const { selection, editor, settings, camera } = edit;
  const add = (style: string) => {
    const child = element.appendChild(root.ownerDocument.createElement('div'));
    child.style.cssText = style;
    return child;
  };
  const set = (on: Element, name: string, value: string | undefined) => {
    if (value === undefined) on.removeAttribute(name);
    else if (on.getAttribute(name) !== value) on.setAttribute(name, value);
  };
  const [help, live] = [add('display: none'), add(UNSEEN)];
  help.id = uniqueId();
  set(live, 'aria-live', 'polite');
  set(live, 'aria-atomic', 'true');
  set(root, 'role', 'application');
  set(root, 'aria-describedby', help.id);

  let sayings: string[] = [];
  const selected$ = merge(...KINDS.map((kind) => selection[kind].ids$.pipe(skip(1)))).pipe(
    // What the app selects while the user is elsewhere in the page is no news to them.
    filter(() => root.matches(':focus-within')),
    map(() => wordsOf(settings()).selected(selection.size)),
  );
  let selectedSaying = '';
  onDetach(selected$.subscribe((saying) => ((selectedSaying = saying), invalidate())));
  onDetach(
    editor.announcements$.subscribe((saying) => ((sayings = [...sayings.slice(-2), saying]), invalidate())),
  );
  onDetach(merge(focus.changed$, listen('focus'), listen('blur')).subscribe(invalidate));

  let proxy: { element: HTMLElement; target: unknown } | undefined;
  return () => {
    const words = wordsOf(settings());
    const { target, bounds } = focus;
    const hasKeys = root.matches(':focus-visible') || (focus.visible && root.matches(':focus'));
    set(root, 'aria-label', words.graph);
    if (help.textContent !== words.help) help.textContent = words.help;

    // A new element for each entity: that is what makes a screen reader read it.
    if (proxy?.target !== target) {
      proxy?.element.remove();
      proxy = target && { element: Object.assign(add(RING), { id: uniqueId(), role: 'img' }), target };
      set(root, 'aria-activedescendant', proxy?.element.id);
    }
    if (proxy && target && bounds) {
      const { x, y, width, height } = inflate(rectToScreen(camera.state, bounds), 6);
      const opacity = hasKeys && focus.visible ? '1' : '0';
      Object.assign(proxy.element.style, {
        left: `${x}px`,
        top: `${y}px`,
        width: `${width}px`,
        height: `${height}px`,
        opacity,
      });
      set(proxy.element, 'data-rxg-focus', target.kind);
      set(proxy.element, 'aria-label', describe(target, edit));
    }
    element.style.boxShadow =
      hasKeys && !(proxy && focus.visible) && !selection.size ? `inset 0 0 0 2px ${cssColour('accent')}` : '';

    const saying = [...sayings, selectedSaying].filter(Boolean).join('. ');
    // The same words twice would be no change, and would not be read.
    if (saying) live.textContent = saying === live.textContent ? `${saying}\u00a0` : saying;
    [sayings, selectedSaying] = [[], ''];
  };
}
