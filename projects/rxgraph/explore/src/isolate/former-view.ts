import type { CameraState, GraphCore, Selection } from 'rxgraph';
import { rectToWorld, sameValue } from 'rxgraph/toolkit';

/** The camera and the selection from before an isolation, to put back at its end. */
export class FormerView {
  private readonly camera: CameraState;
  private readonly selected: Selection['ids'];
  private left: Selection['ids'] | undefined;

  constructor(private readonly graph: GraphCore) {
    this.camera = graph.camera.state;
    this.selected = graph.selection.ids;
  }

  /** Notes what isolating has left of the selection. */
  noteSelection(): void {
    this.left ??= this.graph.selection.ids;
  }

  /** A selection that the user has changed meanwhile stays as it is. */
  restoreSelection(): void {
    const { selection } = this.graph;
    if (sameValue(selection.ids, this.left)) selection.select(this.selected, 'append');
  }

  restoreCamera(duration: number): void {
    const { camera } = this.graph;
    if (duration) camera.zoomTo(rectToWorld(this.camera, camera.area), { padding: 0, duration });
    else camera.set(this.camera);
  }
}
