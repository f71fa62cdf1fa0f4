// The Angular CLI loads schematics with `require`, so these files are CommonJS in a package that is otherwise ESM.
import { chain, type Rule, SchematicsException } from '@angular-devkit/schematics';
import { readWorkspace, type WorkspaceDefinition } from '@schematics/angular/utility';
import { allowCommonJs } from './allow-common-js.cjs';
import { registerAtRoot } from './register-at-root.cjs';

/** `ng add rxgraph`. Each step leaves alone what is already set up. */
export function ngAdd(options: { project?: string }): Rule {
  return async (tree) => {
    const { name, project } = pickApplication(await readWorkspace(tree), options.project);
    return chain([registerAtRoot(name, project.sourceRoot ?? `${project.root}/src`), allowCommonJs(name)]);
  };
}

function pickApplication(workspace: WorkspaceDefinition, wanted: string | undefined) {
  const applications = [...workspace.projects]
    .filter(([, project]) => project.extensions['projectType'] === 'application')
    .map(([name, project]) => ({ name, project }));
  const matches = applications.filter(({ name }) => !wanted || name === wanted);
  if (matches.length === 1) return matches[0];

  if (!applications.length) {
    throw new SchematicsException('This workspace has no application. Run `ng generate application` first.');
  }
  const problem = wanted
    ? `"${wanted}" is no application of this workspace.`
    : 'This workspace has several applications.';
  const names = applications.map(({ name }) => name).join(', ');
  throw new SchematicsException(`${problem} Pass --project with one of: ${names}.`);
}
