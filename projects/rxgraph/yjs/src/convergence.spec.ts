import { Graph } from 'rxgraph';
import { playTogether } from './random-replicas.fixture';
import { joinedAfresh } from './replicas.fixture';

describe('replicas that edit, drag and undo at random over a bad network', () => {
  for (let seed = 1; seed <= 20; seed++)
    it(`end with one document that a fresh graph accepts, with seed ${seed}`, () => {
      const { replicas, origins } = playTogether(seed);
      const document = joinedAfresh(replicas[0]);

      expect(document.blocks.length + document.connections.length).toBeGreaterThan(5);
      expect([...origins]).toEqual(jasmine.arrayContaining(['api', 'gesture', 'history', 'remote']));
      expect(new Graph(document).toJSON()).toEqual(document);
      for (const { graph, errors } of replicas) {
        expect(JSON.parse(JSON.stringify(graph))).toEqual(document);
        // These edits take ids from a small pool, and an undo that would nest a group in itself is refused.
        expect(errors.filter(({ code }) => !['duplicate-id', 'group-cycle'].includes(code))).toEqual([]);
        expect(graph.settings.readonly).toBeFalse();
        graph.destroy();
      }
    });
});
