import {
  ChangeDetectionStrategy,
  Component,
  computed,
  input,
  type TemplateRef,
  viewChild,
} from '@angular/core';
import { parseTime } from '@internationalized/date';
import type { Block, Graph } from 'rxgraph';
import { RxgAvatar, RxgSelect, type RxgSelectItem, RxgTagsInput, RxgTimePicker } from 'rxgraph-ui';
import { distinctUntilChanged, filter, map, merge } from 'rxjs';
import { OWNERS, type Task, TASK_KINDS, TASK_SIZE, TASK_STYLES, type TaskKind, taskOf } from '../blocks/task';
import { fromGraph } from '../shell/from-graph';
import { Icon } from '../shell/icon';
import { BlockStyleFields } from './block-style';
import { ConnectionFields } from './connection-fields';
import { SampleBrowser } from './sample-browser';

const TAGS = ['nightly', 'hourly', 'pii', 'costly', 'legacy'];

/** The fields of the selected blocks and connections. Each change is one undo step. With none selected, it offers the samples. */
@Component({
  selector: 'studio-inspector',
  imports: [
    RxgAvatar,
    RxgSelect,
    RxgTagsInput,
    RxgTimePicker,
    BlockStyleFields,
    ConnectionFields,
    Icon,
    SampleBrowser,
  ],
  templateUrl: './inspector.html',
  styleUrls: ['./fields.css', './inspector.css'],
  host: { role: 'region', 'aria-label': 'Inspector', '(keydown)': 'undoByKey($event)' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Inspector {
  readonly graph = input.required<Graph>();

  private readonly kindIcon = viewChild.required<TemplateRef<{ $implicit: never }>>('kindIcon');

  protected readonly knownTags = TAGS;
  /** The selected block. A move does not update it, so a drag causes no change detection here. */
  protected readonly block = fromGraph(this.graph, ({ selection, changes$, blocks }) =>
    merge(selection.blocks.ids$, changes$).pipe(
      map(() => (selection.blocks.ids.size === 1 ? blocks.get([...selection.blocks.ids][0]) : undefined)),
      distinctUntilChanged(
        (a, b) => a?.id === b?.id && a?.meta === b?.meta && a?.name === b?.name && a?.is === b?.is,
      ),
    ),
  );
  /** All that is selected, and a key that tells it from the last selection. A drag does not update this either. */
  protected readonly selected = fromGraph(this.graph, ({ selection, changes$ }) => {
    const edits$ = changes$.pipe(filter(({ origin }) => origin !== 'gesture' && origin !== 'derived'));
    return merge(selection.blocks.ids$, selection.connections.ids$, edits$).pipe(
      map(() => {
        const [blocks, connections] = [selection.blocks.entities, selection.connections.entities];
        const key = JSON.stringify([blocks.length, blocks[0]?.id, connections.length, connections[0]?.id]);
        return blocks.length || connections.length ? { key, blocks, connections } : undefined;
      }),
    );
  });
  protected readonly task = computed(() => taskOf(this.block() ?? {}));
  /** Apart from `task`, since a new `Time` for each edit of another field would discard what is typed in the picker. */
  private readonly startsAtText = computed(() => this.task().startsAt);
  protected readonly startsAt = computed(() => {
    const startsAt = this.startsAtText();
    return startsAt ? parseTime(startsAt) : null;
  });
  protected readonly types = computed(() =>
    Object.entries(TASK_KINDS).map(([value, { title }]): RxgSelectItem => ({
      value,
      label: title,
      icon: this.kindIcon(),
    })),
  );
  protected readonly owners = OWNERS.map((value): RxgSelectItem => ({ value, label: value }));
  /** Editing a field would overwrite such a `meta`, so the fields are read-only. */
  protected readonly hasNonObjectMeta = computed(() => {
    const meta = this.block()?.meta ?? {};
    return typeof meta !== 'object' || Array.isArray(meta);
  });

  /** Sends the undo and redo keys to the graph, unless the focused input has text for the browser to undo. */
  protected undoByKey(event: KeyboardEvent): void {
    const { target } = event;
    const hasText =
      target instanceof HTMLInputElement && !target.matches('[type=radio], [type=checkbox]') && target.value;
    if (hasText || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 'z') return;
    event.preventDefault();
    this.graph().history[event.shiftKey ? 'redo' : 'undo']();
  }

  protected rename({ id }: Block, name: string): void {
    this.graph().blocks.update({ id, name });
  }

  protected edit({ id }: Block, fields: Partial<Task>, own: Partial<Block> = {}): void {
    const { blocks } = this.graph();
    const block = blocks.get(id);
    if (block) blocks.update({ ...own, id, meta: { ...(block.meta as object), ...fields } });
  }

  protected changeType(block: Block, type: string | null): void {
    const kind = type as TaskKind;
    const size = {
      width: Math.max(block.width, TASK_SIZE.width),
      height: Math.max(block.height, TASK_SIZE.height),
    };
    this.edit(
      block,
      { kind },
      {
        is: 'task',
        // A card is a rectangle, and connections would end on the outline of any other shape.
        style: {
          ...this.graph().blocks.get(block.id)?.style,
          shape: undefined,
          ...TASK_STYLES.get(kind),
        },
        ...(block.is !== 'task' && size),
      },
    );
  }

  /** Sets the block's start time, unless the picker's text is not a valid time. */
  protected schedule(block: Block, picker: RxgTimePicker): void {
    queueMicrotask(
      () => picker.fault() ?? this.edit(block, { startsAt: picker.valueAsString() || undefined }),
    );
  }
}
