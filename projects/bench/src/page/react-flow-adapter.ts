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
import { createElement, memo, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { frameWhen, type LibraryAdapter } from './library-adapter';

type CardNode = Node<{ name: string; fill?: string }>;

const HANDLES = [
  { type: 'target', position: Position.Left },
  { type: 'source', position: Position.Right },
] as const;

/** The elements of a node's two handles. */
export const handleElements = () => HANDLES.map((handle) => createElement(Handle, handle));

/** React Flow, with this component for every node. */
export function reactFlowAdapter(component: (props: NodeProps<CardNode>) => ReactNode): LibraryAdapter {
  const nodeTypes = { card: memo(component) };
  let flow: ReactFlowInstance<CardNode> | undefined;
  return {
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
  };
}
