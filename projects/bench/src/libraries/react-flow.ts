import { createElement } from 'react';
import { handleElements, reactFlowAdapter } from '../page/react-flow-adapter';
import { registerAdapter } from '../page/rendering-benchmark';

registerAdapter(
  reactFlowAdapter(({ data }) =>
    createElement(
      'div',
      { className: 'card', style: { background: data.fill } },
      data.name,
      ...handleElements(),
    ),
  ),
);
