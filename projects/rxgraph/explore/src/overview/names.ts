import type {
  Block,
  Change,
  CoreLayerContext,
  GraphCore,
  Group,
  PaintPass,
  PaintPassHandle,
  Point,
  Rect,
  Target,
  Theme,
} from 'rxgraph';
import { containsPoint, sameRect, squareAround, union } from 'rxgraph/toolkit';
import { merge, type Observable, type Subscription, tap } from 'rxjs';
import type { Folding } from './folding';
import { type Label, LabelMaker, type ShownName } from './label';
import { LabelChoice } from './label-choice';
import { LabelSource } from './label-source';
import { paintLabels, type StyledLabel } from './paint-labels';
import { placeLabels } from './place-labels';
import { RankedBlocks } from './ranked-blocks';
import { WantedNames } from './wanted-names';

/** The app's part in naming, guarded against errors. */
export interface Naming {
  readonly nameOf: (entity: Block | Group, kind: Label['kind']) => string;
  readonly importanceOf: ((block: Block) => number) | undefined;
}

/** Shows the names of the most important blocks and groups in view. */
export class Names implements PaintPass {
  private readonly graph: GraphCore;
  private readonly blocks: RankedBlocks;
  private readonly source: LabelSource;
  private readonly choice: LabelChoice;
  private readonly wanted: WantedNames;
  private labels: readonly StyledLabel[] = [];
  private theme: Theme;
  private pass: PaintPassHandle | undefined;

  constructor(
    private readonly context: CoreLayerContext,
    private readonly folding: Folding,
    { nameOf, importanceOf }: Naming,
  ) {
    const graph = (this.graph = context.graph);
    this.theme = context.theme;
    this.blocks = new RankedBlocks(graph, importanceOf);
    this.source = new LabelSource(graph, folding, nameOf);
    this.choice = new LabelChoice(graph, this.blocks, folding, this.source);
    this.wanted = new WantedNames(graph, this.blocks, folding, this.source);
  }

  /** What the latest frame showed. */
  get shown(): ShownName[] {
    return this.labels.map(({ label: { kind, id, text, count }, rect }) =>
      count === undefined ? { kind, id, text, rect } : { kind, id, text, count, rect },
    );
  }

  start(hovered$: Observable<Target | undefined>): Subscription {
    const { graph, context, choice, wanted } = this;
    const pass = (this.pass = context.addPaintPass(this));
    const subscription = merge(
      graph.changes$.pipe(tap((change) => this.follow(change))),
      graph.display.changed$.pipe(tap(() => (this.blocks.displace(), choice.invalidate()))),
      merge(this.folding.changed$, graph.settings$, context.redrawn$, graph.htmlElements.count$).pipe(
        tap(() => choice.invalidate()),
      ),
      graph.highlight.lit$.pipe(tap(() => (choice.invalidate(), wanted.invalidate()))),
      graph.selection.blocks.ids$.pipe(tap(() => wanted.invalidate())),
      hovered$.pipe(tap((target) => (wanted.hovered = target))),
      graph.focus.target$,
      graph.focus.visible$,
    ).subscribe(() => pass.invalidate());
    subscription.add(() => pass.remove());
    return subscription;
  }

  prepare(): Rect[] {
    const { camera } = this.graph;
    const isRestyled = this.theme !== this.context.theme;
    if (isRestyled) {
      this.source.maker = new LabelMaker((this.theme = this.context.theme));
      this.choice.invalidate();
    }
    const former = this.labels;
    this.labels = placeLabels(this.wanted.read(), this.choice.read(), camera.state, camera.area).map(
      ({ label, rect, origin }) => ({
        label,
        rect,
        origin,
        colour: label.kind === 'block' ? this.graph.geometry.colourOf(label.id) : undefined,
        state: this.stateOf(label),
      }),
    );
    if (this.choice.isBehind) this.pass?.invalidate();
    return differences(former, this.labels);
  }

  paintScreen(canvas: CanvasRenderingContext2D): void {
    paintLabels(canvas, this.labels, this.theme, this.source.maker.plainFont, this.graph.camera.state.scale);
  }

  targetAt(screen: Point): Target | undefined {
    // A label that only the hover brought up must not hold it, or its neighbours could not be reached.
    const hit = this.labels.find(
      ({ label, rect, state }) =>
        containsPoint(rect, screen) &&
        (state !== 'hovered' || this.wanted.staysWithoutHover(label) || this.choice.has(label)),
    );
    return hit && { kind: hit.label.kind, id: hit.label.id };
  }

  private follow(change: Change): void {
    const { choice } = this;
    const squareSize = this.blocks.follow(change);
    choice.invalidate(squareSize);
    if (squareSize) this.wanted.invalidate();
    const renames = change.blocks.some(
      ({ id, before, after }) =>
        (before?.name !== after?.name || before?.meta !== after?.meta || before?.group !== after?.group) &&
        choice.has({ kind: 'block', id }),
    );
    if (renames) choice.invalidate();
  }

  private stateOf({ kind, id }: Label): StyledLabel['state'] {
    const { selection, highlight } = this.graph;
    const { hovered } = this.wanted;
    if (selection[`${kind}s`].ids.has(id)) return 'selected';
    if (hovered?.kind === kind && hovered.id === id) return 'hovered';
    return kind === 'block' && highlight.lit?.blocks.has(id) === false ? 'dimmed' : 'plain';
  }
}

/** The parts of the screen where two frames' labels differ. */
function differences(before: readonly StyledLabel[], after: readonly StyledLabel[]): Rect[] {
  const looksSame = (a: StyledLabel, b: StyledLabel) =>
    a.label.text === b.label.text &&
    a.label.count === b.label.count &&
    a.label.font === b.label.font &&
    a.colour === b.colour &&
    a.state === b.state &&
    a.origin?.y === b.origin?.y &&
    sameRect(a.rect, b.rect);
  const missing = (labels: readonly StyledLabel[], others: readonly StyledLabel[]) => {
    const byId = new Map(others.map((other) => [other.label.id, other]));
    return labels.filter((one) => {
      const other = byId.get(one.label.id);
      return !other || !looksSame(one, other);
    });
  };
  return [...missing(before, after), ...missing(after, before)].map(({ rect, origin }) =>
    origin ? union(rect, squareAround(origin, 3)) : rect,
  );
}
