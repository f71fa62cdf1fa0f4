import type { BuiltInMarker, BuiltInShape } from 'rxgraph';
import { twoWay } from '../parsed-graph/two-way';

/** The `type` of a `ShapeNode`'s shape. */
export const SHAPE_TYPES = twoWay<BuiltInShape>({
  rectangle: 'rectangle roundrectangle rectangle3d',
  ellipse: 'ellipse',
  diamond: 'diamond',
  hexagon: 'hexagon',
  octagon: 'octagon',
  triangle: 'triangle',
  'triangle-down': 'triangle2',
  trapezoid: 'trapezoid',
  'trapezoid-down': 'trapezoid2',
  parallelogram: 'parallelogram',
  'parallelogram-left': 'parallelogram2',
  step: 'fatarrow fatarrow2',
  star: 'star5 star6 star8',
});

export const CONFIGURATION_PREFIX = 'com.yworks.';
export const ENTITY = 'entityRelationship.big_entity';

/** The `configuration` of a `GenericNode`, after the prefix. */
export const CONFIGURATIONS = twoWay<BuiltInShape>({
  rectangle: `flowchart.process flowchart.internalStorage flowchart.card flowchart.annotation entityRelationship.small_entity ${ENTITY}`,
  pill: 'flowchart.terminator',
  ellipse:
    'flowchart.start1 flowchart.start2 flowchart.onPageReference flowchart.sequentialData entityRelationship.attribute bpmn.Event bpmn.Event.withShadow',
  diamond: 'flowchart.decision entityRelationship.relationship bpmn.Gateway bpmn.Gateway.withShadow',
  hexagon: 'flowchart.preparation',
  octagon: 'flowchart.loopLimit flowchart.loopLimitEnd',
  'trapezoid-down': 'flowchart.manualOperation',
  parallelogram: 'flowchart.data',
  'house-down': 'flowchart.offPageReference',
  cylinder: 'flowchart.dataBase flowchart.directData flowchart.storedData',
  subroutine: 'flowchart.predefinedProcess',
  document: 'flowchart.document flowchart.paperType',
  step: 'flowchart.userMessage',
  flag: 'flowchart.networkMessage',
  delay: 'flowchart.delay flowchart.display',
  'manual-input': 'flowchart.manualInput',
  cloud: 'flowchart.cloud',
});

export const ARROWS = twoWay<BuiltInMarker>({
  none: 'none',
  arrow: 'standard delta short',
  'open-arrow': 'plain convex concave',
  'hollow-arrow': 'white_delta',
  diamond: 'diamond',
  'hollow-diamond': 'white_diamond',
  circle: 'circle',
  'hollow-circle': 'white_circle transparent_circle crows_foot_optional',
  bar: 't_shape dash skewed_dash',
  cross: 'cross',
  one: 'crows_foot_one',
  many: 'crows_foot_many',
  'only-one': 'crows_foot_one_mandatory',
  'zero-or-one': 'crows_foot_one_optional',
  'one-or-many': 'crows_foot_many_mandatory',
  'zero-or-many': 'crows_foot_many_optional',
});
