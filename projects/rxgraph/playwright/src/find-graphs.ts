import type { Frame, FrameLocator, Locator, Page } from '@playwright/test';

/** Where to look for a graph. A `Page` includes all its frames. A `Locator` may be any ancestor of the graph's element. */
export type GraphScope = Page | Frame | FrameLocator | Locator;

const ROOTS = ':scope[data-rxg-root], [data-rxg-root]';

export function pageOf(scope: GraphScope): Page {
  return scope.locator(ROOTS).page();
}

/** The root elements of the visible graphs in `scope` at this moment. */
export async function findGraphs(scope: GraphScope): Promise<Locator[]> {
  // A lazy frame has no URL until it loads, and a query in it would wait for that.
  const scopes = 'frames' in scope ? scope.frames().filter((frame) => frame.url()) : [scope];
  const found = scopes.map(async (one) => {
    const roots = one.locator(ROOTS);
    const indexes = await unlessUnloaded(roots.evaluateAll(indexesOfGraphs));
    return (indexes ?? []).map((index) => roots.nth(index));
  });
  return (await Promise.all(found)).flat();
}

/** Resolves to `undefined` if the document goes away during the call, as it may after any click. */
export async function unlessUnloaded<T>(call: Promise<T>): Promise<T | undefined> {
  try {
    return await call;
  } catch (error) {
    if (/context was destroyed|frame (was|got|has been) detached/i.test(String(error))) return undefined;
    throw error;
  }
}

/** Runs in the page. It leaves out timelines, whose roots hold no graph, and graphs in the blocks of another. */
function indexesOfGraphs(roots: Element[]): number[] {
  const graphs = roots.filter(
    (root) => Symbol.for('rxgraph') in root && root.clientWidth > 0 && root.clientHeight > 0,
  );
  const isNested = (element: Element): boolean => {
    const parent = element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
    return !!parent && (graphs.includes(parent) || isNested(parent));
  };
  return graphs
    .filter((root) => getComputedStyle(root).visibility === 'visible' && !isNested(root))
    .map((root) => roots.indexOf(root));
}
