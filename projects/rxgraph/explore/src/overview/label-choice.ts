import type { GraphCore, Id, Rect } from 'rxgraph';
import { clamp, containsPoint, containsRect, inflate, intersects, worldOnScreen } from 'rxgraph/toolkit';
import type { Folding } from './folding';
import { boxOf, type Label, LABEL_HEIGHT } from './label';
import type { LabelSource } from './label-source';
import type { RankedBlocks } from './ranked-blocks';
import { byImportance, type Ranked } from './ranking';
import { TakenRoom } from '../taken-room';

/** Labels are chosen afresh this many times as the scale doubles. */
const STEPS_PER_DOUBLING = 4;
/** Pixels beyond the edge of the screen for which labels are chosen during a pan, so that it finds them there. */
const MARGIN = 320;
/** Half the widest label: what is nearer than this to the screen may reach into it. */
const REACH = 130;
/** Candidates are the best few blocks of each square of at most this many pixels. */
const SQUARE = 150;
/** Where that gives fewer candidates than this, smaller squares are tried, so that free room is not left unused. */
const [FEW, MIN_SQUARE] = [400, 20];
/** How far along its frame the name of a group may go to find room, in pixels. */
const MAX_INDENT = 400;
/** No label is narrower, so a block with no room for this needs no measuring. */
const MIN_WIDTH = 24;
/** Pixels between labels, across and down: where blocks are few, and where labels would hide a dense graph. */
const [TIGHT, LOOSE] = [
  [3, 2],
  [48, 36],
];
/** The gaps grow from tight to loose between these numbers of candidates in a million pixels of the view. */
const [SPARSE, DENSE] = [90, 250];
/** Milliseconds between choices while a zoom goes on. More often, labels would change too fast to read. */
const ZOOM_INTERVAL = 150;

/** Chooses which labels show: the most important first, wherever there is room. A pan takes none away. */
export class LabelChoice {
  private labels: readonly Label[] = [];
  private named = { block: new Set<Id>(), group: new Set<Id>() };
  private area: Rect | undefined;
  private scale = 0;
  private level = '';
  private square = SQUARE;
  private gaps = TIGHT;
  private isStale = true;
  private chosenAt = 0;
  private lastScale = 0;

  /** Whether the last `read` put off a choice, and so needs another frame. */
  isBehind = false;

  constructor(
    private readonly graph: GraphCore,
    private readonly blocks: RankedBlocks,
    private readonly folding: Folding,
    private readonly source: LabelSource,
  ) {}

  /** Has them chosen afresh, unless only squares of the ranking that are too small to matter have changed. */
  invalidate(squareSize = Infinity): void {
    if (squareSize * this.scale > this.square / 2) this.isStale = true;
  }

  /** Whether a block or a group has one of the labels. */
  has({ kind, id }: Pick<Label, 'kind' | 'id'>): boolean {
    return this.named[kind].has(id);
  }

  /** The labels in and near the view, the most important first. None overlap. */
  read(): readonly Label[] {
    const { state, level } = this.graph.camera;
    const view = worldOnScreen(state);
    // Rounded down, since labels that have room at one scale have it at any greater.
    const scale = 2 ** (Math.floor(Math.log2(state.scale) * STEPS_PER_DOUBLING) / STEPS_PER_DOUBLING);
    const isSame = !this.isStale && scale === this.scale && level === this.level;
    const near = inflate(view, REACH / state.scale);
    const isZooming = state.scale !== this.lastScale;
    this.lastScale = state.scale;
    const isCurrent = isSame && !!this.area && containsRect(this.area, near);
    this.isBehind =
      !isCurrent && isZooming && !this.isStale && performance.now() - this.chosenAt < ZOOM_INTERVAL;
    if (isCurrent || this.isBehind) return this.labels;
    this.chosenAt = performance.now();
    const kept = isSame
      ? this.labels.filter((label) => intersects(near, label.frame ?? pointRect(label)))
      : undefined;
    this.area = inflate(view, (kept ? MARGIN : REACH + 1) / state.scale);
    [this.scale, this.level, this.isStale] = [scale, level, false];
    return (this.labels = this.choose(this.area, kept));
  }

  private candidatesIn(area: Rect): Ranked[] {
    for (this.square = SQUARE; ; this.square /= 2) {
      const found = this.blocks.search(area, this.square / this.scale);
      if (found.length >= FEW || this.square < MIN_SQUARE) return found;
    }
  }

  /** @param kept After a pan: the labels that are in view, and so must stay. */
  private choose(area: Rect, kept: readonly Label[] | undefined): Label[] {
    const { graph, scale, source } = this;
    const candidates = this.candidatesIn(area).sort(byImportance);
    const frames = this.folding.framesIn(area);
    if (!kept) {
      const view = worldOnScreen(graph.camera.state);
      const count = candidates.filter((candidate) => containsPoint(view, candidate)).length;
      const density = (count * 1e6) / (graph.camera.state.width * graph.camera.state.height);
      const share = clamp((density - SPARSE) / (DENSE - SPARSE), 0, 1) || 0;
      this.gaps = TIGHT.map((gap, i) => gap + share * (LOOSE[i] - gap));
    }
    const room = new TakenRoom();
    const labels: Label[] = [];
    const named = (this.named = { block: new Set<Id>(), group: new Set<Id>() });
    const add = (label: Label) => {
      labels.push(label);
      named[label.kind].add(label.id);
      room.take(boxOf(label, scale));
    };
    const offer = (label: Label | undefined, [across, down]: number[]) =>
      label && room.isFree(boxOf(label, scale), across, down) && add(label);

    kept?.forEach(add);
    for (const frame of frames) {
      const label = named.group.has(frame.group.id) ? undefined : source.ofGroup(frame, scale);
      const lastIndent = label?.frame ? Math.min(label.frame.width * scale - label.width, MAX_INDENT) : 0;
      for (
        let indent = 0;
        label && !named.group.has(label.id) && (!indent || indent <= lastIndent);
        indent += 8
      )
        offer({ ...label, indent }, TIGHT);
    }
    const { lit } = graph.highlight;
    if (lit) candidates.sort((a, b) => +lit.blocks.has(b.id) - +lit.blocks.has(a.id));
    for (const candidate of candidates) {
      const { id, x, y } = candidate;
      const isMajor = this.blocks.isMajor(candidate);
      const gaps = isMajor ? TIGHT : this.gaps;
      const least = {
        x: x * scale - MIN_WIDTH / 2,
        y: y * scale - LABEL_HEIGHT / 2,
        width: MIN_WIDTH,
        height: LABEL_HEIGHT,
      };
      const bounds =
        !named.block.has(id) && room.isFree(least, gaps[0], gaps[1]) && graph.geometry.boundsOf('blocks', id);
      if (bounds) offer(source.ofBlock(id, bounds, scale, isMajor), gaps);
    }
    return labels;
  }
}

function pointRect({ at }: Label): Rect {
  return { x: at.x, y: at.y, width: 0, height: 0 };
}
