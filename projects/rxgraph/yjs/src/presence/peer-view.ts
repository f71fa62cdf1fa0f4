import type { GraphCore, Id, Kind, Path, Point, Rect } from 'rxgraph';
import {
  containsPoint,
  inflate,
  intersects,
  pathDataOf,
  rectToScreen,
  roundedRectPath,
  textColourOn,
  unionAll,
} from 'rxgraph/toolkit';
import { SEND_INTERVAL_MS } from './own-activity';
import type { Presence } from './presence';

const SVG = 'http://www.w3.org/2000/svg';
const ARROW = 'M1 1v15l4.2-3.8 6.3-.2z';
/** Screen pixels between an entity and the ring round it, which leaves room for this person's own. */
const RING_OUTSET = 4;
/** The same, between two people's rings round one entity. */
const RING_GAP = 3;
const RING_RADIUS = 8;
/** Closer than this to the right or the bottom edge, a name goes on the other side of its pointer. */
const LABEL_ROOM = { x: 120, y: 40 };
const LABEL =
  'position: absolute; max-width: 160px; padding: 1px 6px; border-radius: 4px; overflow: hidden; font-size: 12px; font-weight: 500; ' +
  'line-height: 18px; white-space: nowrap; text-overflow: ellipsis';

/** One other person on screen: a pointer with their name, and lines round what they have selected or are making. */
export class PeerView {
  private readonly element: HTMLElement;
  private readonly rings: SVGElement;
  private readonly lines: SVGElement;
  private readonly sketch: SVGElement;
  private readonly cursor: HTMLElement;
  private readonly arrow: SVGElement;
  private readonly label: HTMLElement;

  constructor(parent: HTMLElement, id: number) {
    const page = parent.ownerDocument;
    const add = <T extends HTMLElement | SVGElement>(
      to: Element,
      child: T,
      style: string,
      attribute?: string,
    ) => {
      child.style.cssText = style;
      if (attribute) child.setAttribute(attribute, '');
      return to.appendChild(child);
    };
    const svg = (name: string) => page.createElementNS(SVG, name);
    this.element = add(parent, page.createElement('div'), 'position: absolute; inset: 0; overflow: hidden');
    this.element.setAttribute('data-rxg-peer', String(id));
    this.element.setAttribute('aria-hidden', 'true');
    const lines = add(
      this.element,
      svg('svg'),
      'display: block; width: 100%; height: 100%; fill: none; stroke: currentColor; stroke-width: 2',
    );
    // Wide and faint, so that the line's own label and markers show through.
    this.lines = add(lines, svg('path'), 'stroke-width: 8; stroke-opacity: 0.35', 'data-rxg-peer-lines');
    this.rings = add(lines, svg('path'), 'stroke-linejoin: round', 'data-rxg-peer-selection');
    this.sketch = add(lines, svg('path'), 'stroke-dasharray: 6 5', 'data-rxg-peer-draft');
    this.cursor = add(
      this.element,
      page.createElement('div'),
      'position: absolute; left: 0; top: 0; z-index: 1',
      'data-rxg-peer-cursor',
    );
    this.arrow = add(
      this.cursor,
      svg('svg'),
      'position: absolute; left: -1px; top: -1px; width: 14px; height: 18px; max-width: none',
    );
    add(this.arrow, svg('path'), 'fill: currentColor; stroke: white; stroke-linejoin: round').setAttribute(
      'd',
      ARROW,
    );
    this.label = add(this.cursor, page.createElement('div'), LABEL, 'data-rxg-peer-name');
    this.label.dir = 'auto';
  }

  /**
   * @param glides Whether the camera has stayed still, so that the pointer may ease from one report to the next.
   * @param earlier The people whose rings lie inside this one's, where they have selected the same thing.
   */
  update(graph: GraphCore, presence: Presence, glides: boolean, earlier: readonly Presence[]): void {
    const ringsInside = (kind: Kind, id: Id) =>
      earlier.filter(({ selection }) => selection?.[kind]?.includes(id)).length;
    const { camera } = graph;
    const { name, color, cursor, draft, outlines = [] } = presence;
    const onScreen = (rect: Rect) => inflate(rectToScreen(camera.state, rect), RING_OUTSET);
    const lineOf = (path: Path) =>
      pathDataOf({ ...path, points: path.points.map((point) => camera.toScreen(point)) });
    const { boxes, paths } = selectedBy(presence, graph);
    const rings = boxes.map(({ kind, id, rect }) =>
      inflate(onScreen(rect), RING_GAP * ringsInside(kind, id)),
    );
    this.element.style.color = color;
    this.rings.setAttribute('d', rings.map(rectData).join(''));
    this.lines.setAttribute('d', paths.map(lineOf).join(''));
    this.sketch.setAttribute(
      'd',
      outlines.map(onScreen).map(rectData).join('') + (draft ? lineOf(draft) : ''),
    );

    // With a keyboard or a finger there is no pointer, and the name stands on the selection.
    const corner = !cursor && unionAll(rings);
    const at: Point | false | undefined = cursor ? camera.toScreen(cursor) : corner;
    const isShown = !!at && containsPoint(inflate({ ...camera.state, x: 0, y: 0 }, 200), at);
    const wasShown = this.cursor.style.display !== 'none';
    Object.assign(this.cursor.style, {
      display: isShown ? '' : 'none',
      transition: glides && wasShown ? `transform ${SEND_INTERVAL_MS * 1.5}ms linear` : '',
      transform: isShown ? `translate(${at.x}px, ${at.y}px)` : '',
    });
    this.arrow.style.display = cursor ? '' : 'none';
    if (this.label.textContent !== name) this.label.textContent = name;
    const flipsX = !!cursor && isShown && at.x > camera.state.width - LABEL_ROOM.x;
    const flipsY = !cursor || (isShown && at.y > camera.state.height - LABEL_ROOM.y);
    Object.assign(this.label.style, {
      display: name ? '' : 'none',
      left: cursor && !flipsX ? '10px' : '-1px',
      top: flipsY ? '-22px' : '15px',
      translate: flipsX ? '-100%' : '',
      backgroundColor: color,
      color: textColourOn(color) ?? '',
    });
  }

  remove(): void {
    this.element.remove();
  }
}

function rectData({ x, y, width, height }: Rect): string {
  const [left, top, across, down] = [x, y, width, height].map(Math.round);
  return roundedRectPath({ x: left, y: top, width: across, height: down }, RING_RADIUS);
}

/** The boxes and lines of as much of a person's selection as is in view. */
function selectedBy(
  { selection = {} }: Presence,
  { geometry, camera }: GraphCore,
): { boxes: { kind: Kind; id: Id; rect: Rect }[]; paths: Path[] } {
  const inView = (kind: Kind) =>
    (selection[kind] ?? []).flatMap((id) => {
      // A group's name stands outside its frame.
      const rect = geometry[kind === 'groups' ? 'outerBoundsOf' : 'boundsOf'](kind, id);
      return rect && intersects(rectToScreen(camera.state, rect), { ...camera.state, x: 0, y: 0 })
        ? { kind, id, rect }
        : [];
    });
  return {
    boxes: [...inView('blocks'), ...inView('groups')],
    paths: inView('connections').flatMap(({ id }) => geometry.pathOf(id) ?? []),
  };
}
