import type { Id, Subset } from 'rxgraph';
import type { Observable } from 'rxjs';
import type { Flow } from '../lineage/walk';

/** A part of a graph that is shown alone, from `isolate`. */
export interface Isolation {
  /** The blocks and connections that it shows; none once it has ended. */
  readonly shown: Subset;
  /** `shown`, now and whenever it changes. It completes when the isolation ends, by whatever means. */
  readonly shown$: Observable<Subset>;
  /** Whether `limit` has left out blocks that were asked for. */
  readonly isCut: boolean;
  /** Whether it has ended: by `end`, by Escape, by another isolation, or because the blocks that it started from are gone. */
  readonly ended: boolean;
  /** How many of a shown block's neighbours on one side are not shown. */
  hiddenCount(blockId: Id, flow: Flow): number;
  /** Brings in those neighbours, and moves no other block. It throws for a block that is not shown. */
  expand(blockId: Id, flow: Flow): void;
  /** Shows the whole graph as it was, and takes the camera back. A second call does nothing. */
  end(): void;
}
