import { layout as dagreLayout, graphlib } from '@dagrejs/dagre';
import Elk, { type ElkNode } from 'elkjs/lib/elk.bundled.js';
import { execFileSync } from 'node:child_process';
import { Graph, type Path, type Point, type Rect } from 'rxgraph';
import { layout } from 'rxgraph/layout';
import { lastValueFrom } from 'rxjs';

/** A graph with nothing but its structure. */
export interface Dag {
  readonly nodeCount: number;
  readonly edges: readonly (readonly [source: number, target: number])[];
}

/** By node and by edge. */
export interface Drawn {
  readonly boxes: readonly Rect[];
  readonly lines: readonly Path[];
}

/** Builds its input, and returns the call that is timed. That in turn returns what reads the result. */
type Engine = (dag: Dag) => () => Promise<() => Drawn>;

const SIZE = { width: 160, height: 48 };
const [SPACING, LAYER_SPACING] = [32, 64];
const POINTS_PER_INCH = 72;

const indexes = ({ nodeCount }: Dag) => Array.from({ length: nodeCount }, (_, i) => i);
const boxAround = ({ x, y }: Point): Rect => ({ x: x - SIZE.width / 2, y: y - SIZE.height / 2, ...SIZE });

const rxgraph: Engine = (dag) => {
  const graph = new Graph({
    blocks: indexes(dag).map((id) => ({ id, x: 0, y: 0, ...SIZE })),
    connections: dag.edges.map(([sourceBlockId, targetBlockId], id) => ({
      id,
      sourceBlockId,
      targetBlockId,
    })),
  });
  return async () => {
    await lastValueFrom(layout(graph, { algorithm: 'layered', spacing: SPACING }));
    return () => ({
      boxes: graph.blocks.all(),
      lines: dag.edges.map((_, id) => graph.geometry.pathOf(id) as Path),
    });
  };
};

const elkjs: Engine = (dag) => {
  const elk = new Elk();
  const input = {
    id: 'root',
    children: indexes(dag).map((id) => ({ id: `n${id}`, ...SIZE })),
    edges: dag.edges.map(([source, target], id) => ({
      id: `e${id}`,
      sources: [`n${source}`],
      targets: [`n${target}`],
    })),
    layoutOptions: {
      'elk.algorithm': 'layered',
      'elk.direction': 'RIGHT',
      // Both are quicker than its defaults.
      'elk.edgeRouting': 'POLYLINE',
      'elk.layered.thoroughness': '2',
      'elk.spacing.nodeNode': String(SPACING),
      'elk.layered.spacing.nodeNodeBetweenLayers': String(LAYER_SPACING),
    },
  };
  return async () => {
    const { children = [], edges = [] } = await elk.layout<ElkNode>(input);
    return () => ({
      boxes: children.map(({ x = 0, y = 0 }) => ({ x, y, ...SIZE })),
      lines: edges.map(({ sections = [] }) => ({
        shape: 'line',
        points: sections.flatMap(({ startPoint, bendPoints = [], endPoint }) => [
          startPoint,
          ...bendPoints,
          endPoint,
        ]),
      })),
    });
  };
};

const dagre: Engine = (dag) => {
  const graph = new graphlib.Graph().setGraph({ rankdir: 'LR', nodesep: SPACING, ranksep: LAYER_SPACING });
  for (const id of indexes(dag)) graph.setNode(`n${id}`, { ...SIZE });
  for (const [source, target] of dag.edges) graph.setEdge(`n${source}`, `n${target}`, {});
  return () => {
    dagreLayout(graph);
    return Promise.resolve(() => ({
      boxes: indexes(dag).map((id) => boxAround(graph.node(`n${id}`) as Point)),
      lines: dag.edges.map(([source, target]): Path => ({
        shape: 'line',
        points: (graph.edge(`n${source}`, `n${target}`) as Path).points,
      })),
    }));
  };
};

const dot = (dag: Dag, seconds: number): ReturnType<Engine> => {
  const inches = (length: number) => (length / POINTS_PER_INCH).toFixed(4);
  const input = [
    // Its own limits on iterations, and lines in place of splines, which take most of its time.
    `digraph { rankdir=LR; nodesep=${inches(SPACING)}; ranksep=${inches(LAYER_SPACING)}; nslimit=2; nslimit1=2; mclimit=0.3; splines=polyline`,
    `node [shape=box, fixedsize=true, label="", width=${inches(SIZE.width)}, height=${inches(SIZE.height)}]; edge [arrowhead=none]`,
    ...indexes(dag),
    ...dag.edges.map((ends) => ends.join(' -> ')),
    '}',
  ].join('\n');
  return () => {
    const output = execFileSync('dot', ['-Tplain'], {
      input,
      maxBuffer: 2 ** 30,
      timeout: seconds * 1000,
      stdio: ['pipe', 'pipe', 'ignore'],
    });
    return Promise.resolve(() => readPlain(String(output), dag));
  };
};

function readPlain(text: string, { edges }: Dag): Drawn {
  const boxes: Rect[] = [];
  const lines = new Map<string, Path>();
  for (const row of text.replaceAll('\\\n', '').split('\n')) {
    const [kind, ...fields] = row.split(' ');
    const pointAt = (i: number) => ({ x: +fields[i] * POINTS_PER_INCH, y: +fields[i + 1] * POINTS_PER_INCH });
    if (kind === 'node') boxes[+fields[0]] = boxAround(pointAt(1));
    if (kind === 'edge')
      lines.set(`${fields[0]},${fields[1]}`, {
        shape: 'curve',
        points: Array.from({ length: +fields[2] }, (_, i) => pointAt(3 + 2 * i)),
      });
  }
  return {
    boxes,
    lines: edges.flatMap(
      (ends) => lines.get(ends.join()) ?? { shape: 'line', points: ends.map((end) => boxes[end]) },
    ),
  };
}

export const ENGINES = { rxgraph, elkjs, dagre, dot };
export type EngineName = keyof typeof ENGINES;
