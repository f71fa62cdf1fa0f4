import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  type OnInit,
  signal,
  viewChild,
} from '@angular/core';
import {
  type GraphEvent,
  type GraphEvents,
  type Id,
  type PointerDetail,
  type Settings,
  splicing,
} from 'rxgraph';
import {
  RxgAnchor,
  RxgBlock,
  RxgGraph,
  RxgMinimap,
  RxgRulers,
  RxgToolbar,
  RxgZoomControls,
} from 'rxgraph/angular';
import { routeAroundBlocks } from 'rxgraph/layout';
import { NOTE_TYPES } from '../blocks/cards';
import { NoteCard } from '../blocks/note-card';
import { SwitchCard } from '../blocks/switch-card';
import type { Task } from '../blocks/task';
import { TaskCard } from '../blocks/task-card';
import { Documents } from '../documents/documents';
import { addExploring } from '../explore/exploring';
import { IsolationBar } from '../explore/isolation-bar';
import { isolatorOf } from '../explore/isolator';
import { fromGraph } from '../shell/from-graph';
import { Notices } from '../shell/notices';
import { Menu, type MenuRequest } from '../shell/menu';
import { highlightCommands } from './highlight-commands';
import { contextMenu, dropMenu } from './menus';
import { SelectionBar } from './selection-bar';
import { ViewOptions } from './view-options';

/** The graph, with Studio's blocks in it. */
@Component({
  selector: 'studio-editor',
  imports: [
    RxgGraph,
    RxgBlock,
    RxgAnchor,
    RxgMinimap,
    RxgRulers,
    RxgToolbar,
    RxgZoomControls,
    TaskCard,
    NoteCard,
    SwitchCard,
    SelectionBar,
    IsolationBar,
    Menu,
  ],
  templateUrl: './editor.html',
  styleUrl: './editor.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Editor implements OnInit {
  private readonly view = viewChild.required(RxgGraph);
  private readonly documents = inject(Documents);

  readonly graph = computed(() => this.view().graph);
  protected readonly notices = inject(Notices);
  protected readonly options = inject(ViewOptions);
  protected readonly menu = signal<MenuRequest | undefined>(undefined);
  protected readonly settings = computed((): Partial<Settings> => ({
    traceHtml: true,
    scaleMax: 2,
    canRename: true,
    canMoveLabels: true,
    lineJumps: this.options.lineJumps(),
    autoRaise: false,
    snapToGrid: this.options.snap(),
    canResize: ({ is }) =>
      is === 'task'
        ? { minWidth: 190, minHeight: 104, maxWidth: 480, maxHeight: 240 }
        : { minWidth: 100, minHeight: 40 },
  }));
  protected readonly selectsRoots = fromGraph(this.graph, (graph) => isolatorOf(graph).selectsRoots$);
  protected readonly noteTypes = NOTE_TYPES;

  ngOnInit(): void {
    const graph = this.graph();
    graph.addLayer(routeAroundBlocks());
    graph.addLayer(splicing());
    for (const command of highlightCommands(graph)) graph.addCommand(command);
    addExploring(graph);
    this.documents.use(graph);
  }

  protected openContextMenu({ detail, preventDefault }: GraphEvent<PointerDetail>): void {
    // A text field has a better menu of its own.
    if (detail.sourceEvent?.target instanceof HTMLInputElement) return;
    preventDefault();
    this.menu.set(contextMenu(this.graph(), detail));
  }

  protected offerBlock(drop: GraphEvents['connect-drop']): void {
    if (!drop.connection) this.menu.set(dropMenu(this.graph(), drop));
  }

  focus(): void {
    this.view().focus();
  }

  protected closeMenu(): void {
    this.menu.set(undefined);
    this.focus();
  }

  protected editTask(id: Id, fields: Partial<Task>): void {
    const { blocks } = this.graph();
    blocks.update({ id, meta: { ...(blocks.get(id)?.meta as object), ...fields } });
  }
}
