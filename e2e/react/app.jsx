// An app round the component that docs/react.md prints.
import { createContext, StrictMode, useContext, useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { GraphView } from 'recipe';

const Unit = createContext('none');
const blocks = ['a', 'b'].map((id, i) => ({
  id,
  name: id,
  x: 100 + 300 * i,
  y: 100,
  width: 200,
  height: 100,
}));
window.mounted = 0;

function Card({ block, selected }) {
  const [count, setCount] = useState(0);
  useEffect(() => (window.mounted++, () => void window.mounted--), []);
  return (
    <div style={{ height: '100%', background: 'yellow' }}>
      <h2>{selected ? `${block.name}, selected` : block.name}</h2>
      <button onClick={() => setCount(count + 1)}>
        {count} {useContext(Unit)}
      </button>
    </div>
  );
}

function App() {
  const [unit, setUnit] = useState('metres');
  const [shown, setShown] = useState(true);
  return (
    <Unit.Provider value={unit}>
      <button onClick={() => setUnit('feet')}>Use feet</button>
      <button onClick={() => setShown(!shown)}>Toggle</button>
      <div style={{ height: 500 }}>{shown && <GraphView initial={{ blocks }} component={Card} />}</div>
    </Unit.Provider>
  );
}

createRoot(document.querySelector('#app')).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
