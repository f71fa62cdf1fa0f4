import { checkLimit } from '../limits';
import { unlessBlack } from '../parsed-graph/colours';
import { readHtmlLabel, type TextLook } from './html-label';
import type { MxCell } from './mx-cells';
import { unlessNone } from './mx-style';

/** What a cell says, as plain text, with its font and colour. */
export interface Label extends TextLook {
  readonly label: string;
  readonly fontSize: number;
}

const [VERTEX_FONT_SIZE, EDGE_FONT_SIZE] = [12, 11];

/** Reads the labels of one page. */
export class Labels {
  /** Whether a label had an image in it. */
  hasImages = false;
  private expandedLength = 0;

  /** @param variables What placeholders such as `%page%` stand for. */
  constructor(private readonly variables: ReadonlyMap<string, string>) {}

  of(cell: MxCell): Label {
    return this.read(cell, this.valueOf(cell));
  }

  /** The parts of a label between its `<hr>` rules, which is how some UML classes are drawn. */
  compartmentsOf(cell: MxCell): Label[] | undefined {
    if (!cell.style.isOn('html') || !/<hr\b/i.test(cell.value)) return undefined;
    return this.valueOf(cell)
      .split(/<hr\b[^<>]*>/i, 20)
      .map((part) => this.read(cell, part));
  }

  private read({ style, kind }: MxCell, value: string): Label {
    const isHtml = style.isOn('html');
    const { label, look } = isHtml ? readHtmlLabel(value) : { label: value.trim(), look: undefined };
    this.hasImages ||= isHtml && /<img\b/i.test(value);
    return {
      label: style.isOn('noLabel') ? '' : label,
      ...style.font(kind === 'edge' ? EDGE_FONT_SIZE : VERTEX_FONT_SIZE),
      ...look,
      text: unlessBlack(look?.text ?? unlessNone(style.colour('fontColor'))),
    };
  }

  private valueOf(cell: MxCell): string {
    const { placeholders, placeholder } = cell.data;
    if (placeholders !== '1') return cell.value;
    if (placeholder) return this.lookUp(cell, placeholder) ?? '';
    return cell.value.replace(/%([^%{}"'=;\n]+)%/g, (all, name: string) => this.lookUp(cell, name) ?? all);
  }

  /** A placeholder stands for the data of the cell, or else of its nearest ancestor that has some of that name. */
  private lookUp(cell: MxCell, name: string): string | undefined {
    let value = name === 'id' ? cell.id : undefined;
    for (let owner: MxCell | undefined = cell; owner && value === undefined; owner = owner.parent)
      if (name !== 'label' && Object.hasOwn(owner.data, name)) value = owner.data[name];
    value ??= this.variables.get(name);
    checkLimit('expanded', (this.expandedLength += value?.length ?? 0));
    return value;
  }
}
