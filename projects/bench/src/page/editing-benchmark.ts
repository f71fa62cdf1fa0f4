import type { GraphOptions, Id, Point } from 'rxgraph';
import { fullGraph } from './full-graph';
import { BLOCK, layeredGraph, middleBlockOf, type Scene, sceneOf, seeded } from './scene';
import { nextFrame } from './library-adapter';

const REPEATS = 5000;

/** What the runner of the editing suite calls in the page. */
export class EditingBenchmark {
  private graph = fullGraph({});
  private middleBlock: Scene['blocks'][number] | undefined;
  private before: readonly object[] = [];

  load(count: number): Promise<number> {
    const packed = layeredGraph(count);
    this.middleBlock = middleBlockOf(packed);
    return this.show(sceneOf(packed));
  }

  /** Selects the blocks nearest the middle, and returns where on the screen the middle one is. */
  async selectAround(count: number): Promise<Point> {
    const { blocks, selection, camera } = this.graph;
    const { x, y } = this.middleBlock as Point;
    const distanceTo = (block: Point) => Math.max(Math.abs(block.x - x), Math.abs(block.y - y));
    const nearest = blocks.all().toSorted((a, b) => distanceTo(a) - distanceTo(b));
    selection.blocks.select(nearest.slice(0, count).map(({ id }) => id));
    this.before = blocks.all();
    await this.graph.whenSettled();
    return camera.toScreen({ x: x + BLOCK.width / 2, y: y + BLOCK.height / 2 });
  }

  settle(): Promise<void> {
    return this.graph.whenSettled();
  }

  checkDropped(count: number): void {
    const moved = this.graph.blocks.all().filter((block, i) => block !== this.before[i]).length;
    if (moved !== count) throw new Error(`${moved} blocks were dragged, not ${count}.`);
  }

  undo(): Promise<number> {
    return this.timed(() => this.graph.history.undo());
  }

  async deleteAll(): Promise<Record<string, number>> {
    const { commands, blocks } = this.graph;
    const sizes = [blocks.size];
    const times = {
      'select all': await this.timed(() => commands.selectAll()),
      delete: await this.timed(() => (commands.delete(), sizes.push(blocks.size))),
      undo: await this.undo(),
    };
    if (sizes[1] || blocks.size !== sizes[0]) throw new Error('The blocks did not all go and come back.');
    return times;
  }

  /** Hit tests and edits at random places, at scale 1. Each edit is followed by a read, so the index pays its part. */
  async timeSmallOperations(count: number): Promise<Record<string, number>> {
    await this.load(count);
    const { graph } = this;
    const random = seeded();
    graph.camera.set({ scale: 1 });
    await graph.whenSettled();
    const microseconds = (work: (id: string, at: Point) => void) => {
      const blocks = Array.from(
        { length: REPEATS },
        () => graph.blocks.get(`b${random(count)}`) as Scene['blocks'][number],
      );
      const start = performance.now();
      for (const { id, x, y } of blocks) work(id, { x: x + 10, y: y + 10 });
      return ((performance.now() - start) * 1000) / REPEATS;
    };
    const metrics = {
      'hit test, µs': microseconds((_, at) => graph.hitTest(at)),
      'one-block edit, µs': microseconds((id, at) => (graph.blocks.update({ id, ...at }), graph.usableRect)),
    };
    const isFar = ({ id }: { id: Id }) =>
      Math.hypot(...Object.values<number>({ ...graph.geometry.boundsOf('connections', id), x: 0, y: 0 })) >
      1000;
    graph.connections.remove(
      graph.connections
        .all()
        .filter(isFar)
        .map(({ id }) => id),
    );
    await graph.whenSettled();
    return { ...metrics, 'hit test with no far links, µs': microseconds((_, at) => graph.hitTest(at)) };
  }

  /** One block with `count` connections, and `count` blocks on one spot. */
  async timeHubAndPile(count: number): Promise<Record<string, number>> {
    const { blocks } = sceneOf(layeredGraph(count));
    const spokes = blocks.map(({ id }) => ({ sourceBlockId: 'b0', targetBlockId: id }));
    const use = async (name: string, options: GraphOptions) => {
      const load = await this.show(options);
      const { graph } = this;
      return {
        [`${name}: load`]: load,
        [`${name}: move one`]: await this.timed(() => graph.blocks.update({ id: 'b0', x: 20 })),
        [`${name}: hit test`]: await this.timed(() => graph.hitTest({ x: 150, y: 40 })),
        [`${name}: delete all, undo`]: await this.timed(() => {
          graph.commands.selectAll();
          graph.commands.delete();
          graph.history.undo();
        }),
      };
    };
    return {
      ...(await use('hub', { blocks, connections: spokes })),
      ...(await use('pile', { blocks: blocks.map((block) => ({ ...block, x: 0, y: 0 })) })),
    };
  }

  private async show(options: GraphOptions): Promise<number> {
    this.graph.destroy();
    return this.timed(() => {
      this.graph = fullGraph(options);
      this.graph.attach(document.querySelector('#host') as HTMLElement);
      this.graph.camera.zoomTo('all');
    });
  }

  /** Until the result is painted. */
  private async timed(work: () => unknown): Promise<number> {
    await nextFrame();
    const start = performance.now();
    work();
    await this.graph.whenSettled();
    await nextFrame();
    return performance.now() - start;
  }
}

Object.assign(window, { editingBenchmark: new EditingBenchmark() });
