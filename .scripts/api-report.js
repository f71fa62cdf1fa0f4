// Compares each entry point's public surface with its report in api/. With --update, writes the reports instead.
// Either way it fails if something has left the reports of the release, which are frozen in api/released/.
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { builtPackages } from './package.js';
import { missingFromApi, reportsIn } from './released-api.js';
import { fail, root, run } from './run.js';
import { apiFaults, selectEntryPoints } from './api-faults.js';

const committed = join(root, 'api');
const work = join(root, '.cache/api');
const fresh = join(work, 'reports');

const packages = builtPackages();
const entryPoints = packages.flatMap((one) => one.entryPoints);

/** Lays the types out twice: to be read, and as installed, so that a report names what it takes from another entry point. */
function stageTypes({ name, folder }) {
  const types = folder === root ? 'dist/rxgraph/types' : '.';
  for (const target of [join(work, name), join(work, 'node_modules', name)]) {
    cpSync(join(folder, types), join(target, types), { recursive: true });
  }
  cpSync(join(folder, 'package.json'), join(work, 'node_modules', name, 'package.json'));
}

function writeReport(owner, { name, types }) {
  const entry = join(work, owner.name, relative(owner.folder, types));
  const compilerOptions = {
    module: 'preserve',
    target: 'es2023',
    strict: true,
    skipLibCheck: true,
    types: [],
  };
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(work, 'package.json'),
    packageJson: { name: owner.name },
    configObject: {
      projectFolder: work,
      mainEntryPointFilePath: entry,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      apiReport: {
        enabled: true,
        reportFileName: name.replaceAll('/', '-'),
        reportFolder: fresh,
        reportTempFolder: work,
        // A type that is reachable from an export is public, whether or not it can be imported.
        includeForgottenExports: true,
      },
      messages: { compilerMessageReporting: { default: { logLevel: 'error' } } },
    },
  });
  const messageCallback = (message) => (message.handled = message.logLevel !== 'error');
  if (!Extractor.invoke(config, { localBuild: true, messageCallback }).succeeded) {
    fail(`The types of ${name} could not be read.`);
  }
}

function differs(report) {
  const [before, after] = [committed, fresh].map((folder) => join(folder, report));
  if (!existsSync(before) || !existsSync(after)) return true;
  if (readFileSync(before, 'utf8').replaceAll('\r\n', '\n') === readFileSync(after, 'utf8')) return false;
  run('git', ['--no-pager', 'diff', '--no-index', before, after]);
  return true;
}

rmSync(work, { recursive: true, force: true });
mkdirSync(fresh, { recursive: true });
writeFileSync(join(work, 'package.json'), JSON.stringify({ name: 'reports', type: 'module' }));
packages.forEach(stageTypes);
for (const one of packages) for (const entryPoint of one.entryPoints) writeReport(one, entryPoint);

if (process.argv.includes('--update')) {
  for (const report of Object.keys(reportsIn(committed))) rmSync(join(committed, report));
  cpSync(fresh, committed, { recursive: true });
}

// Names of packages or entry points among the arguments limit the faults to theirs.
const names = process.argv.slice(2).filter((argument) => !argument.startsWith('--'));
const { selected, unknown } = selectEntryPoints(entryPoints, names);
if (unknown.length)
  fail(`There is no ${unknown.join(' or ')}. Choose from ${entryPoints.map(({ name }) => name).join(', ')}.`);

const reports = names.length
  ? selected.map(({ name }) => `${name.replaceAll('/', '-')}.api.md`)
  : new Set([committed, fresh].flatMap((folder) => Object.keys(reportsIn(folder))));
const faults = [
  ...missingFromApi(reportsIn(join(committed, 'released')), reportsIn(fresh)).map(
    (loss) => `${loss} was released and is gone. Programs depend on it, so put it back.`,
  ),
  ...[...reports]
    .filter(differs)
    .map((report) => `api/${report} is out of date. If the change is meant, run \`npm run api:update\`.`),
  ...packages.flatMap((one) => apiFaults(one.entryPoints, selected)),
];
if (faults.length) fail(faults.join('\n'));
console.log(
  `${selected.length} of ${entryPoints.length} entry points checked: they match api/, are documented, and export every type that they name.`,
);
