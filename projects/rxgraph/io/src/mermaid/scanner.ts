import { GraphError } from 'rxgraph';
import type { DiagramText } from './find-diagrams';

/** Reads through a diagram's text. Every pattern that it is given must be sticky, so that none searches ahead. */
export class Scanner {
  at = 0;

  private readonly text: string;

  constructor(private readonly diagram: DiagramText) {
    this.text = diagram.body;
  }

  /** Passes what the pattern matches here, if anything. */
  take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text) ?? undefined;
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  /** @param wanted What should be here, in words, for the error. */
  expect(pattern: RegExp, wanted: string): RegExpExecArray {
    return this.take(pattern) ?? this.fail(wanted);
  }

  /** Passes the next match of a global pattern, and returns it with the text before it. */
  takeUpTo(closer: RegExp, wanted: string): { text: string; closer: string } {
    closer.lastIndex = this.at;
    const match = closer.exec(this.text) ?? this.fail(wanted);
    const text = this.text.slice(this.at, match.index);
    this.at = closer.lastIndex;
    return { text, closer: match[0] };
  }

  /** Goes to the start of the next statement, and returns whether there is one. */
  nextStatement(): boolean {
    while (this.take(/[\s;]+|%%.*/y));
    return this.at < this.text.length;
  }

  /** Throws unless the statement ends here. */
  endStatement(): void {
    this.expect(/[^\S\n]*(?=[;\n}]|%%|$)/y, 'the end of the statement');
  }

  /** Passes the rest of the statement, and returns it. */
  rest(): string {
    return (this.take(/[^;\n]*/y)?.[0] ?? '').trim();
  }

  fail(wanted: string): never {
    this.take(/[ \t]+/y);
    const line = this.diagram.linesBefore + this.text.slice(0, this.at).split('\n').length;
    const [found] = this.text
      .slice(this.at, this.at + 24)
      .trim()
      .split(/\r?\n/);
    throw new GraphError(
      'unreadable-file',
      `its Mermaid on line ${line} has ${found ? JSON.stringify(found) : 'nothing'} where it needs ${wanted}. Mend that line.`,
    );
  }
}
