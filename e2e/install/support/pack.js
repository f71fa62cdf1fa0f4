import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pack } from '../../../.scripts/package.js';

/** Packs the tarballs into a folder outside the checkout, from where no import can reach the workspace's packages. */
export default function setUp() {
  const folder = mkdtempSync(join(tmpdir(), 'rxgraph-install-'));
  process.env.INSTALL_FOLDER = folder;
  process.env.INSTALL_TARBALLS = JSON.stringify(pack(folder));
  return () => (process.env.KEEP ? console.log(`Kept ${folder}`) : rmSync(folder, { recursive: true }));
}
