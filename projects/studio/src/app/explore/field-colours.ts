import type { Block, CoreLayer, Graph } from 'rxgraph';
import { colourBy } from 'rxgraph/explore';
import { STATUS_COLOURS } from '../blocks/task';
import { valuesOf } from '../query/terms';

/** A layer that colours blocks by one of the query bar's fields. A list counts as its first item. */
export function colourByField(graph: Graph, field: string): CoreLayer {
  const valueOf = (block: Block) => {
    const value = valuesOf(block, field).at(0);
    const isGroupId = field === 'group' && block.group !== undefined && value === block.group;
    return isGroupId ? graph.groups.get(block.group)?.name || String(value) : value;
  };
  // Statuses keep the colours that they have on cards and on the timeline.
  return colourBy(valueOf, { title: field, colours: field === 'status' ? STATUS_COLOURS : undefined });
}
