import { createElement } from 'react';
import { cardOf } from '../page/card';
import { handleElements, reactFlowAdapter } from '../page/react-flow-adapter';
import { registerAdapter } from '../page/rendering-benchmark';

// A white card would not show against a white page.
document.head.appendChild(document.createElement('style')).textContent =
  '#host .react-flow { background: #f7f8fa }';

registerAdapter({
  ...reactFlowAdapter(({ id, data: { name } }) => {
    const { title, subtitle, icon, accent } = cardOf({ id, name });
    const svg = createElement('svg', { viewBox: '0 0 24 24' }, createElement('path', { d: icon }));
    return createElement(
      'div',
      { className: 'rich', style: { '--accent': accent } },
      createElement('div', { className: 'tile' }, svg),
      createElement(
        'div',
        { className: 'text' },
        createElement('b', null, title),
        createElement('span', null, subtitle),
      ),
      ...handleElements(),
    );
  }),
  showsCards: true,
});
