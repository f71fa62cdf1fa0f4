import ts from 'typescript';

/** The names that a declaration file exports with no doc comment. */
export function undocumentedExports(file) {
  const program = ts.createProgram([file], { module: ts.ModuleKind.Preserve, types: [] });
  const checker = program.getTypeChecker();
  const declared = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .filter(
      (symbol) => !symbol.name.startsWith('ɵ') && !declared(symbol).getDocumentationComment(undefined).length,
    )
    .map((symbol) => symbol.name);
}
