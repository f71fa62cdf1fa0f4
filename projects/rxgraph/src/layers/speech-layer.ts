import { cssColour, inflate, LiveRegion, rectToScreen } from 'rxgraph/toolkit';
import { filter, map, merge, skip } from 'rxjs';
import { describe } from '../editing/describe';
import type { EditContext } from '../editing/edit-context';
import type { FocusState } from '../editing/focus';
import { KINDS } from '../model/entities';
import { wordsOf } from '../model/words';
import { builtLayer } from './built-layer';
import type { HtmlLayerOf, LayerContextOf } from './layer';

/** The graph as a screen reader meets it, at any level. */
export function speechLayer(focus: FocusState, edit: EditContext): HtmlLayerOf<unknown> {
  return builtLayer({ space: 'screen', zIndex: 16 }, (context) => speak(context, focus, edit));
}

function speak(
  { root, element, listen, onDetach, invalidate }: LayerContextOf<unknown>,
  focus: FocusState,
  edit: EditContext,
): () => void {
  const { selection, editor, settings, camera } = edit;
  const liveRegion = new LiveRegion(root, element);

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

  return () => {
    const words = wordsOf(settings());
    const { target, bounds } = focus;
    const hasKeys = root.matches(':focus-visible') || (focus.visible && root.matches(':focus'));
    const ringed = hasKeys && focus.visible;
    liveRegion.setLabel(words.graph, words.help);
    liveRegion.setActiveDescendant(
      target &&
        bounds && {
          target,
          label: describe(target, edit),
          rect: inflate(rectToScreen(camera.state, bounds), 6),
          radius: 12,
          ringed,
        },
    );
    element.style.boxShadow =
      hasKeys && !(target && ringed) && !selection.size ? `inset 0 0 0 2px ${cssColour('accent')}` : '';

    liveRegion.announce([...sayings, selectedSaying].filter(Boolean).join('. '));
    [sayings, selectedSaying] = [[], ''];
  };
}
