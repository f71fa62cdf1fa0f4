import { Component, provideZonelessChangeDetection, signal, viewChild } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { RxgGraph, RxgLayer } from 'rxgraph/angular';
import * as Y from 'yjs';
import { block, idsOf, link } from '../../src/graph.fixture';
import { collaborate } from './collaborate';
import { connect, replica } from './replicas.fixture';

@Component({
  imports: [RxgGraph, RxgLayer],
  template: `
    <rxg-graph
      style="height: 300px"
      [blocks]="blocks()"
      (blocksChange)="blocks.set(store($event))"
      [(connections)]="connections"
    >
      <ng-container [rxgLayer]="layer" />
    </rxg-graph>
  `,
})
class Host {
  view = viewChild(RxgGraph);
  blocks = signal([]);
  connections = signal([]);
  doc = new Y.Doc();
  layer = collaborate({ doc: this.doc });
  store = (list) => list;
}

for (const [keeps, store] of Object.entries({
  'the list': (list) => list,
  'a copy': (list) => structuredClone(list),
}))
  describe(`collaborate in an Angular app that keeps ${keeps}`, () => {
    let host, other, sent, fixture;
    const settle = async () => {
      for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame).then(() => fixture.whenStable());
    };
    beforeEach(async () => {
      TestBed.configureTestingModule({ providers: [provideZonelessChangeDetection()] });
      fixture = TestBed.createComponent(Host);
      host = Object.assign(fixture.componentInstance, { store });
      other = replica(1, { blocks: [block('a'), block('b', 200)], connections: [link('a', 'b')] });
      sent = [];
      host.doc.on('update', (update, origin) => origin !== 'network' && sent.push(update));
      connect(host, other);
      await fixture.whenStable();
      await settle();
    });

    it('fills the two-way inputs, and sends nothing back', async () => {
      expect([idsOf(host.blocks()), idsOf(host.connections())]).toEqual([['a', 'b'], ['a>b']]);
      other.graph.blocks.remove('b');
      await settle();
      expect([idsOf(host.blocks()), host.connections(), sent.length]).toEqual([['a'], [], 0]);
    });

    it('does not pull back remote edits that come while a list is on its way round', async () => {
      let x = 0;
      const edits = host
        .view()
        .blocksChange.subscribe(() => x < 5 && other.graph.blocks.update({ id: 'a', x: ++x }));
      other.graph.blocks.update({ id: 'a', name: 'Start' });
      for (let i = 0; i < 5; i++) await settle();
      edits.unsubscribe();
      expect([other.graph.blocks.get('a').x, host.blocks()[0].x, sent.length]).toEqual([5, 5, 0]);
    });

    it('does not bring back a block that is deleted while a list is on its way round', async () => {
      const edits = host.view().blocksChange.subscribe(() => other.graph.blocks.remove('b'));
      other.graph.blocks.update({ id: 'b', name: 'Start' });
      await settle();
      edits.unsubscribe();
      expect([idsOf(other.graph.blocks.all()), idsOf(host.blocks()), sent.length]).toEqual([['a'], ['a'], 0]);

      host.blocks.update((blocks) => [...blocks, block('b')]);
      await settle();
      expect(other.graph.blocks.get('b')).toEqual(block('b'));
    });

    it('sends what the app changes in an input, once, and keeps what was edited remotely meanwhile', async () => {
      other.graph.blocks.update({ id: 'a', x: 7 });
      host.blocks.update((blocks) => blocks.with(0, { ...blocks[0], name: 'Named' }));
      fixture.detectChanges();
      await settle();
      const both = block('a', 7, 0, { name: 'Named' });
      expect([other.graph.blocks.get('a'), host.blocks()[0], sent.length]).toEqual([both, both, 1]);
    });
  });

@Component({
  imports: [RxgGraph, RxgLayer],
  template: '<rxg-graph fit style="height: 300px"><ng-container [rxgLayer]="layer" /></rxg-graph>',
})
class HostWithoutInputs {
  view = viewChild(RxgGraph);
  doc = new Y.Doc();
  layer = collaborate({ doc: this.doc });
}

describe('collaborate in an Angular app with no inputs', () => {
  it('fits the shared document when it arrives, and only then', async () => {
    TestBed.configureTestingModule({ providers: [provideZonelessChangeDetection()] });
    const fixture = TestBed.createComponent(HostWithoutInputs);
    await fixture.whenStable();
    const { graph } = fixture.componentInstance.view();
    const other = replica(1, { blocks: [block('far', 9000, 9000)] });
    connect(fixture.componentInstance, other);
    other.graph.blocks.add(block('later', -9000, -9000));
    await graph.whenSettled();
    expect(graph.geometry.blocksIn(graph.camera.visibleRect)).toEqual(['far']);
  });
});
