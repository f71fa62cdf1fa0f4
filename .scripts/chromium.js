import { installWithApt, isExecutable, isRoot, onPath } from './programs.js';
import { fail, run } from './run.js';

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];

/** Chromium refuses to start as root with its sandbox on. Nobody else should be without it. */
export const chromiumFlags = [
  ...(isRoot ? ['--no-sandbox'] : []),
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
];

async function find() {
  const named = process.env.CHROME_BIN;
  if (named) {
    const path = isExecutable(named) ? named : onPath([named]);
    return (
      path ??
      fail(`CHROME_BIN is ${named}, which is no program. Point it at Chrome or Chromium, or unset it.`)
    );
  }
  return onPath(NAMES) ?? [(await import('@playwright/test')).chromium.executablePath()].find(isExecutable);
}

function install() {
  console.log('Installing Chromium…');
  return installWithApt('chromium') || run('npx', ['playwright', 'install', 'chromium']);
}

/** The path of a Chromium: the one in CHROME_BIN or on the PATH, or else one that it installs. */
export async function ensureChromium() {
  return (
    (await find()) ??
    ((install() && (await find())) ||
      fail(
        'No Chromium was found and none could be installed. Install Chrome or Chromium, and set CHROME_BIN to it.',
      ))
  );
}

/** For Playwright's `launch`. */
export async function launchOptions(...flags) {
  return {
    executablePath: await ensureChromium(),
    chromiumSandbox: !isRoot,
    args: [...chromiumFlags, ...flags],
  };
}
