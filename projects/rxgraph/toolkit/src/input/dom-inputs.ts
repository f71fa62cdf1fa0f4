import {
  distinctUntilChanged,
  EMPTY,
  filter,
  fromEvent,
  ignoreElements,
  map,
  merge,
  type Observable,
  share,
  startWith,
  switchMap,
  takeUntil,
  takeWhile,
  tap,
} from 'rxjs';
import { domKeys, toKeyInput } from './dom-keys';
import { positionIn } from './dom-position';
import { selectedTextIn } from './input-owners';
import { type Inputs, modifiersOf, type PointerInput } from './inputs';
import { pathInside, pathUpTo } from './shadow-dom';

/** A press on an element outside the root, from which something may be dragged in. */
export interface OutsidePress {
  readonly event: PointerEvent;
  readonly source: HTMLElement;
}

/** Says what an event in the root landed on, or `undefined` for something of the app's that lies over it. */
export type TargetOf = (event: MouseEvent) => Partial<PointerInput> | undefined;

/** Past this many pixels a press captures its pointer. Sooner, and a click would miss the HTML under it. */
const CAPTURE_DISTANCE = 4;

/** The DOM's events as input streams. The window is listened to only while a pointer is down. */
export function domInputs(
  root: HTMLElement,
  targetOf: TargetOf = (event) => (pathInside(root, event).length ? undefined : {}),
  outsidePresses$: Observable<OutsidePress> = EMPTY,
): Inputs {
  const view = root.ownerDocument.defaultView as Window;
  const on = <E extends Event = PointerEvent>(target: EventTarget, type: string) =>
    fromEvent<E>(target, type, { capture: target === view });

  const toInput = (type: PointerInput['type'], event: MouseEvent & Partial<PointerEvent>): PointerInput => ({
    type,
    pointerId: event.pointerId ?? 0,
    pointerType: event.pointerType ?? 'mouse',
    isPrimary: event.pointerType !== 'touch' || event.isPrimary === true,
    button: event.button,
    screen: positionIn(root, event),
    sourceEvent: event,
    ...modifiersOf(event),
  });
  /** On the app's own overlays it becomes a `leave`. */
  const onGraph = (type: PointerInput['type']) =>
    map((event: MouseEvent): PointerInput => {
      const target = targetOf(event);
      return target ? { ...toInput(type, event), ...target } : toInput('leave', event);
    });
  const only = (type: PointerInput['type']) => filter((input: PointerInput) => input.type === type);

  const follow = (down: PointerInput): Observable<PointerInput> => {
    const capture = ({ screen, pointerId, sourceEvent }: PointerInput) => {
      const far = Math.hypot(screen.x - down.screen.x, screen.y - down.screen.y) > CAPTURE_DISTANCE;
      // Without capture, an iframe under the pointer would take the moves and the release.
      if (far && !down.native && sourceEvent?.isTrusted && root.isConnected)
        root.setPointerCapture(pointerId);
    };
    // A move with no button held means that the release happened where we could not see it.
    const wasReleased = (event: PointerEvent) => event.buttons === 0 && event.isTrusted;
    return merge(
      on(view, 'pointermove').pipe(map((event) => toInput(wasReleased(event) ? 'up' : 'move', event))),
      on(view, 'pointerup').pipe(map((event) => toInput('up', event))),
      on(view, 'pointercancel').pipe(map((event) => toInput('cancel', event))),
    ).pipe(
      filter(({ pointerId }) => pointerId === down.pointerId),
      tap((input) => input.type === 'move' && capture(input)),
      tap(
        (input) =>
          input.type === 'up' && down.source && root.hasPointerCapture(input.pointerId) && takeFocus(input),
      ),
      takeWhile(({ type }) => type === 'move', true),
    );
  };

  // A touch, and a press that is prevented, would not move the focus by themselves.
  const takeFocus = ({ native }: PointerInput) => {
    if (native) return;
    root.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
    // A press on what cannot be selected leaves selected text as it is, and that would go on owning the clipboard.
    selectedTextIn(root)?.removeAllRanges();
  };
  const downs$ = merge(
    on(root, 'pointerdown').pipe(onGraph('down'), only('down'), tap(takeFocus)),
    outsidePresses$.pipe(map(({ event, source }) => ({ ...toInput('down', event), source }))),
  ).pipe(share());
  // After a touch comes a mousedown, which would take the focus back from a menu that a long press has opened.
  const keepFocus$ = downs$.pipe(
    filter(({ pointerType, native }) => pointerType === 'touch' && !native),
    switchMap(() => on(root, 'mousedown').pipe(takeUntil(on(root, 'pointerdown')))),
    tap((event) => event.preventDefault()),
    ignoreElements(),
  );
  const pressed$ = downs$.pipe(
    filter(({ isPrimary }) => isPrimary),
    switchMap((down) => follow(down).pipe(startWith(down))),
    share(),
  );
  const isPressed$ = pressed$.pipe(
    map(({ type }) => type === 'down' || type === 'move'),
    startWith(false),
    distinctUntilChanged(),
  );
  const hovering$ = merge(
    on(root, 'pointermove').pipe(onGraph('move')),
    on(root, 'pointerleave').pipe(map((event) => toInput('leave', event))),
  );
  const escape$ = on<KeyboardEvent>(view, 'keydown').pipe(
    filter(({ key }) => key === 'Escape'),
    map(toKeyInput),
  );
  const whilePressed = <T>(source$: Observable<T>) =>
    isPressed$.pipe(switchMap((isPressed) => (isPressed ? source$ : EMPTY)));
  const focusLeaves$ = on<FocusEvent>(root, 'focusout').pipe(
    filter(({ relatedTarget }) => !pathUpTo(root, relatedTarget as Node | null)),
  );
  // Text that was selected in a field stays so when the focus comes back from it, and would keep Delete from the graph.
  const deselectText$ = on<FocusEvent>(root, 'focus').pipe(
    tap(({ relatedTarget }) => relatedTarget && selectedTextIn(root)?.removeAllRanges()),
    ignoreElements(),
  );
  // The browser's own drag would cancel ours. An image in a block starts one, and so does a draggable ancestor.
  const blockNativeDrag$ = merge(
    on(root, 'pointerdown'),
    outsidePresses$.pipe(map(({ event }) => event)),
  ).pipe(
    switchMap((down) => {
      const [pressed, isOurs] = [down.composedPath(), targetOf(down)?.native === false];
      const outside = pressed.slice(pressed.indexOf(root) + 1);
      return on<DragEvent>(view, 'dragstart').pipe(
        takeUntil(merge(on(view, 'pointerup'), on(view, 'pointercancel'))),
        filter((event) => isOurs || outside.includes(event.composedPath()[0])),
      );
    }),
    tap((event) => event.preventDefault()),
    ignoreElements(),
  );

  return {
    pointer$: merge(
      pressed$,
      keepFocus$,
      blockNativeDrag$,
      downs$.pipe(filter(({ isPrimary }) => !isPrimary)),
      isPressed$.pipe(switchMap((isPressed) => (isPressed ? EMPTY : hovering$))),
      on<MouseEvent>(root, 'dblclick').pipe(onGraph('dblclick'), only('dblclick')),
      on<MouseEvent>(root, 'contextmenu').pipe(onGraph('contextmenu'), only('contextmenu')),
    ),
    // Escape ends a drag wherever the focus is.
    key$: merge(whilePressed(escape$), domKeys(root), deselectText$),
    abort$: merge(
      whilePressed(fromEvent(view, 'blur')),
      isPressed$.pipe(switchMap((isPressed) => (isPressed ? EMPTY : focusLeaves$))),
    ),
  };
}
