import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  effect,
  inject,
  input,
  signal,
  untracked,
} from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import type { GraphEvent, PointerDetail } from 'rxgraph';
import { RxgGraph, RxgToolbar, RxgZoomControls } from 'rxgraph/angular';
import { RxgTimeline } from 'rxgraph/angular/timeline';
import { startWith } from 'rxjs';
import { ColourMenu } from '../explore/colour-menu';
import { isolateItems } from '../explore/isolate-actions';
import { IsolateTools } from '../explore/isolate-tools';
import { IsolationBar } from '../explore/isolation-bar';
import { isolatorOf } from '../explore/isolator';
import { QueryBar } from '../query/query-bar';
import { ColorScheme } from '../shell/color-scheme';
import { fromGraph } from '../shell/from-graph';
import { Icon } from '../shell/icon';
import { Menu, type MenuRequest } from '../shell/menu';
import { Notices } from '../shell/notices';
import { CRITICAL_COLOUR, stepColours } from './run-scene';
import { Runs } from './runs';

/** A run: its graph above, its timeline below, and the controls between. */
@Component({
  selector: 'studio-run-view',
  imports: [
    RxgGraph,
    RxgZoomControls,
    RxgTimeline,
    Icon,
    QueryBar,
    ColourMenu,
    RxgToolbar,
    IsolateTools,
    IsolationBar,
    Menu,
  ],
  templateUrl: './run-view.html',
  styleUrl: './run-view.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RunView {
  /** Each new list is opened. */
  readonly files = input<readonly File[]>();

  protected readonly runs = inject(Runs);
  protected readonly notices = inject(Notices);
  protected readonly scene = this.runs.scene;
  protected readonly showsPath = signal(true);
  protected readonly menu = signal<MenuRequest | undefined>(undefined);
  protected readonly selectsRoots = toSignal(isolatorOf(this.scene.graph).selectsRoots$);
  protected readonly pathColour = CRITICAL_COLOUR;

  private readonly scheme = inject(ColorScheme);
  private readonly colours = computed(() => stepColours(this.scheme.dark()));
  private readonly changed = fromGraph(signal(this.scene.graph), ({ changes$ }) =>
    changes$.pipe(startWith(undefined)),
  );

  /** How many steps are in each state at the playhead. */
  protected readonly counts = computed(() => {
    this.changed();
    const statuses = this.scene.graph.blocks
      .all()
      .map(({ meta }) => (meta as { status?: string } | undefined)?.status);
    return Object.entries(this.colours()).map(([status, colour]) => ({
      status,
      colour,
      count: statuses.filter((one) => one === status).length,
    }));
  });

  constructor() {
    effect(() => {
      const files = this.files();
      untracked(
        () => void (files ? this.runs.openFiles(files) : this.runs.isEmpty && this.runs.openSample()),
      );
    });
    effect(() => this.scene.setColours(this.colours()));
    effect(() => this.scene.showCriticalPath(this.showsPath()));
    inject(DestroyRef).onDestroy(() => this.runs.pause());
  }

  protected openContextMenu({ detail: { target, screen }, preventDefault }: GraphEvent<PointerDetail>): void {
    if (target?.kind !== 'block') return;
    const { graph } = this.scene;
    preventDefault();
    if (!graph.selection.blocks.ids.has(target.id)) graph.selection.select({ blocks: [target.id] });
    this.menu.set({ name: 'Selection', at: screen, items: isolateItems(graph) });
  }
}
