import type { XmlElement } from '@rgrove/parse-xml';
import type { BuiltInShape } from 'rxgraph';
import { clamp, hexColour } from 'rxgraph/toolkit';
import { childOf } from '../graphml/xml';
import { sizeAroundText } from '../parsed-graph/fit-text';
import type { ParsedEdge, ParsedNode } from '../parsed-graph/parsed-graph';
import { numberOf, pointOf } from '../text/fields';

const SHAPES = new Map<unknown, BuiltInShape>([
  ['disc', 'ellipse'],
  ['square', 'rectangle'],
  ['triangle', 'triangle'],
  ['diamond', 'diamond'],
  ['image', 'rectangle'],
]);
const [FONT_SIZE, MIN_FONT_SIZE] = [12, 8];
const [MIN_SIDE, MAX_SIDE] = [16, 4000];
/** The share of names that have room at the usual font size. To fit all, one long name would enlarge every node. */
const FITTED_SHARE = 0.8;

export const vizValue = (element: XmlElement, name: string) => childOf(element, name)?.attributes['value'];

function colourOf(element: XmlElement): string | undefined {
  const { hex, r, g, b, a, alpha = a } = childOf(element, 'color')?.attributes ?? {};
  const rgb = hexColour(hex?.trim() ?? `rgb(${r}, ${g}, ${b})`);
  const opacity = clamp(numberOf(alpha) ?? 1, 0, 1);
  if (!rgb || opacity === 1) return rgb;
  return rgb.slice(0, 7) + hexColour(`rgba(0, 0, 0, ${opacity.toFixed(3)})`)?.slice(7);
}

/** A node's position, colour and shape. One that has a size is a disc unless it says otherwise. */
export function nodeViz(element: XmlElement): Partial<ParsedNode> {
  const point = pointOf(childOf(element, 'position')?.attributes);
  const shape = SHAPES.get(vizValue(element, 'shape') ?? (childOf(element, 'size') && 'disc'));
  return {
    // Gephi's y goes up.
    center: point && { x: point.x, y: 0 - point.y },
    fill: colourOf(element),
    style: shape && (shape === 'rectangle' ? { radius: 0 } : { shape }),
  };
}

export function edgeViz(element: XmlElement): Partial<ParsedEdge> {
  const [shape, thickness] = [vizValue(element, 'shape'), numberOf(vizValue(element, 'thickness'))];
  return {
    stroke: colourOf(element),
    width: thickness === undefined ? undefined : clamp(thickness, 0, 1000),
    dashed: shape === 'dashed' || shape === 'dotted' || undefined,
    style: shape === 'dotted' ? { dash: 'dotted' } : undefined,
  };
}

/**
 * Sizes the nodes that have a shape. `viz:size` is a radius with no unit, and a name has to fit inside its block, so
 * all radii are multiplied by one factor, and each font follows its node.
 */
export function applySizes(nodes: readonly ParsedNode[], radii: ReadonlyMap<ParsedNode, number>): void {
  const least = { width: MIN_SIDE, height: MIN_SIDE };
  const shaped = nodes.flatMap((node) => {
    if (!node.style) return [];
    const shape = (node.style.shape ?? 'rectangle') as BuiltInShape;
    const { width } = sizeAroundText(
      node.name ?? String(node.id),
      { fontSize: FONT_SIZE },
      shape,
      least,
      true,
    );
    return { node, needed: width, radius: radii.get(node) };
  });
  const factors = shaped
    .flatMap(({ needed, radius }) => (radius ? needed / radius : []))
    .sort((a, b) => a - b);
  const factor = Math.max(factors[Math.ceil((factors.length - 1) * FITTED_SHARE)] ?? 0, 2);
  for (const { node, needed, radius } of shaped) {
    const side = radius ? clamp(Math.round(radius * factor), MIN_SIDE, MAX_SIDE) : needed;
    const fontSize = Math.max(Math.floor(Math.min((FONT_SIZE * side) / needed, side / 5)), MIN_FONT_SIZE);
    node.fittedSize = { width: side, height: side };
    node.style = { ...node.style, fontSize };
  }
}
