import { Graph, htmlBlocks } from 'rxgraph';
import { connect, replica } from '../../projects/rxgraph/yjs/src/replicas.fixture';

/** Two people side by side in one page, whose fonts differ. Blocks of type `text` are HTML. Sets `graph` and `other`. */
export function openTogether(entities, user) {
  const host = document.querySelector('#host');
  const second = Object.assign(host.cloneNode(), { id: 'second' });
  document.body.append(second);
  document.body.style.display = 'flex';
  const text = (element, block) => {
    const update = ({ name }) => (element.textContent = name);
    update(block);
    return { update };
  };
  const people = [host, second].map((element, i) => {
    element.style.cssText = `width: 480px; height: 600px; margin: 10px; font-size: ${i ? 22 : 13}px`;
    const graph = new Graph({
      ...(!i && entities),
      settings: { canRename: true },
      layers: [htmlBlocks({ text })],
    });
    graph.attach(element);
    return replica(i + 1, { graph }, { user: i ? { name: 'Second' } : user });
  });
  connect(...people);
  Object.assign(window, { people, graph: people[0].graph, other: people[1].graph });
}
