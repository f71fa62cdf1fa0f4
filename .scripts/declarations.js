import ts from 'typescript';

/** Whether a name is exported only for the package's own use, or Angular's. */
export const isInternalName = (name) => name.startsWith('ɵ');

/** Whether a member can be used from outside its class and its subclasses. */
export function isPublicMember(declaration) {
  const { name } = declaration;
  if (name && (ts.isPrivateIdentifier(name) || isInternalName(name.getText()))) return false;
  return !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier);
}

/** Reads the declaration files of one package. Each of its entry points is `{ name, types }`, with the path of its file. */
export function readDeclarations(entryPoints) {
  const program = ts.createProgram(
    entryPoints.map(({ types }) => types),
    {
      module: ts.ModuleKind.Preserve,
      target: ts.ScriptTarget.ES2023,
      strict: true,
      types: [],
      // One entry point imports another by name, and must get the same symbols.
      paths: Object.fromEntries(entryPoints.map(({ name, types }) => [name, [types]])),
    },
  );
  const checker = program.getTypeChecker();
  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const exported = entryPoints.flatMap(({ name: entryPoint, types }) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)))
      .map((alias) => ({ entryPoint, name: alias.name, symbol: resolve(alias) })),
  );
  return {
    checker,
    /** Follows imports and re-exports to the symbol that is declared. */
    resolve,
    /** Every export of every entry point, `ɵ` names included. */
    exported,
    publicExportsOf: (entryPoint) =>
      exported.filter((one) => one.entryPoint === entryPoint && !isInternalName(one.name)),
    /** Whether a node is the package's own, rather than a dependency's or TypeScript's. */
    isOwn: (node) => {
      const file = node.getSourceFile();
      return !program.isSourceFileDefaultLibrary(file) && !program.isSourceFileFromExternalLibrary(file);
    },
  };
}
