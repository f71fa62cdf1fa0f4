import { readDeclarations } from './declarations.js';
import { forgottenExports } from './forgotten-exports.js';
import { undocumentedExports, undocumentedMembers } from './undocumented-exports.js';

/** The entry points that `names` select, or all if there are none. A package's name selects all of its entry points. */
export function selectEntryPoints(entryPoints, names) {
  const selects = (name, entryPoint) => name === entryPoint.name || name === entryPoint.name.split('/')[0];
  const unknown = names.filter((name) => !entryPoints.some((one) => selects(name, one)));
  const selected = entryPoints.filter((one) => !names.length || names.some((name) => selects(name, one)));
  return { selected, unknown };
}

/** A message for each missing doc comment and forgotten export in the `selected` entry points of one package. */
export function apiFaults(entryPoints, selected = entryPoints) {
  const checked = entryPoints.filter((one) => selected.includes(one));
  if (!checked.length) return [];
  const declarations = readDeclarations(entryPoints);
  return checked.flatMap(({ name: entryPoint }) =>
    [
      ...undocumentedExports(declarations, entryPoint).map(
        (name) => `${name} has no doc comment. Write one, or stop exporting it.`,
      ),
      ...undocumentedMembers(declarations, entryPoint).map(
        (name) => `${name} has no doc comment. Write one, or make it private or @internal.`,
      ),
      ...forgottenExports(declarations, entryPoint).map(
        ({ name, usedBy }) =>
          `${usedBy} names ${name}, which cannot be imported. Export it by a public name, or take it out of the signature.`,
      ),
    ].map((fault) => `${entryPoint}: ${fault}`),
  );
}
