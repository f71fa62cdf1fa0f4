import { containsPoint, matchesKey } from 'rxgraph/toolkit';
import { filter, ignoreElements, map, merge, type Observable, type Subscription, tap } from 'rxjs';
import {
  type CoreLayer,
  DEFAULT_KEYS,
  type GraphCore,
  type KeyInput,
  type Point,
  type PointerInput,
} from '../../core-api';
import { addKeyCommands, feature, stateOf } from '../shared/feature';
import { bindClipboard, type TextClipboard } from './bind-clipboard';
import { copyText, pasteText } from './clipboard-text';

/** Copy, cut and paste through the system clipboard. Each resolves to whether it did anything. */
export interface Clipboard {
  /** Copies the selected blocks and groups, what is in those groups, and the connections among them. */
  copy(): Promise<boolean>;
  /** Copies the selection and deletes it. If the user may not delete it, it is only copied. */
  cut(): Promise<boolean>;
  /** Centred on `at`, or else on the pointer, or beside the originals, or in the middle of the view. */
  paste(at?: Point): Promise<boolean>;
  /** Pastes an rxgraph document that did not come from the clipboard, such as an imported one. Its entities get new ids. */
  pasteText(text: string, at?: Point): boolean;
}

class GraphClipboard implements Clipboard, TextClipboard {
  /** Where the pointer is on screen, while it is over the graph and is what the user last moved. */
  private pointer: Point | undefined;
  /** Used in place of a system clipboard that is missing or refused. */
  private lastCopy: string | undefined;

  constructor(private readonly graph: GraphCore) {}

  copy(): Promise<boolean> {
    return this.toSystem(false);
  }

  cut(): Promise<boolean> {
    return this.toSystem(true);
  }

  async paste(at?: Point): Promise<boolean> {
    if (!this.graph.settings.clipboard) return false;
    const text = await (async () => navigator.clipboard.readText())().catch(() => this.lastCopy);
    return this.write(text ?? '', at);
  }

  pasteText(text: string, at?: Point): boolean {
    return this.write(text, at);
  }

  read(cuts: boolean): string | undefined {
    const text = copyText(this.graph, cuts);
    this.lastCopy = text ?? this.lastCopy;
    return text;
  }

  write(text: string, at?: Point): boolean {
    const { graph, pointer } = this;
    const pointed =
      pointer && containsPoint(graph.camera.area, pointer) ? graph.camera.toWorld(pointer) : undefined;
    return pasteText(graph, text, at ?? pointed);
  }

  followPointer(): Subscription {
    const { graph } = this;
    const positionsOf = (pointer$: Observable<PointerInput>) =>
      merge(
        pointer$.pipe(
          filter(({ type, sourceEvent }) => !!sourceEvent && (type === 'move' || type === 'leave')),
          map(({ type, pointerType, screen }) =>
            type === 'move' && pointerType !== 'touch' ? screen : undefined,
          ),
        ),
        merge(graph.focus.target$, graph.focus.visible$).pipe(
          filter(() => graph.focus.visible),
          map(() => undefined),
        ),
      );
    return graph.addGesture({
      run: ({ pointer$ }) =>
        positionsOf(pointer$).pipe(
          tap((position) => (this.pointer = position)),
          ignoreElements(),
        ),
    });
  }

  private async toSystem(cuts: boolean): Promise<boolean> {
    const text = this.read(cuts);
    if (text !== undefined) await (async () => navigator.clipboard.writeText(text))().catch(() => undefined);
    return text !== undefined;
  }
}

const clipboards = new WeakMap<GraphCore, Clipboard>();

function setUp(graph: GraphCore) {
  const own = new GraphClipboard(graph);
  clipboards.set(graph, own);
  // The usual keys are left to the browser, which follows them with a clipboard event that needs no permission.
  const unlessUsual = (name: 'copy' | 'cut' | 'paste') => (key?: KeyInput) =>
    key && matchesKey(DEFAULT_KEYS[name][0], key) ? false : void own[name]();
  return [
    own.followPointer(),
    addKeyCommands(graph, {
      copy: unlessUsual('copy'),
      cut: unlessUsual('cut'),
      paste: unlessUsual('paste'),
    }),
    graph.addLayer({ type: 'behavior', attach: ({ root }) => bindClipboard(root, own, graph) }),
  ];
}

/** The feature that copies, cuts and pastes, by the keys and the browser's menu. `clipboardOf` gives its controls. */
export function clipboard(): CoreLayer {
  return feature(setUp);
}

/** The clipboard of a graph that has the `clipboard` feature. On a `Graph` it is `graph.clipboard`. */
export function clipboardOf(graph: GraphCore): Clipboard {
  return stateOf(clipboards, graph, 'clipboard');
}
