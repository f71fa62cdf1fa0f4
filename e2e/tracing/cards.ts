/** Runs in the page, and defines `cards`, a template for each kind, and `cardBlocks`, a block of each. */
export function defineCards() {
  const icon = `<svg viewBox="0 0 24 24" width="18" height="18" fill="none" stroke="currentColor" stroke-width="2" stroke-linecap="round"><circle cx="12" cy="12" r="9"/><polyline points="12 7 12 12 16 14"/></svg>`;
  const avatar = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"><path d="M0 0h40v40H0z" fill="#f59e0b"/><circle cx="20" cy="16" r="8" fill="#7c2d12"/></svg>')}`;
  document.head.appendChild(document.createElement('style')).textContent = `
    .card { box-sizing: border-box; height: 100%; border: 1px solid light-dark(#cbd5e1, #475569); border-radius: 10px; font: 13px sans-serif;
      background: light-dark(#fff, #1e293b); color: light-dark(#0f172a, #e2e8f0); box-shadow: 0 2px 8px #0003 }
    [data-selected] .card { background: #ff00ff }
    .card:hover { border-color: #00ff00 }
    .row { display: flex; align-items: center; gap: 8px; padding: 6px 12px }
    .cut { overflow: hidden; white-space: nowrap; text-overflow: ellipsis }
    .soft { color: light-dark(#64748b, #94a3b8); font-size: 12px }
    .pill { margin-left: auto; padding: 2px 8px; border-radius: 99px; background: #22c55e33; color: #16a34a; font-size: 10px; text-transform: uppercase; letter-spacing: 1px }
    .port { position: absolute; top: 50%; width: 10px; height: 10px; translate: -50% -50%; border: 2px solid #fff; border-radius: 50%; background: #6366f1 }
    .status::before { content: ''; width: 8px; height: 8px; border-radius: 50%; background: #22c55e }
    .tagged { position: relative }
    .tagged::after { content: attr(data-count); position: absolute; right: -8px; top: -8px; width: 20px; line-height: 20px; border-radius: 50%; background: #ef4444; color: #fff; text-align: center; font-size: 11px }
    .required::after { content: ' *'; color: #ef4444 }
    .clamp { display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2; overflow: hidden; margin: 0 12px }
    .table .row + .row { border-top: 1px solid light-dark(#e2e8f0, #334155) }`;
  document.body.insertAdjacentHTML(
    'beforeend',
    '<svg style="display: none"><symbol id="bolt" viewBox="0 0 10 10"><path d="M6 0 1 6h3l-1 4 6-6H5z"/></symbol></svg>',
  );
  customElements.define(
    'x-panel',
    class extends HTMLElement {
      constructor() {
        super();
        this.attachShadow({ mode: 'open' }).innerHTML =
          '<style>:host { display: block } h4 { margin: 0; padding: 8px 12px; color: #0d9488 }</style><h4><slot name="title"></slot></h4><slot></slot>';
      }
    },
  );

  const markup = {
    task: ({ name }) => `<div class="card" style="border-left: 5px solid #6366f1">
      <div class="row" style="padding-top: 12px"><span style="color: #6366f1; display: flex">${icon}</span><b data-rxg-name>${name}</b><span class="pill">done</span></div>
      <div class="cut soft" style="margin: 0 12px">Reads every order of the last thirty days from the warehouse</div>
      <div class="row status soft">Ran 3 minutes ago</div>
      <div style="margin: 4px 12px; height: 6px; border-radius: 3px; overflow: hidden; background: #94a3b844"><div style="width: 60%; height: 100%; background: linear-gradient(90deg, #6366f1, #ec4899)"></div></div>
      <i class="port" style="left: 0"></i><i class="port" style="left: 100%"></i></div>`,
    table: ({ name }) => `<div class="card table" style="overflow: hidden">
      <div class="row" style="background: #0369a1; color: #fff; font-weight: 700"><span data-rxg-name>${name}</span></div>
      ${['id uuid', 'customer text', 'total numeric'].map((row) => `<div class="row"><span>${row.replace(' ', '</span><code class="soft" style="margin-left: auto">')}</code></div>`).join('')}
      <i class="port" style="left: 100%"></i></div>`,
    person: ({ name }) => `<div class="card tagged" data-count="3">
      <div class="row"><img src="${avatar}" width="36" height="36" style="border-radius: 50%"><div><b data-rxg-name>${name}</b> 🎉<div class="soft"><u>ada@example.org</u> <s>old</s></div></div></div>
      <p class="clamp">Wrote the first <em>published</em> program for the analytical engine, and saw that it could do far more than arithmetic.</p>
      <div dir="rtl" style="margin: 4px 12px">שלום עולם (2024) abc!</div></div>`,
    form: () => `<div class="card" style="padding: 8px; display: grid; grid-template-columns: auto 1fr; gap: 4px 8px; align-items: center">
      <span class="required">Host</span><input value="db.local" style="width: 120px"><span>Mode</span><select><option>Append</option></select>
      <label><input type="checkbox" checked>On</label><progress value="0.4" style="width: 120px"></progress>
      <button>Run</button><input placeholder="Optional" style="width: 120px"></div>`,
    decision: ({
      name,
    }) => `<div style="height: 100%; display: grid; place-items: center; font: 600 13px sans-serif; color: #422006;
      background: linear-gradient(to bottom right, #fde68a, #f59e0b); clip-path: polygon(50% 0, 100% 50%, 50% 100%, 0 50%)"><span data-rxg-name>${name}</span></div>`,
    layered: () => `<div class="card" style="position: relative; overflow: hidden; border-style: dashed">
      <div style="position: absolute; z-index: 2; left: 20px; top: 20px; width: 50px; height: 50px; background: #3b82f6; opacity: 0.7"></div>
      <div style="position: absolute; z-index: 1; left: 45px; top: 40px; width: 50px; height: 50px; background: #ef4444; rotate: 45deg"></div>
      <div style="position: absolute; right: -30px; top: 14px; width: 110px; text-align: center; background: #16a34a; color: #fff; transform: rotate(45deg)">Beta</div>
      <svg style="position: absolute; left: 115px; top: 60px; color: #eab308" width="30" height="30" fill="currentColor"><use href="#bolt"/></svg>
      <svg style="position: absolute; left: 160px; top: 70px" width="40" height="40" viewBox="0 0 20 20"><circle cx="10" cy="10" r="8" fill="none" stroke="#0ea5e9" stroke-width="3" stroke-dasharray="50.3" stroke-dashoffset="15" transform="rotate(-90 10 10)"/></svg></div>`,
    panel: ({ name }) => `<x-panel class="card"><span slot="title" data-rxg-name>${name}</span>
      <div class="soft" style="padding: 0 12px">Slotted text that wraps over <mark>more than one line</mark> of the card</div><canvas width="180" height="30" style="margin: 6px 12px"></canvas></x-panel>`,
  };
  const templateOf = (html) => (element, first) => {
    let shown;
    const update = (block) => {
      if (shown === (shown = block)) return;
      element.innerHTML = html(block);
      const chart = element.querySelector('canvas')?.getContext('2d');
      if (chart) chart.fillStyle = '#0d9488';
      for (let i = 0; chart && i < 12; i++) chart.fillRect(i * 15, (i * 7) % 24, 11, 30);
    };
    update(first);
    return { update };
  };
  const names = {
    task: 'Extract',
    table: 'orders',
    person: 'Ada',
    decision: 'Is it valid?',
    panel: 'Traffic',
  };
  window.cards = Object.fromEntries(Object.entries(markup).map(([is, html]) => [is, templateOf(html)]));
  window.cardBlocks = Object.keys(markup).map((is, i) => ({
    id: is,
    is,
    name: names[is],
    x: 20 + (i % 3) * 270,
    y: 20 + Math.floor(i / 3) * 160,
    width: 230,
    height: 120,
  }));
}
