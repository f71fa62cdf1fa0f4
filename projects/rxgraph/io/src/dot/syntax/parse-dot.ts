import { type Attributes, type DotEnd, DotModel, type DotScope, NO_ATTRIBUTES } from '../dot-model';
import { type DotId, DotLexer } from './dot-lexer';
import type { DotHeader } from './list-graphs';

/** What stands on one side of an edge operator: nodes, or a subgraph. */
type Operand = DotEnd[] | DotScope;

const TRUE: DotId = { text: 'true' };

/** Parses one graph of a file. Each statement goes into the model as it is read, so no syntax tree is held. */
export function parseDot(source: string, header: DotHeader): DotModel {
  const model = new DotModel(header);
  new DotParser(new DotLexer(source, header.start), model).body(model.root);
  return model;
}

class DotParser {
  constructor(
    private readonly lexer: DotLexer,
    private readonly model: DotModel,
  ) {}

  body(scope: DotScope): void {
    const { lexer } = this;
    lexer.expect('{');
    while (!lexer.accept('}')) {
      this.statement(scope);
      if (!lexer.accept(';')) lexer.accept(',');
    }
  }

  private statement(scope: DotScope): void {
    const { lexer, model } = this;
    const { token } = lexer;
    if (token === ';') return;
    if (token === 'graph' || token === 'node' || token === 'edge') {
      lexer.next();
      if (lexer.token !== '[') lexer.failUnexpected();
      return model.setDefaults(scope, token, this.attributes());
    }
    const id = token === 'id' ? lexer.readId().text : undefined;
    if (id !== undefined && lexer.accept('='))
      return model.setDefaults(scope, 'graph', new Map([[id, lexer.readId()]]));

    const chain = [id === undefined ? this.operand(scope) : this.nodes(id, scope)];
    while (lexer.accept('->')) chain.push(this.operand(scope));
    const attributes = this.attributes();
    if (chain.length === 1 && attributes.size)
      for (const { node } of this.endsOf(chain[0])) model.setAttributes(node, attributes);
    for (let i = 1; i < chain.length; i++)
      model.connect(this.endsOf(chain[i - 1]), this.endsOf(chain[i]), attributes, scope);
  }

  private operand(scope: DotScope): Operand {
    const { lexer, model } = this;
    if (lexer.token === 'id') return this.nodes(lexer.readId().text, scope);
    const id = lexer.accept('subgraph') && this.isAtId() ? lexer.readId().text : undefined;
    const subgraph = model.openSubgraph(id, scope);
    // A name alone refers to a subgraph that came before.
    if (id === undefined || lexer.token === '{') this.body(subgraph);
    model.closeSubgraph(subgraph);
    return subgraph;
  }

  /** A node, and those that follow it after commas. */
  private nodes(firstId: string, scope: DotScope): DotEnd[] {
    const { lexer } = this;
    const ends = [this.end(firstId, scope)];
    while (lexer.accept(',') && this.isAtId()) ends.push(this.end(lexer.readId().text, scope));
    return ends;
  }

  private end(id: string, scope: DotScope): DotEnd {
    const { lexer } = this;
    let port = lexer.accept(':') ? lexer.readId().text : undefined;
    if (port !== undefined && lexer.accept(':')) port += `:${lexer.readId().text}`;
    return { node: this.model.nodeIn(id, scope), port };
  }

  private attributes(): Attributes {
    const { lexer } = this;
    if (lexer.token !== '[') return NO_ATTRIBUTES;
    const attributes = new Map<string, DotId>();
    while (lexer.accept('[')) {
      while (!lexer.accept(']')) {
        attributes.set(lexer.readId().text, lexer.accept('=') ? lexer.readId() : TRUE);
        if (!lexer.accept(',')) lexer.accept(';');
      }
    }
    return attributes;
  }

  private endsOf(operand: Operand): readonly DotEnd[] {
    return Array.isArray(operand) ? operand : this.model.endsIn(operand);
  }

  private isAtId(): boolean {
    return this.lexer.token === 'id';
  }
}
