import { checkLimit } from '../limits';
import type { Diagram, DiagramNode } from './diagram';
import type { Scanner } from './scanner';

interface Open {
  readonly id: string | undefined;
  readonly group: Omit<DiagramNode, 'id'>;
  readonly mentioned: string[];
}

/** The subgraphs of a diagram. A node belongs to the first one to end that mentions it. */
export class Subgraphs {
  private readonly open: Open[] = [];
  private ended = 0;

  constructor(
    private readonly scanner: Scanner,
    private readonly diagram: Diagram,
  ) {}

  /** The innermost one that has not ended. */
  get current(): DiagramNode | undefined {
    return this.open.at(-1)?.group as DiagramNode | undefined;
  }

  mention(id: string): void {
    this.open.at(-1)?.mentioned.push(id);
  }

  /** Reads `subgraph …` or `end`, and returns whether either was there. */
  read(): boolean {
    const { scanner, diagram } = this;
    if (this.open.length && scanner.take(/end(?=[\s;]|%%|$)/y)) return (this.end(), true);
    if (!scanner.take(/subgraph(?=[\s;"]|$)[ \t]*/y)) return false;
    const name = (scanner.take(/"[^"]*"|(?:#\w+;|[^[;\n])*/y)?.[0] ?? '').trim();
    const title = scanner.take(/[ \t]*\[([ \t]*"[^"]*"[ \t]*|[^\]]*)\]/y)?.[1];
    const bare = name.replace(/^"|"$/g, '');
    // A title with a space in it is no id.
    const id = title === undefined && /\s|^$/.test(bare) ? undefined : bare;
    this.open.push({ id, group: { label: diagram.text(title ?? name) }, mentioned: [] });
    checkLimit('nesting', this.open.length);
    scanner.take(/:::[\w-]+/y);
    return true;
  }

  /** Throws if one has not ended. */
  finish(): void {
    if (this.open.length) this.scanner.fail('the end of a subgraph');
  }

  private end(): void {
    const { id = `subGraph${this.ended}`, group, mentioned } = this.open.pop() as Open;
    const { diagram } = this;
    this.ended++;
    Object.assign(diagram.node(id), group, { isGroup: true });
    for (const member of mentioned) if (member !== id) diagram.node(member).parent ??= id;
    this.mention(id);
  }
}
