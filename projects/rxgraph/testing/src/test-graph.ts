import { Graph, type GraphCore, type GraphOptions, type Size } from 'rxgraph';
import { filter, map, NEVER, type Observable, Subject } from 'rxjs';
import type { TestInput } from './inputs';

/** A graph's options, with what an element would otherwise supply. */
export interface TestGraphOptions<B = unknown, C = unknown, G = unknown> extends GraphOptions<B, C, G> {
  /** What the user does, and when. */
  readonly input$?: Observable<TestInput>;
  /** The viewport; 1000 × 800 by default. */
  readonly size?: Size;
}

/** A graph with no DOM that takes its input from a stream. Inside `TestScheduler.run`, its frames follow `animate`. */
export function testGraph<B = unknown, C = unknown, G = unknown>(
  options: TestGraphOptions<B, C, G> = {},
): Graph<B, C, G> {
  return withTestInput(new Graph(options), options);
}

/** Gives any graph with no element, such as a `GraphCore` with some features, a viewport and a stream of input. Returns it. */
export function withTestInput<T extends Pick<GraphCore, 'camera' | 'listen'>>(
  graph: T,
  options: Pick<TestGraphOptions, 'input$' | 'size'> = {},
): T {
  graph.camera.resize(options.size ?? { width: 1000, height: 800 });
  const inputs = new Subject<TestInput>();
  const listening = graph.listen({
    pointer$: inputs.pipe(
      filter((input) => 'pointer' in input),
      map(({ pointer }) => pointer),
    ),
    key$: inputs.pipe(
      filter((input) => 'key' in input),
      map(({ key }) => ({ code: '', ...key, preventDefault: () => undefined })),
    ),
    abort$: NEVER,
  });
  // Not its completion: a gesture in progress lasts until its pointer is released.
  listening.add((options.input$ ?? NEVER).subscribe((input) => inputs.next(input)));
  return graph;
}
