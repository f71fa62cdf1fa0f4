import {
  type Edge,
  Handle,
  type Node,
  type NodeProps,
  Position,
  ReactFlow,
  type ReactFlowInstance,
} from '@xyflow/react';
import '@xyflow/react/style.css';
import { createElement, memo } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { frameWhen } from '../page/library-adapter';
import { registerAdapter } from '../page/rendering-benchmark';

type CardNode = Node<{ name: string; fill?: string }>;

const HANDLES = [
  { type: 'target', position: Position.Left },
  { type: 'source', position: Position.Right },
] as const;

const nodeTypes = {
  card: memo(({ data }: NodeProps<CardNode>) =>
    createElement(
      'div',
      { className: 'card', style: { background: data.fill } },
      data.name,
      ...HANDLES.map((handle) => createElement(Handle, handle)),
    ),
  ),
};

let flow: ReactFlowInstance<CardNode> | undefined;

registerAdapter({
  prepare: ({ blocks, connections }) => {
    // With their sizes and handles given, nodes out of view need not be rendered to be measured.
    const defaultNodes = blocks.map(({ id, name, x, y, width, height }): CardNode => {
      const handles = HANDLES.map((handle, i) => ({ ...handle, x: i * width, y: height / 2 }));
      return {
        id,
        type: 'card',
        position: { x, y },
        width,
        height,
        measured: { width, height },
        handles,
        data: { name },
      };
    });
    const defaultEdges = connections.map(({ id, sourceBlockId: source, targetBlockId: target }): Edge => ({
      id,
      source,
      target,
    }));
    return async (host, { x, y, scale }) => {
      createRoot(host).render(
        createElement(ReactFlow<CardNode>, {
          defaultNodes,
          defaultEdges,
          nodeTypes,
          defaultViewport: { x, y, zoom: scale },
          minZoom: 0.001,
          onlyRenderVisibleElements: true,
          onInit: (instance) => (flow = instance),
        }),
      );
      await frameWhen(() => !!flow && !!host.querySelector('.react-flow__edge'));
    };
  },
  setView: ({ x, y, scale }) => flushSync(() => void flow?.setViewport({ x, y, zoom: scale })),
  moveBlock: (id, x, y) => flushSync(() => flow?.updateNode(id, { position: { x, y } })),
  recolour: (blocks) => {
    const fills = new Map(blocks.map(({ id, fill }) => [id, fill]));
    const recoloured = (node: CardNode) =>
      fills.has(node.id) ? { ...node, data: { ...node.data, fill: fills.get(node.id) } } : node;
    flushSync(() => flow?.setNodes((nodes) => nodes.map(recoloured)));
  },
  settle: () => frameWhen(() => true),
});
