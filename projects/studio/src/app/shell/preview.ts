import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import {
  type ConnectionStyle,
  type DrawingItem,
  type Entities,
  GraphCore,
  type Kind,
  type PathItem,
  type RectItem,
} from 'rxgraph';

/** A small picture of a shape or a line. */
export interface Picture {
  readonly viewBox: string;
  readonly figures: readonly Figure[];
}

interface Figure {
  readonly item: PathItem | RectItem;
  readonly transform: string;
}

function figuresOf(items: readonly DrawingItem[], transform = ''): Figure[] {
  return items.flatMap((item) => {
    if (item.type === 'path' || item.type === 'rect') return { item, transform };
    if (item.type !== 'group') return [];
    return figuresOf(
      item.items,
      item.transform ? `${transform} matrix(${item.transform.join()})` : transform,
    );
  });
}

/** Has a tiny graph draw them, so that a preview cannot differ from what it stands for. */
function draw(entities: Entities, only: Kind): Figure[] {
  const graph = new GraphCore(entities);
  const items = graph.toDrawings().flatMap(({ kind, items }) => (kind === only ? items : []));
  graph.destroy();
  return figuresOf(items);
}

export function shapePicture(shape: string): Picture {
  const block = { id: 0, x: 0, y: 0, width: 44, height: 30, style: { shape } };
  const figures = draw({ blocks: [block] }, 'blocks').filter(({ item }) => item.stroke);
  return {
    viewBox: '-1 -2 46 34',
    figures: figures.map(({ item, ...rest }) => ({ ...rest, item: { ...item, fill: undefined } })),
  };
}

export function linePicture(style: ConnectionStyle): Picture {
  const blocks = [-10, 32].map((x, id) => ({ id, x, y: -5, width: 10, height: 10 }));
  const connection = {
    sourceBlockId: 0,
    targetBlockId: 1,
    kind: 'straight',
    style: { arrow: 'none', ...style },
  } as const;
  return { viewBox: '-1 -8 34 16', figures: draw({ blocks, connections: [connection] }, 'connections') };
}

/** Shows a picture in the colour of the text, with lines as thick as an icon's. */
@Component({
  selector: 'studio-preview',
  template: `
    <svg aria-hidden="true" [attr.viewBox]="picture().viewBox">
      @for (figure of picture().figures; track $index) {
        @let item = figure.item;
        <g
          [attr.transform]="figure.transform || null"
          [attr.fill]="item.fill ? 'currentColor' : 'none'"
          [attr.stroke]="item.stroke ? 'currentColor' : 'none'"
          [attr.stroke-dasharray]="item.dash"
        >
          @if (item.type === 'path') {
            <path [attr.d]="item.path" />
          } @else {
            <rect [attr.width]="item.width" [attr.height]="item.height" [attr.rx]="item.radius" />
          }
        </g>
      }
      @if (!picture().figures.length) {
        <text x="22" y="25">Aa</text>
      }
    </svg>
  `,
  styles: `
    :host {
      display: inline-flex;
      flex: none;
    }
    svg {
      height: 16px;
      overflow: visible;
      stroke-width: 1.25;
      stroke-linejoin: round;
    }
    path,
    rect {
      vector-effect: non-scaling-stroke;
    }
    text {
      fill: currentColor;
      font-size: 27px;
      text-anchor: middle;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Preview {
  readonly picture = input.required<Picture>();
}
