import type { BuiltInMarker } from 'rxgraph';
import { checkLimit } from '../limits';
import { type Diagram, type DiagramNode, listOf } from './diagram';
import { withGenerics } from './label-text';
import type { Scanner } from './scanner';

const NAME = /`([^`]+)`|(?:[\p{L}\p{N}\p{M}_]|[-.](?![-.]))+/uy;
const RELATION =
  /[ \t]*(?:"([^"]*)"[ \t]*)?(<\||\|>|[<>*o]|\(\))?(--|\.\.)(<\||\|>|[<>*]|o\b|\(\))?[ \t]*(?:"([^"]*)"[ \t]*)?/y;
const TEXT = /[ \t]*:(?!::)((?:#\w+;|[^;\n])*)/y;
const MARKERS: Readonly<Record<string, BuiltInMarker>> = {
  '<|': 'hollow-arrow',
  '|>': 'hollow-arrow',
  '<': 'open-arrow',
  '>': 'open-arrow',
  '*': 'diamond',
  o: 'hollow-diamond',
  '()': 'hollow-circle',
};

interface Members {
  generic?: string;
  readonly annotations: string[];
  readonly attributes: string[];
  readonly methods: string[];
}

/** Reads a class diagram, from after its first word. */
export function readClassDiagram(scanner: Scanner, diagram: Diagram): void {
  const classes = new Map<DiagramNode, Members>();
  const namespaces: DiagramNode[] = [];
  const readName = () => {
    const [whole, quoted = whole] = scanner.expect(NAME, 'the name of a class');
    return quoted;
  };
  const readLabel = (node: DiagramNode) => {
    const label = scanner.take(/[ \t]*\["([^"]*)"\]/y)?.[1];
    if (label !== undefined) node.label = diagram.text(label);
  };
  const readClass = () => {
    const node = diagram.node(readName());
    const members = classes.get(node) ?? { annotations: [], attributes: [], methods: [] };
    classes.set(node, members);
    members.generic = scanner.take(/~(?:[^~\n]+~+)+?(?![\p{L}\p{N}_,~])/uy)?.[0] ?? members.generic;
    return { node, members };
  };
  const addMember = (members: Members, source: string) => {
    const text = source.trim();
    const annotation = /^<<(.*)>>$/.exec(text)?.[1];
    if (annotation !== undefined) members.annotations.push(annotation);
    else if (text && !text.startsWith('%%'))
      members[text.indexOf(')') > 0 ? 'methods' : 'attributes'].push(memberText(diagram.text(text)));
  };
  const readDeclaration = () => {
    const { node, members } = readClass();
    node.parent = namespaces.at(-1)?.id ?? node.parent;
    readLabel(node);
    const name = scanner.take(/[ \t]*:::([\w-]+)/y)?.[1];
    if (name) diagram.addClasses([node.id], [name]);
    addMember(members, scanner.take(/[ \t]*<<[^>\n]*>>/y)?.[0] ?? '');
    if (!scanner.take(/[ \t]*\{/y)) return scanner.endStatement();
    for (const line of scanner.takeUpTo(/\}/g, 'members and then a closing }').text.split('\n'))
      addMember(members, line);
  };
  const readRelationOrMember = () => {
    const source = readClass();
    const relation = scanner.take(RELATION);
    const target = relation && readClass();
    const text = scanner.take(TEXT)?.[1] ?? '';
    scanner.endStatement();
    if (!relation || !target) return addMember(source.members, text);
    const [, sourceLabel, tail, line, head, targetLabel] = relation;
    diagram.addEdge({
      source: source.node.id,
      target: target.node.id,
      markers: [MARKERS[tail] ?? 'none', MARKERS[head] ?? 'none'],
      label: diagram.text(text) || undefined,
      sourceLabel: sourceLabel && diagram.text(sourceLabel),
      targetLabel: targetLabel && diagram.text(targetLabel),
      style: line === '..' ? { dash: 'dashed' } : undefined,
    });
  };

  while (scanner.nextStatement()) {
    const namespace = namespaces.at(-1);
    if (diagram.readCommon(scanner, namespace)) continue;
    let match: RegExpExecArray | undefined;
    if (namespace && scanner.take(/\}/y)) namespaces.pop();
    else if (scanner.take(/class[ \t]+/y)) readDeclaration();
    else if (scanner.take(/namespace[ \t]+/y)) {
      // `a.b` is `b` inside `a`.
      let group = namespace;
      for (const part of readName().split('.', 400)) {
        const inner = diagram.node(group ? `${group.id}.${part}` : part);
        group = Object.assign(inner, { isGroup: true, label: inner.label ?? part, parent: group?.id });
      }
      readLabel(group as DiagramNode);
      scanner.expect(/\s*\{/y, 'an opening {');
      checkLimit('nesting', namespaces.push(group as DiagramNode));
    } else if ((match = scanner.take(/<<([^>\n]*)>>[ \t]*/y))) readClass().members.annotations.push(match[1]);
    else if ((match = scanner.take(/cssClass[ \t]+"([^"]*)"[ \t]+([\w-]+)/y)))
      diagram.addClasses(listOf(match[1]), [match[2]]);
    else if ((match = scanner.take(/(?:click|link|callback)[ \t]+([\w.-]+)[ \t]+(?=href|call|")/y)))
      diagram.readClick(match[1], scanner);
    else if (scanner.take(/note[ \t]+(?=for\b|")/y)) {
      const about = scanner.take(/for[ \t]+/y) && readClass().node.id;
      diagram.addNote(scanner.expect(/[ \t]*"([^"]*)"/y, 'text in quotes')[1], about, namespace?.id);
    } else readRelationOrMember();
  }
  if (namespaces.length) scanner.fail('the closing } of a namespace');

  for (const [node, { generic = '', annotations, attributes, methods }] of classes) {
    node.label = (node.label ?? node.id) + withGenerics(`_${generic}`).slice(1);
    const heading = [...annotations.map((annotation) => `«${annotation}»`), node.label].join('\n');
    node.rows = [
      { texts: [heading], isHeading: true },
      ...[attributes, methods].map((lines) => ({ texts: [lines.join('\n')] })),
    ];
  }
}

/** As UML writes it: a method's return type after a colon, and with no mark for static or abstract. */
function memberText(source: string): string {
  const text = withGenerics(source.replace(/\)[$*]/, ')').replace(/[$*]$/, ''));
  const end = text.lastIndexOf(')') + 1;
  const returns = end > 1 && text.slice(end).replace(':', '').trim();
  return returns ? `${text.slice(0, end)} : ${returns}` : text;
}
