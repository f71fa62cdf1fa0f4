import { expect, test } from '../support/studio-page';

const BACKGROUNDS = { light: 'rgb(247, 248, 250)', dark: 'rgb(18, 20, 26)' };
const expectScheme = (page, scheme) =>
  expect(page.locator('[data-rxg-root]').first()).toHaveCSS('background-color', BACKGROUNDS[scheme]);

async function setSystem(page, colorScheme) {
  await page.emulateMedia({ colorScheme });
  // The page is told of the change on its next frame, and shows it on the one after.
  await page.evaluate(async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  });
}

test("Studio follows the system's scheme, except while the user has chosen the other", async ({
  studio,
  page,
}) => {
  await setSystem(page, 'dark');
  await expectScheme(page, 'dark');

  await studio.button('Light theme').click();
  await setSystem(page, 'light');
  await setSystem(page, 'dark');
  await expectScheme(page, 'light');

  await studio.button('Dark theme').click();
  await expectScheme(page, 'dark');
  await setSystem(page, 'light');
  await expectScheme(page, 'light');
});

for (const path of ['/examples', '/vanilla']) {
  test(`${path} follows the system's scheme`, async ({ page }) => {
    await page.goto(path);
    await expectScheme(page, 'light');
    await setSystem(page, 'dark');
    await expectScheme(page, 'dark');
  });
}
