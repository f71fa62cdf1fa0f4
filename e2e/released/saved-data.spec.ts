// The JSON files here were written by the first release. Every later one must open them whole, so never edit them.
import { readFileSync } from 'node:fs';
import { expect, StudioPage, test } from '../support/studio-page';

const textOf = (name) => readFileSync(new URL(name, import.meta.url), 'utf8');
const saved = JSON.parse(textOf('document-1.json'));

// The document keeps an app's own values under names that styles now use, and each of those is reported.
test.use({ expectedErrors: /so it is drawn in the default way/ });

test('a version 1 document opens whole, unknown fields too, by every way in', async ({ view, page }) => {
  await view.open(saved);
  const opened = await page.evaluate(async (text) => {
    const replaced = new rxgraph.Graph();
    replaced.setEntities(JSON.parse(text));
    const imported = new rxgraph.Graph(await io.importGraph(text));
    const exported = JSON.parse(await io.exportGraph(graph, 'rxgraph'));
    return JSON.parse(JSON.stringify([graph, replaced, imported, exported]));
  }, textOf('document-1.json'));
  expect(opened).toEqual([saved, saved, saved, saved]);
});

test('Studio opens a version 1 document and saves it unchanged', async ({ studio }) => {
  await studio.drop('plan.rxgraph.json', textOf('document-1.json'));
  await expect(studio.summary).toContainText(`${saved.blocks.length} blocks`);
  expect(await studio.save()).toEqual(saved);
});

test('Studio resumes a version 1 draft whole', async ({ view, page }) => {
  await view.open();
  await page.evaluate(async (text) => {
    const { databases } = JSON.parse(text, (_, value) => (value?.$map ? new Map(value.$map) : value));
    for (const { name, version, store, records } of databases) {
      const request = indexedDB.open(name, version);
      request.onupgradeneeded = () => {
        const created = request.result.createObjectStore(store);
        for (const { key, value } of records) created.put(value, key);
      };
      await new Promise((resolve) => (request.onsuccess = resolve));
      request.result.close();
    }
  }, textOf('studio-draft-1.json'));
  await page.goto('/');
  await expect(page.getByLabel('Document')).toHaveValue('plan.rxgraph.json');
  await expect(page.getByRole('button', { name: 'Save', exact: true })).toHaveClass(/primary/);
  expect(await new StudioPage(page).save()).toEqual(JSON.parse(textOf('studio-draft-1.json')).document);
});
