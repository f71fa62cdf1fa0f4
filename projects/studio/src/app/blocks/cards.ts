import type { Block } from 'rxgraph';

/** The values of `is` that JSON Canvas gives its cards. */
export const NOTE_TYPES: readonly string[] = ['text', 'file', 'link'];

/** Whether the editor has a template for this block. */
export function hasCard({ is = '' }: Block): boolean {
  return is === 'task' || is === 'switch' || NOTE_TYPES.includes(is);
}
