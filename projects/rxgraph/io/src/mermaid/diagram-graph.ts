import type { BlockStyle, Size } from 'rxgraph';
import { NEUTRAL } from '../parsed-graph/colours';
import { endsWith } from '../parsed-graph/markers';
import type { ParsedEdge, ParsedGraph, ParsedNode } from '../parsed-graph/parsed-graph';
import { sizeAround } from '../parsed-graph/shape-size';
import { textSize } from '../parsed-graph/text-size';
import { omitUndefined, unlessEmpty } from '../text/fields';
import { blockStyleFrom, type Css, KNOWN_PROPERTIES, lineStyleFrom } from './css-style';
import { type Diagram, type DiagramEdge, type DiagramNode, merged } from './diagram';
import { rowCells } from './row-cells';

const LEAST: Size = { width: 56, height: 44 };
const NO_CSS: Css = new Map();

/** A diagram's nodes and edges with their classes and styles worked in. */
export function graphOf(diagram: Diagram): ParsedGraph {
  const cssOf = (id: string | undefined, base: Css | undefined, own: Css | undefined) => {
    const classes = diagram.classesOf(id);
    if (!base && !own && !classes.length) return NO_CSS;
    const css = merged(
      base,
      ...[...new Set(classes)].slice(0, 100).map((name) => diagram.classDefs.get(name)),
      own,
    );
    for (const property of css.keys())
      if (!KNOWN_PROPERTIES.has(property)) diagram.leftOut.add(`the style ${property}`);
    return css;
  };
  dropCycles(diagram);
  const nodeCss = diagram.classDefs.get('default');
  return {
    nodes: Array.from(diagram.nodes.values(), (node) =>
      nodeOf(
        node,
        blockStyleFrom(cssOf(node.id, node.isGroup ? undefined : nodeCss, node.css)),
        diagram.classesOf(node.id),
      ),
    ),
    edges: diagram.edges.map((edge) => edgeOf(edge, cssOf(edge.id, diagram.edgeCss, edge.css))),
    meta: diagram.meta,
  };
}

/** Two groups that mention each other would each be inside the other. */
function dropCycles({ nodes, leftOut }: Diagram): void {
  const walkOf = new Map<DiagramNode, DiagramNode>();
  for (const start of nodes.values()) {
    for (let node: DiagramNode | undefined = start; node && !walkOf.has(node);) {
      walkOf.set(node, start);
      const parent: DiagramNode | undefined = node.parent === undefined ? undefined : nodes.get(node.parent);
      if (parent && walkOf.get(parent) === start) {
        node.parent = undefined;
        leftOut.add('the nesting of groups that are inside each other');
      }
      node = parent;
    }
  }
}

function nodeOf(
  node: DiagramNode,
  { fill, stroke, text, ...look }: BlockStyle,
  classes: readonly string[],
): ParsedNode {
  const { id, label = id, parent, isGroup, shape = {}, rows } = node;
  const meta = classes.length ? { ...node.meta, classes } : node.meta;
  if (isGroup) return { id, name: label || undefined, parent, isGroup, fill, stroke, style: look, meta };
  const table = rows && rowCells(rows, look);
  const fits = (size: Size) => ({ ...size, width: size.width + 8 });
  return {
    id,
    name: shape.size ? '' : label,
    parent,
    fittedSize:
      table?.size ??
      shape.size ??
      sizeAround(fits(textSize(label, look)), shape.shape ?? 'rectangle', LEAST, !!shape.isRegular),
    fill: fill ?? (shape.isSolid ? NEUTRAL : undefined),
    stroke,
    text,
    style: unlessEmpty(
      omitUndefined({ shape: shape.shape, radius: shape.radius, ...look, cells: table?.cells }),
    ),
    meta: shape.size && node.label ? { ...meta, label } : meta,
  };
}

function edgeOf(
  { id, source, target, label, sourceLabel, targetLabel, markers, style }: DiagramEdge,
  css: Css,
): ParsedEdge {
  const { arrow, stroke, width, ...look } = {
    ...endsWith(...markers),
    ...style,
    ...(css.size && lineStyleFrom(css)),
  };
  return {
    id,
    source,
    target,
    label,
    sourceLabel,
    targetLabel,
    arrow,
    stroke,
    width,
    style: unlessEmpty(omitUndefined(look)),
  };
}
