/** Runs in the page before anything else, and gives it `held()`: what is observing, and the frames asked for. */
export function countHolders() {
  const observers = new Set();
  for (const { prototype } of [ResizeObserver, MutationObserver]) {
    const { observe, disconnect } = prototype;
    prototype.observe = function (...args) {
      observers.add(this);
      observe.apply(this, args);
    };
    prototype.disconnect = function () {
      observers.delete(this);
      disconnect.call(this);
    };
  }
  const frames = new Set();
  const [request, cancel] = [requestAnimationFrame, cancelAnimationFrame];
  window.requestAnimationFrame = (callback) => {
    const id = request((time) => (frames.delete(id), callback(time)));
    frames.add(id);
    return id;
  };
  window.cancelAnimationFrame = (id) => (frames.delete(id), cancel(id));
  window.held = () => ({ observers: observers.size, frames: frames.size });
  window.watched = [];
}

/** What the page still holds after a collection. `alive` counts the weak references in `watched` that are. */
export async function leftoversOf(page) {
  const session = await page.context().newCDPSession(page);
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
  for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
  const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
  const own = await page.evaluate(() => ({ ...held(), alive: watched.filter((ref) => ref.deref()).length }));
  return { nodes, jsEventListeners, ...own };
}
