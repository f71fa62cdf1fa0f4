import { type Block, type Entities, Graph, type Id, type Patch } from 'rxgraph';
import { Timeline, type TimelineEvent, type TimelinePatch } from 'rxgraph/timeline';
import { Subject } from 'rxjs';
import { STATUS_COLOURS } from '../blocks/task';
import { addExploring } from '../explore/exploring';
import { isolatorOf } from '../explore/isolator';
import { fitReadably } from '../shell/fit-view';
import { criticalPath } from './critical-path';
import { linkViews } from './link-views';
import { spanOf, statusAt, type Step, type StepStatus } from './run';
import { linkId } from './run-layout';

type StepColours = Readonly<Record<StepStatus, string>>;

const LIGHT_COLOURS: StepColours = { ...STATUS_COLOURS, waiting: '#c3cad8', skipped: '#8b96ad' };
const DARK_COLOURS: StepColours = { ...LIGHT_COLOURS, waiting: '#414959' };

export const stepColours = (dark: boolean): StepColours => (dark ? DARK_COLOURS : LIGHT_COLOURS);
export const CRITICAL_COLOUR = '#e08700';

/** Steps have strings for ids, so numbers are free for the axis of the critical path and the copies on it. */
const CRITICAL_AXIS = 0;
/** `panel` is the size of the zoom controls. */
const FIT = { padding: 24, panel: { width: 168, height: 60 } };

/** A run as a graph and a timeline, with one selection and one hover between them. */
export class RunScene {
  readonly graph = new Graph({ settings: { readonly: true, historyLimit: 0, showGrid: false } });
  /** The `meta` of an event is the id of its step. */
  readonly timeline = new Timeline<string>({ settings: { trackHeight: 22, axisWidth: 104 } });

  private readonly steps = new Map<string, Step>();
  private readonly patches = new Subject<Patch>();
  private readonly timelinePatches = new Subject<TimelinePatch<string>>();
  private path: readonly Step[] = [];
  private showsPath = true;
  private colours = LIGHT_COLOURS;

  constructor() {
    this.graph.feed(this.patches);
    this.timeline.feed(this.timelinePatches);
    this.timeline.playhead$.subscribe(() => this.colourBlocks());
    addExploring(this.graph);
    linkViews(this.graph, this.timeline, (ids) => this.eventsOf(ids));
  }

  get span(): ReturnType<typeof spanOf> {
    return spanOf(this.steps.values());
  }

  show(steps: readonly Step[], placed: Entities): void {
    const { graph, timeline } = this;
    const lanes = [...new Set(steps.map(({ lane }) => lane))].sort((a, b) =>
      a.localeCompare(b, 'en', { numeric: true }),
    );
    this.steps.clear();
    this.path = [];
    isolatorOf(graph).end();
    graph.selection.clear();
    graph.setEntities(placed);
    timeline.setData({
      axes: [{ id: CRITICAL_AXIS, label: 'Critical path' }, ...lanes.map((id) => ({ id, label: id }))],
      events: [],
    });
    this.update(steps);
    fitReadably(graph, FIT, this.path.length ? graph.blocks.get(this.path[0].id) : undefined);
    timeline.scrollTo(0);
    timeline.fit();
  }

  /** Adds or replaces these steps, and recomputes the critical path. */
  update(steps: readonly Step[]): void {
    const { events, axes } = this.timeline;
    for (const step of steps) this.steps.set(step.id, step);
    const previousPath = this.path;
    this.path = criticalPath(this.steps);
    const copies = this.showsPath
      ? this.path.flatMap((step, id) =>
          eventOf(step, this.colours).map((event) => ({
            ...event,
            id,
            axisId: CRITICAL_AXIS,
            trackIndex: 0,
            color: CRITICAL_COLOUR,
          })),
        )
      : [];
    const lanes = new Set(steps.map(({ lane }) => lane).filter((lane) => !axes.has(lane)));
    this.timelinePatches.next({
      axes: { add: Array.from(lanes, (id) => ({ id, label: id })) },
      events: {
        remove: [...steps.map(({ id }) => id), ...previousPath.keys()].filter((id) => events.has(id)),
        add: [...steps.flatMap((step) => eventOf(step, this.colours)), ...copies],
      },
    });
    const links = (path: readonly Step[]) =>
      path
        .slice(1)
        .map(({ id }, i) => linkId(path[i].id, id))
        .filter((id) => this.graph.connections.has(id));
    const style = this.showsPath ? { stroke: CRITICAL_COLOUR, width: 4 } : undefined;
    this.patches.next({
      connections: {
        update: [
          ...links(previousPath).map((id) => ({ id, style: undefined })),
          ...links(this.path).map((id) => ({ id, style })),
        ],
      },
    });
    this.colourBlocks();
  }

  showCriticalPath(shows: boolean): void {
    this.showsPath = shows;
    this.update([]);
  }

  setColours(colours: StepColours): void {
    if (colours === this.colours) return;
    this.colours = colours;
    this.update([...this.steps.values()].filter(({ status }) => status === 'waiting'));
  }

  /** Colours each block by its status at the playhead, or by its latest status if there is no playhead. */
  private colourBlocks(): void {
    const { playhead } = this.timeline;
    const end = this.span?.end ?? 0;
    const critical = new Set(this.path);
    const update = [...this.steps.values()].flatMap((step): (Partial<Block> & { id: Id })[] => {
      const { id, kind, lane, owner, from, to } = step;
      const status = playhead === undefined ? step.status : statusAt(step, playhead, end);
      const style = { fill: this.colours[status], stroke: this.colours[status] };
      const duration = from === undefined || to === undefined ? undefined : to - from;
      const meta = { status, kind, lane, owner, duration, critical: critical.has(step) };
      const block = this.graph.blocks.get(id);
      const shown = block?.meta as Partial<typeof meta> | undefined;
      const isUpToDate =
        shown?.status === status &&
        shown.critical === meta.critical &&
        shown.duration === duration &&
        block?.style?.fill === style.fill;
      return isUpToDate || !block ? [] : [{ id, style, meta }];
    });
    if (update.length) this.patches.next({ blocks: { update } });
  }

  /** The events of these steps, with their copies on the critical path. */
  private eventsOf(stepIds: ReadonlySet<Id>): Id[] {
    return [...stepIds, ...this.path.flatMap(({ id }, i) => (stepIds.has(id) ? i : []))];
  }
}

function eventOf({ id, name, lane, from, to, status }: Step, colours: StepColours): TimelineEvent<string>[] {
  return from === undefined
    ? []
    : [
        {
          id,
          axisId: lane,
          from,
          to,
          running: to === undefined,
          label: name,
          color: colours[status],
          meta: id,
        },
      ];
}
