import type { BuiltInMarker, BuiltInShape } from 'rxgraph';
import { twoWay } from '../parsed-graph/two-way';

/** The values of `shape`, less the prefix `mxgraph.`. */
export const SHAPES = twoWay<BuiltInShape>({
  rectangle: `rectangle rect label text swimlane table tableRow partialRectangle ext card internalStorage umlFrame
    umlLifeline umlState module component transparent basic.rect flowchart.process flowchart.card
    flowchart.internal_storage bpmn.task bpmn.task2 dfd.dataStoreID er.entity`,
  pill: 'flowchart.terminator dfd.start',
  ellipse: `ellipse startState orEllipse sumEllipse lineEllipse tapeData umlEntity umlControl umlBoundary waypoint
    flowchart.start_1 flowchart.start_2 flowchart.on-page_reference flowchart.or flowchart.summing_function
    flowchart.sequential_data bpmn.event bpmn.shape`,
  'double-ellipse': 'doubleEllipse endState',
  diamond: 'rhombus sortShape flowchart.decision flowchart.sort bpmn.gateway2',
  pentagon: 'basic.pentagon',
  hexagon: 'hexagon flowchart.preparation bpmn.conversation bpmn.conversation2',
  octagon: 'basic.octagon2 basic.octagon loopLimit flowchart.loop_limit',
  triangle: 'triangle flowchart.extract_or_measurement basic.acute_triangle',
  'triangle-down': 'flowchart.merge_or_storage',
  trapezoid: 'trapezoid',
  'trapezoid-down': 'flowchart.manual_operation',
  parallelogram: 'parallelogram flowchart.data',
  'house-down': 'offPageConnector flowchart.off-page_reference',
  cylinder: `cylinder3 cylinder cylinder2 datastore dataStorage flowchart.database flowchart.direct_data
    flowchart.stored_data`,
  subroutine: 'process process2 flowchart.predefined_process',
  document:
    'document tape flowchart.document flowchart.document2 flowchart.multi-document flowchart.paper_tape',
  note: 'note note2 bpmn.data bpmn.data2',
  folder: 'folder',
  cube: 'cube',
  step: 'step',
  flag: 'infographic.ribbonSimple',
  delay: 'delay display flowchart.delay flowchart.display',
  'manual-input': 'manualInput flowchart.manual_input',
  cloud: 'cloud networks.cloud',
  star: 'basic.star',
});

/** Each shape with the one that it becomes upside down. */
export const FLIPPED: ReadonlyMap<string | undefined, BuiltInShape> = new Map(
  (
    [
      ['triangle', 'triangle-down'],
      ['trapezoid', 'trapezoid-down'],
      ['house', 'house-down'],
      ['parallelogram', 'parallelogram-left'],
    ] as const
  ).flatMap(([a, b]) => [[a, b] as const, [b, a] as const]),
);

/** The values of `startArrow` and `endArrow`, as they look when filled. */
export const ARROWS = twoWay<BuiltInMarker>({
  none: 'none',
  arrow: 'classic classicThin block blockThin async doubleBlock',
  'open-arrow': 'open openThin openAsync halfCircle',
  diamond: 'diamond diamondThin',
  circle: 'oval',
  'hollow-circle': 'circle circlePlus',
  square: 'box',
  bar: 'baseDash dash',
  cross: 'cross',
  one: 'ERone',
  many: 'ERmany',
  'only-one': 'ERmandOne',
  'zero-or-one': 'ERzeroToOne',
  'one-or-many': 'ERoneToMany',
  'zero-or-many': 'ERzeroToMany manyOptional',
});
