import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fail, run } from './run.js';

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];
const isRoot = process.getuid?.() === 0;

/** Chromium refuses to start as root with its sandbox on. Nobody else should be without it. */
export const chromiumFlags = [
  ...(isRoot ? ['--no-sandbox'] : []),
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
];

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function onPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isExecutable);
}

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
  const env = { DEBIAN_FRONTEND: 'noninteractive' };
  const withApt = () => run('apt-get', ['update'], env) && run('apt-get', ['install', '-y', 'chromium'], env);
  return (isRoot && onPath(['apt-get']) && withApt()) || run('npx', ['playwright', 'install', 'chromium']);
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
