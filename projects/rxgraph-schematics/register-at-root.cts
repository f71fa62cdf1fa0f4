import { noop, type Rule, type Tree } from '@angular-devkit/schematics';
import { addRootImport, addRootProvider } from '@schematics/angular/utility';
import { isStandaloneApp } from '@schematics/angular/utility/ng-ast-utils';
import { getMainFilePath } from '@schematics/angular/utility/standalone/util';

const ENTRY_POINT = 'rxgraph/angular';

/** Adds `provideRxGraph()` to a standalone app, or `RxGraphModule.forRoot()` to one built on NgModules. */
export function registerAtRoot(project: string, sourceRoot: string): Rule {
  return async (tree) => {
    if (isStandaloneApp(tree, await getMainFilePath(tree, project))) {
      if (isInSource(tree, sourceRoot, /\b(provideRxGraph|RxGraphModule\s*\.forRoot)\s*[<(]/)) return noop();
      return addRootProvider(
        project,
        ({ code, external }) => code`${external('provideRxGraph', ENTRY_POINT)}()`,
      );
    }
    if (isInSource(tree, sourceRoot, /\bRxGraphModule\s*\.forRoot\s*[<(]/)) return noop();
    return addRootImport(
      project,
      ({ code, external }) => code`${external('RxGraphModule', ENTRY_POINT)}.forRoot()`,
    );
  };
}

// All of the source is searched, since the app may have moved the call, and a second one would reset its defaults.
function isInSource(tree: Tree, sourceRoot: string, call: RegExp): boolean {
  let found = false;
  tree.getDir(sourceRoot).visit((path) => {
    found ||= path.endsWith('.ts') && !path.endsWith('.spec.ts') && call.test(tree.readText(path));
  });
  return found;
}
