import { Component, signal, viewChild } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Graph, history, historyOf, keyboard } from 'rxgraph';
import { RxgBlock } from './block';
import { RxgGraphCore } from './graph-core';
import { RxgZoomControls } from './widgets';

@Component({
  imports: [RxgGraphCore, RxgBlock, RxgZoomControls],
  template: `
    <rxg-graph-core style="height: 300px" [blocks]="blocks" [layers]="layers()">
      <ng-template rxgBlock let-block>block {{ block.id }}</ng-template>
      <rxg-zoom-controls />
    </rxg-graph-core>
  `,
})
class Viewer {
  blocks = [{ id: 'a', x: 0, y: 0, width: 100, height: 60 }];
  layers = signal([]);
  view = viewChild(RxgGraphCore);
}

describe('<rxg-graph-core>', () => {
  let fixture, graph;
  const useLayers = async (layers) => (fixture.componentInstance.layers.set(layers), fixture.whenStable());
  beforeEach(async () => {
    fixture = TestBed.createComponent(Viewer);
    await fixture.whenStable();
    ({ graph } = fixture.componentInstance.view());
    await graph.whenSettled();
  });

  it('shows a core graph with its templates and widgets', () => {
    expect([graph instanceof Graph, graph.listCommands()]).toEqual([false, []]);
    expect(fixture.nativeElement.textContent).toMatch(/block a.*100%/s);
  });

  it('keeps the layers that stay in its list as they are, and removes the rest', async () => {
    const undo = history();
    await useLayers([undo, keyboard()]);
    graph.blocks.remove('a');
    await useLayers([undo]);
    expect([historyOf(graph).canUndo, graph.listCommands().map(({ name }) => name)]).toEqual([
      true,
      ['undo', 'redo'],
    ]);
  });
});
