import type { Rule } from '@angular-devkit/schematics';
import { updateWorkspace } from '@schematics/angular/utility';

/** What `rxgraph/io`, `rxgraph/layout` and `rxgraph/explore` load on demand that has no ES module. */
const COMMON_JS = [
  '@rgrove/parse-xml',
  'elkjs',
  'events',
  'graphology-communities-louvain',
  'graphology-indices',
  'graphology-utils',
  'mnemonist',
  'pandemonium',
  'papaparse',
];
const OPTION = 'allowedCommonJsDependencies';

/** Keeps the application's build from warning about them. */
export function allowCommonJs(project: string): Rule {
  return updateWorkspace((workspace) => {
    const build = workspace.projects.get(project)?.targets.get('build');
    if (!build) return;

    build.options ??= {};
    // A configuration's own list replaces the one in `options` rather than adding to it.
    const overrides = Object.values(build.configurations ?? {}).filter((options) => options?.[OPTION]);
    for (const options of [build.options, ...overrides]) {
      const listed = options?.[OPTION];
      const allowed = Array.isArray(listed) ? listed : [];
      const missing = COMMON_JS.filter((name) => !allowed.includes(name));
      if (options && missing.length) options[OPTION] = [...allowed, ...missing];
    }
  });
}
