// Leaves a tarball of each package in dist/.
import { join } from 'node:path';
import { pack } from './package.js';
import { root } from './run.js';

pack(join(root, 'dist'));
