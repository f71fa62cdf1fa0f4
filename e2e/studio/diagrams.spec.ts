import { expect, test } from '../support/studio-page';

const namesIn = async (studio) => (await studio.graph.document()).blocks.map(({ name }) => name);
const paste = (page, text) =>
  page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    document.activeElement.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true, composed: true }),
    );
  }, text);

test('a file with several diagrams opens at the first, and the top bar picks another', async ({
  page,
  studio,
}) => {
  const fence = (title, text) => `## ${title}\n\n\`\`\`mermaid\n${text}\n\`\`\`\n`;
  await studio.drop(
    'README.md',
    fence('Build', 'graph LR\nLint --> Test') + fence('States', 'stateDiagram\nOn --> Off\nOff --> On'),
  );
  await expect.poll(() => namesIn(studio)).toEqual(['Lint', 'Test']);
  const pages = page.getByRole('combobox', { name: 'Page' });
  await expect(pages.getByRole('option')).toHaveText(['Build', 'States']);
  await pages.selectOption('States');
  await expect.poll(() => namesIn(studio)).toEqual(['On', 'Off']);
  await expect(pages).toHaveValue('States');
  const [on, off] = (await studio.graph.document()).blocks;
  expect(Math.abs(off.y - on.y)).toBeGreaterThan(on.height);
  await studio.choose('100 blocks');
  await expect(pages).toHaveCount(0);
});

for (const [format, text] of Object.entries({
  Mermaid: 'flowchart LR\n  One --> Two & Three',
  DOT: 'digraph { rankdir=LR; One -> { Two Three } }',
})) {
  test(`pasted ${format} is added, laid out and clear of the rest, as one undo step`, async ({
    page,
    studio,
  }) => {
    await expect(studio.summary).toContainText('blocks');
    const before = await studio.graph.document();
    await paste(page, text);
    await expect
      .poll(async () => (await namesIn(studio)).slice(before.blocks.length))
      .toEqual(['One', 'Two', 'Three']);
    const { blocks, connections } = await studio.graph.document();
    const [one, two, three] = blocks.slice(-3);
    expect([one.x < two.x, one.x < three.x, connections.length]).toEqual([
      true,
      true,
      before.connections.length + 2,
    ]);
    const overlap = (a, b) =>
      a !== b && a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
    expect([one, two, three].filter((a) => blocks.some((b) => overlap(a, b)))).toEqual([]);
    await page.keyboard.press('Control+z');
    await expect.poll(async () => (await namesIn(studio)).length).toBe(before.blocks.length);
  });
}

test('a pasted diagram of another type is refused by name', async ({ page, studio }) => {
  await expect(studio.summary).toContainText('blocks');
  await paste(page, 'sequenceDiagram\n  A->>B: Hello');
  await expect(page.getByRole('alert')).toContainText('sequenceDiagram');
});
