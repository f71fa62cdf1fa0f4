import { testGraph } from 'rxgraph/testing';
import { Subject } from 'rxjs';
import { applyAwarenessUpdate, Awareness, encodeAwarenessUpdate } from 'y-protocols/awareness';
import * as Y from 'yjs';
import { collect } from '../../src/graph.fixture';
import { collaborate } from './collaborate';

/** A graph bound to a document of its own. `sent` has the updates that it has made. */
export function replica(clientID, graphOptions = {}, options = {}) {
  const doc = Object.assign(new Y.Doc(), { clientID });
  const sent = [];
  doc.on('update', (update, origin) => origin !== 'network' && sent.push(update));
  const input$ = new Subject();
  const graph = graphOptions.graph ?? testGraph({ ...graphOptions, input$ });
  const errors = collect(graph.errors$);
  const awareness = options.user && new Awareness(doc);
  const collaboration = collaborate({ doc, awareness, existing: 'publish', ...options });
  const handle = graph.addLayer(collaboration);
  const input = (...inputs) => inputs.forEach((one) => input$.next(one));
  return { doc, graph, sent, errors, input, awareness, collaboration, handle };
}

/** Gives each all that the others have, in one direction after another. */
export function sync(...replicas) {
  for (const from of [...replicas, ...replicas])
    for (const to of replicas)
      if (to !== from)
        Y.applyUpdate(to.doc, Y.encodeStateAsUpdate(from.doc, Y.encodeStateVector(to.doc)), 'network');
}

/** Passes on each update and each awareness state as soon as it is made. */
export function connect(...replicas) {
  sync(...replicas);
  for (const from of replicas)
    for (const to of replicas.filter((one) => one !== from)) {
      from.doc.on(
        'update',
        (update, origin) => origin !== 'network' && Y.applyUpdate(to.doc, update, 'network'),
      );
      const pass = () =>
        applyAwarenessUpdate(
          to.awareness,
          encodeAwarenessUpdate(from.awareness, [from.doc.clientID]),
          'network',
        );
      if (from.awareness) pass();
      from.awareness?.on('update', (_, origin) => origin !== 'network' && pass());
    }
}

/** Two replicas that have synced these entities, and can undo nothing. */
export function pair(entities = {}, settings = {}) {
  const [a, b] = [replica(1, { ...entities, settings }), replica(2, { settings })];
  sync(a, b);
  return [a, b];
}

/** What someone who joins now would see. */
export function joinedAfresh({ doc }) {
  const late = replica(999);
  Y.applyUpdate(late.doc, Y.encodeStateAsUpdate(doc), 'network');
  return late.graph.toJSON();
}

/** Syncs them, and expects one document in each and for a newcomer. Returns it. */
export function converged(...replicas) {
  sync(...replicas);
  const document = joinedAfresh(replicas[0]);
  for (const { graph } of replicas) expect(graph.toJSON()).toEqual(document);
  return document;
}
