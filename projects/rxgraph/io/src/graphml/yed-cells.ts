import type { XmlElement } from '@rgrove/parse-xml';
import type { Cell } from 'rxgraph';
import { unlessBlack } from '../parsed-graph/colours';
import { LINE_HEIGHT } from '../parsed-graph/text-size';
import { omitUndefined } from '../text/fields';
import { childOf, childrenOf } from './xml';
import { CONFIGURATION_PREFIX, ENTITY } from './yed-names';
import { fontOfLabel, textOfLabels } from './yed-parts';

type Compartment = Omit<Cell, 'x' | 'y' | 'width' | 'height'>;

const YED_FONT_SIZE = 12;
const PADDING = 8;

function compartmentsOf(realizer: XmlElement): Compartment[] | undefined {
  const [title, ...others] = childrenOf(realizer, 'NodeLabel');
  const partOf = (label: XmlElement | undefined): Compartment => ({
    ...fontOfLabel(label),
    fill: label?.attributes['backgroundColor'],
    text: unlessBlack(label?.attributes['textColor']),
  });
  const list = { align: 'left', verticalAlign: 'top' } as const;
  if (realizer.attributes['configuration'] === CONFIGURATION_PREFIX + ENTITY)
    return [
      { ...partOf(title), label: textOfLabels(title) },
      { ...partOf(others[0]), ...list, label: textOfLabels(...others) },
    ];
  const uml = childOf(realizer, 'UML');
  if (!uml) return undefined;
  const { stereotype, omitDetails } = uml.attributes;
  const heading = [stereotype && `«${stereotype}»`, textOfLabels(title)].filter(Boolean).join('\n');
  const details = omitDetails === 'true' ? [] : ['AttributeLabel', 'MethodLabel'];
  return [
    { ...partOf(title), label: heading },
    ...details.map((name) => ({ ...list, fontSize: YED_FONT_SIZE, label: textOfLabels(childOf(uml, name)) })),
  ];
}

/** The compartments of an entity or a UML class, stacked; `undefined` for any other node. The last takes the spare room. */
export function yedCells(realizer: XmlElement, blockHeight = 0): Cell[] | undefined {
  const compartments = compartmentsOf(realizer);
  if (!compartments) return undefined;
  const heights = compartments.map(
    ({ label, fontSize = YED_FONT_SIZE }) =>
      (label ? label.split('\n').length * fontSize * LINE_HEIGHT : 0) + PADDING,
  );
  const total = Math.max(
    heights.reduce((sum, height) => sum + height),
    blockHeight,
  );
  let y = 0;
  return compartments.map((compartment, i) => {
    const height = i === heights.length - 1 ? 1 - y : heights[i] / total;
    const cell = { x: 0, y, width: 1, height, ...compartment };
    y += height;
    return omitUndefined({
      ...cell,
      fontSize: cell.fontSize ?? YED_FONT_SIZE,
      label: cell.label || undefined,
    });
  });
}
