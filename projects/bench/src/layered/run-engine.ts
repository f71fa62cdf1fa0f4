// One layout in a process of its own, so that each engine starts cold and can be stopped.
import { type Dag, type EngineName, ENGINES } from './engines';
import { type Quality, qualityOf } from './quality';

export interface EngineRequest {
  readonly engine: EngineName;
  readonly dag: Dag;
  readonly limitSeconds: number;
  readonly judges: boolean;
}

export type EngineReply =
  | { readonly seconds: number; readonly peakMb: number }
  | { readonly quality: Quality | undefined }
  | { readonly failure: string };

async function run(
  { engine, dag, limitSeconds, judges }: EngineRequest,
  reply: (message: EngineReply) => Promise<unknown>,
): Promise<void> {
  try {
    const call = ENGINES[engine](dag, limitSeconds);
    const start = performance.now();
    const read = await call();
    await reply({
      seconds: (performance.now() - start) / 1000,
      peakMb: process.resourceUsage().maxRSS / 1000,
    });
    await reply({ quality: judges ? qualityOf(dag, read()) : undefined });
  } catch (error) {
    const text = String(error);
    await reply({
      failure: /call stack/.test(text)
        ? 'stack overflow'
        : /ETIMEDOUT/.test(text)
          ? `over ${limitSeconds} s`
          : 'fails',
    });
  }
}

process.once(
  'message',
  (request: EngineRequest) =>
    void run(request, (message) => new Promise((sent) => process.send?.(message, sent))),
);
