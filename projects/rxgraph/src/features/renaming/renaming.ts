import { ignoreElements, merge, tap } from 'rxjs';
import type { CoreLayer, CoreLayerContext, Focused, GraphCore, PointerLocation } from '../../core-api';
import { addKeyCommands, feature } from '../shared/feature';
import { loneSelected } from '../shared/overlay-parts';
import { NameField } from './name-field';
import { placeOfName } from './name-place';
import { canRename, type NameTarget, renamePatch, textOf } from './names';

/** Opens and closes the field for one name at a time, while the graph is attached. */
class NameEditor {
  private current: { readonly target: NameTarget; readonly field: NameField } | undefined;

  constructor(private readonly context: CoreLayerContext) {
    const { graph, listen, onDetach, invalidate } = context;
    // At once rather than in the next frame, or a key in between would rename what may not be renamed.
    onDetach(
      merge(graph.changes$, graph.settings$, listen('input')).subscribe(() => {
        if (!this.current) return;
        if (canRename(graph, this.current.target)) invalidate();
        else this.current.field.end(false);
      }),
    );
    onDetach(() => this.current?.field.remove());
  }

  /** Returns whether the user may rename it. */
  open(target: NameTarget): boolean {
    const { graph, element } = this.context;
    this.current?.field.end(true);
    if (graph.gesturing || !canRename(graph, target)) return false;
    const field = new NameField(element, {
      text: textOf(graph, target),
      label: graph.words.rename ?? '',
      multiline: target.kind !== 'group',
      onEnd: (text) => this.close(target, field, text),
    });
    this.current = { target, field };
    this.update();
    field.focus();
    return true;
  }

  update(): void {
    const { graph, element, theme } = this.context;
    const place = this.current && placeOfName(graph, this.current.target);
    if (!place) return;
    element.style.fontFamily = theme.fontFamily;
    this.current?.field.place(place, graph.camera.area);
  }

  private close(target: NameTarget, field: NameField, text: string | undefined): void {
    const { graph, root } = this.context;
    this.current = undefined;
    if (field.isActive) root.focus({ preventScroll: true });
    field.remove();
    if (text !== undefined) graph.perform(renamePatch(target, text), { action: 'rename' });
  }
}

/** What has the focus ring, or else the one selected entity, or else what was last pressed. */
function subjectOf(graph: GraphCore): Focused | undefined {
  const { visible, target } = graph.focus;
  const [selected] = (['block', 'connection', 'group'] as const).flatMap((kind) =>
    loneSelected(graph, `${kind}s`).map((id) => ({ kind, id })),
  );
  return visible && target ? target : (selected ?? target);
}

/** Anchors and handles have uses of their own, but for the handle that appears on a label once its line is selected. */
function entityAt({ target, handle, world }: PointerLocation): NameTarget | undefined {
  if (handle) return handle.name === 'insert' ? handle.owner : undefined;
  // One of many parts, such as a row of a table, is the app's to edit.
  if (!target || target.kind === 'anchor' || target.part?.index !== undefined) return undefined;
  const field =
    target.kind === 'connection' && (target.part?.name as 'sourceLabel' | 'targetLabel' | undefined);
  return field ? { ...target, end: { field, at: world } } : target;
}

function setUp(graph: GraphCore) {
  let editor: NameEditor | undefined;
  const open = (target: NameTarget | undefined) => !!target && !!editor?.open(target);
  const renameSubject = () => {
    const subject = subjectOf(graph);
    return open(subject) && graph.focus.set(subject);
  };
  return [
    graph.addLayer({
      type: 'html',
      space: 'screen',
      // Over the widgets, since the toolbar of a selected block may lie where its group's name is.
      zIndex: 30,
      attach: (context) => {
        editor = new NameEditor(context);
        return () => (editor = undefined);
      },
      update: () => editor?.update(),
    }),
    graph.addGesture({
      run: ({ doubleClicks$ }) =>
        doubleClicks$.pipe(
          tap((location) => open(entityAt(location))),
          ignoreElements(),
        ),
    }),
    // After `focusInside`, which has F2 for a block with controls. During a gesture it declines, and leaves its keys free.
    addKeyCommands(graph, { rename: renameSubject }, { priority: -2, duringGesture: true }),
  ];
}

/** The feature that edits a name or a label in place, on a double click or a key. It does so only under `canRename`. */
export function renaming(): CoreLayer {
  return feature(setUp);
}
