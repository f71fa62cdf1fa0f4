import chromeLauncher from 'karma-chrome-launcher';
import jasmine from 'karma-jasmine';
import { chromiumFlags, ensureChromium } from './.scripts/chromium.js';

export default async function configure(config) {
  process.env.CHROME_BIN = await ensureChromium();
  config.set({
    frameworks: ['jasmine'],
    plugins: [jasmine, chromeLauncher],
    client: { jasmine: { failSpecWithNoExpectations: true } },
    reporters: ['dots'],
    listenAddress: '127.0.0.1',
    hostname: '127.0.0.1',
    browsers: ['Headless'],
    customLaunchers: {
      Headless: { base: 'ChromeHeadless', flags: [...chromiumFlags, '--window-size=1280,900'] },
    },
  });
}
