import { checkLimit } from '../limits';
import type { Diagram, DiagramNode } from './diagram';
import type { Scanner } from './scanner';
import { CHOICE, FORK, START, STOP } from './shapes';

const ID = /\[\*\]|(?:[^\s:;{}-]|-(?=\w))+/y;
/** The text after a colon. An entity such as `#59;` does not end it. */
const DESCRIPTION = /[ \t]*:((?:#\w+;|[^;\n])*)/y;

/** A composite state, and the part of it that is being read. */
interface Scope {
  readonly state: DiagramNode;
  /** The state itself, or one of its concurrent regions. */
  region: DiagramNode;
  members: DiagramNode[];
  regions: number;
}

/** Reads a state diagram, from after its first word. */
export function readStateDiagram(scanner: Scanner, diagram: Diagram): void {
  const scopes: Scope[] = [];
  const described = new Set<DiagramNode>();
  const describe = (node: DiagramNode, source: string) => {
    const text = diagram.text(source);
    node.label = described.has(node) ? `${node.label}\n${text}` : text;
    described.add(node);
  };
  const stateOf = (id: string) => {
    const [node, scope] = [diagram.node(id), scopes.at(-1)];
    if (scope && node !== scope.state) node.parent = scope.region.id;
    scope?.members.push(node);
    return node;
  };
  const readState = (role: 'start' | 'end', wanted: string) => {
    const [id] = scanner.expect(ID, wanted);
    const node = stateOf(id === '[*]' ? `${scopes.at(-1)?.region.id ?? 'root'}_${role}` : id);
    if (id === '[*]') node.shape = role === 'start' ? START : STOP;
    const name = scanner.take(/[ \t]*:::([\w-]*\w)/y)?.[1];
    if (name) diagram.addClasses([node.id], [name]);
    return node;
  };
  const readDeclaration = () => {
    const label = scanner.take(/"([^"]*)"[ \t]*as[ \t]+/iy)?.[1];
    const node = readState('start', 'the id of a state');
    if (label !== undefined) describe(node, label);
    const kind = scanner.take(/[ \t]*(?:<<|\[\[)(fork|join|choice)(?:>>|\]\])/iy)?.[1].toLowerCase();
    if (kind) node.shape = kind === 'choice' ? CHOICE : FORK;
    const text = scanner.take(DESCRIPTION)?.[1];
    if (text) describe(node, text);
    if (!scanner.take(/\s*\{/y)) return scanner.endStatement();
    node.isGroup = true;
    checkLimit('nesting', scopes.push({ state: node, region: node, members: [], regions: 0 }));
  };

  while (scanner.nextStatement()) {
    const scope = scopes.at(-1);
    if (diagram.readCommon(scanner, scope?.state) || diagram.readClassStatement(scanner)) continue;
    if (scanner.take(/#.*|hide empty description\b|scale[ \t]+\d+[ \t]+width\b/iy)) continue;
    let match: RegExpExecArray | undefined;
    if (scope && scanner.take(/\}/y)) scopes.pop();
    else if (scope && scanner.take(/--(?!>)/y)) startRegion(scope, diagram);
    else if (scanner.take(/state[ \t]+(?!-->|:)/iy)) readDeclaration();
    else if ((match = scanner.take(/click[ \t]+(\S+)[ \t]+(?=href|")/iy)))
      diagram.readClick(match[1], scanner);
    else if ((match = scanner.take(/note[ \t]+"([^"]*)".*/iy)))
      diagram.addNote(match[1], undefined, scope?.region.id);
    else if (scanner.take(/note[ \t]+(?:left|right) of[ \t]+/iy)) {
      const { id, parent } = diagram.node(scanner.expect(ID, 'the id of a state')[0]);
      const text =
        scanner.take(DESCRIPTION)?.[1] ??
        scanner.takeUpTo(/\n[ \t]*end note\b/gi, 'text and then "end note"').text;
      diagram.addNote(text, id, parent);
    } else {
      const source = readState('start', 'a state');
      const target = scanner.take(/[ \t]*-->[ \t]*/y) && readState('end', 'the state that it leads to');
      const text = scanner.take(DESCRIPTION)?.[1];
      const label = text === undefined ? undefined : diagram.text(text) || undefined;
      if (target)
        diagram.addEdge({ source: source.id, target: target.id, markers: ['none', 'arrow'], label });
      else if (text) describe(source, text);
      // States with no transition may share a line.
      if (target) scanner.endStatement();
    }
  }
  if (scopes.length) scanner.fail('the closing } of a state');
  const isAcross = diagram.direction === 'left' || diagram.direction === 'right';
  for (const node of isAcross ? diagram.nodes.values() : [])
    if (node.shape === FORK) node.shape = { ...FORK, size: { width: 10, height: 80 } };
}

/** At a `--`: what came before is one concurrent region, and what follows is the next. */
function startRegion(scope: Scope, diagram: Diagram): void {
  const { state } = scope;
  const newRegion = () =>
    Object.assign(diagram.node(`${state.id}_region${++scope.regions}`), {
      label: '',
      isGroup: true,
      parent: state.id,
    });
  if (scope.region === state) {
    const first = newRegion();
    for (const member of scope.members) if (member.parent === state.id) member.parent = first.id;
  }
  scope.region = newRegion();
}
