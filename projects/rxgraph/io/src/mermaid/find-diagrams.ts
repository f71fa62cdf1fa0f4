/** The text of one diagram. */
export interface DiagramText {
  /** With its front matter, directives and comments blanked, so that lines keep their numbers. */
  readonly body: string;
  /** How many lines of the file come before it. */
  readonly linesBefore: number;
  /** From its front matter, or else the Markdown heading above it. */
  readonly title: string | undefined;
}

/** The words that start a diagram which is no graph, or is not read. */
const OTHER_TYPES =
  'sequenceDiagram|gantt|pie|journey|gitGraph|mindmap|timeline|quadrantChart|requirementDiagram|C4(?:Context|Container|Component|Dynamic|Deployment)|zenuml|kanban|info|(?:sankey|xychart|block|packet|architecture|treemap)(?:-beta)?|[a-z]+-beta';
/** A table's header may start with such a word too, so what follows it must be as in Mermaid. */
const START = new RegExp(
  String.raw`^\s*(?:(?:graph|flowchart(?:-elk)?)[ \t]*(?:(?:T[BD]|BT|BR|LR|RL|[<>^v])[ \t]*)?(?:;|\r?\n(?!\s*[{[])|%%|$)|(?:graph|flowchart)[ \t]+(?:T[BD]|BT|LR|RL)[ \t]+[^\s{]|(?:state|class)Diagram\b|erDiagram\b|(?:${OTHER_TYPES})(?:[ \t]*(?:\r?\n|$)|[ \t]+(?:title|showData|horizontal|LR:|TB:)|:[ \t]*\r?\n))`,
);
const FRONT_MATTER = /^\s*---[ \t]*\r?\n([^]*?)\n[ \t]{0,40}---[ \t]*(?=\r?\n|$)/;
const FENCE = /^[ \t>*-]{0,40}(?:```|~~~|:::)[`~:]{0,20}[ \t]{0,9}\{?\.?mermaid\b/im;
/** No header is farther into a diagram than this. */
const MAX_HEAD = 20_000;

const withLineFeeds = (text: string) => text.replace(/\r\n?/g, '\n');
const blanked = (text: string) => text.replace(/[^\n]+/g, '');

/** A directive, `%%{ … }%%`, may span lines. */
function withoutDirectives(text: string): string {
  return text
    .split('%%{')
    .map((part, i) => {
      const end = i ? part.indexOf('}%%') : -1;
      return end >= 0 ? blanked(part.slice(0, end)) + part.slice(end + 3) : i ? `%%{${part}` : part;
    })
    .join('');
}

function diagramOf(text: string, linesBefore: number, heading?: string): DiagramText {
  const [frontMatter = '', settings = ''] =
    (text.trimStart().startsWith('---') && FRONT_MATTER.exec(text)) || [];
  const title = /^[ \t]*title:[ \t]*(.+)/m.exec(settings)?.[1].trim();
  const rest = withoutDirectives(text.slice(frontMatter.length)).replace(/^[ \t]*%%.*/gm, '');
  return {
    body: blanked(frontMatter) + rest,
    linesBefore,
    title: title?.replace(/^(["'])(.*)\1$/, '$2') ?? heading,
  };
}

/** The diagrams in Markdown's fences, or between Azure DevOps's triple colons. */
function fencedIn(text: string): DiagramText[] {
  const diagrams: DiagramText[] = [];
  let open: { mark: string; isMermaid: boolean; start: number; quoted: boolean } | undefined;
  let heading: string | undefined;
  const lines = text.split('\n');
  const close = (end: number) => {
    const inner = lines
      .slice(open?.start, end)
      .map((line) => (open?.quoted ? line.replace(/^[ \t>]+/, '') : line));
    if (open?.isMermaid) diagrams.push(diagramOf(inner.join('\n'), open.start, heading));
    open = undefined;
  };
  lines.forEach((line, i) => {
    const [, before = '', mark = '', info = ''] =
      /^([ \t>]*(?:[-*] +)?)(`{3,}|~{3,}|:{3,})(.*)/.exec(line) ?? [];
    const isMermaid = /^\s*\{?\.?mermaid\b/i.test(info);
    if (open) {
      if (mark.startsWith(open.mark) && !info.trim()) close(i);
    } else if (mark && (mark[0] !== ':' || isMermaid)) {
      open = { mark, isMermaid, start: i + 1, quoted: before.includes('>') };
    } else if (/^#{1,6} /.test(line)) {
      heading = line.replace(/^#+/, '').trim();
    }
  });
  if (open) close(lines.length);
  return diagrams;
}

/** Whether text is a Mermaid diagram, or Markdown that holds one. A cell of a table or of XML may hold one too, which does not count. */
export function isMermaid(text: string, fileName: string): boolean {
  const head = withLineFeeds(text.slice(0, MAX_HEAD));
  const start = diagramOf(head, 0).body.trimStart();
  if (/\.[ct]sv$/i.test(fileName) || /^\s*<(\?xml|mxfile|svg|graphml|gexf)/.test(head)) return false;
  return (
    START.test(start) || FENCE.test(text) || (/\.(mmd|mermaid)$/i.test(fileName) && !/^[[{<]/.test(start))
  );
}

/** The diagrams in a file: those that it fences, or else the whole of it. */
export function diagramsIn(file: string): DiagramText[] {
  const text = withLineFeeds(file);
  const fenced = fencedIn(text);
  return fenced.length ? fenced : [diagramOf(text, 0)];
}
