import type { Focused, GraphCore, Patch, Point } from '../../core-api';
import { kindOfTarget } from '../shared/entities';

/** What is being renamed: an entity or, with `end`, the label at one end of a connection. */
export interface NameTarget extends Focused {
  readonly end?: { readonly field: 'sourceLabel' | 'targetLabel'; readonly at: Point };
}

/** Whether the entity is drawn, and the settings let the user rename it. */
export function canRename(graph: GraphCore, target: Focused): boolean {
  const { canRename: rule, readonly } = graph.settings;
  if (!rule || readonly || !graph.geometry.boundsOf(kindOfTarget(target), target.id)) return false;
  // Its cells show in place of its name, so nothing would be seen to change.
  if (target.kind === 'block' && Array.isArray(graph.blocks.get(target.id)?.style?.cells)) return false;
  return (
    rule === true || !!graph.attempt(rule, 'canRename', () => rule({ kind: target.kind, id: target.id }))
  );
}

/** The name of a block or a group, or the label of a connection. */
export function textOf(graph: GraphCore, { kind, id, end }: NameTarget): string {
  return (
    (kind === 'connection'
      ? graph.connections.get(id)?.[end?.field ?? 'label']
      : graph[`${kind}s`].get(id)?.name) ?? ''
  );
}

/** Empty text removes the field, so that a connection keeps no blank label. */
export function renamePatch(target: NameTarget, text: string): Patch {
  const field = target.kind === 'connection' ? (target.end?.field ?? 'label') : 'name';
  return { [kindOfTarget(target)]: { update: [{ id: target.id, [field]: text || undefined }] } };
}
