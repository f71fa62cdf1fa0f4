import type { GraphCore } from 'rxgraph';
import { exportPng, exportSvg } from 'rxgraph/io';
import { download } from '../app/documents/download';

/** Downloads a picture of the graph that is shown inside `host`. */
export async function savePicture(host: Element, name: string, format: 'svg' | 'png'): Promise<void> {
  // Found as the page object finds it, so that no example needs code that serves only the gallery.
  const root = host.querySelector('[data-rxg-root]');
  const graph = root && (Reflect.get(root, Symbol.for('rxgraph')) as GraphCore | undefined);
  if (!graph) return;
  await graph.measure();
  const picture =
    format === 'png' ? await exportPng(graph) : new Blob([exportSvg(graph)], { type: 'image/svg+xml' });
  download(`${name}.${format}`, picture);
}
