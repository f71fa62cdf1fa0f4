import ts from 'typescript';
import { isInternalName, isPublicMember } from './declarations.js';

/**
 * The types that an entry point's public signatures name, but that no entry point of the package exports by a public
 * name. Each is `{ name, usedBy }`, with the first place that names it.
 */
export function forgottenExports({ checker, resolve, exported, publicExportsOf, isOwn }, entryPoint) {
  const anyExport = new Set(exported.map(({ symbol }) => symbol));
  const importable = new Set(
    exported.filter(({ name }) => !isInternalName(name)).map(({ symbol }) => symbol),
  );
  const forgotten = new Map();

  /** What a name refers to, if the package declares that at the top of a file. A type parameter is not, for one. */
  function ownSymbolAt(node) {
    const found = checker.getSymbolAtLocation(node);
    const symbol = found && resolve(found);
    return symbol?.declarations?.some((one) => isOwn(one) && isTopLevel(one)) ? symbol : undefined;
  }

  function checkName(node, usedBy) {
    if (ts.isQualifiedName(node)) checkName(node.left, usedBy);
    const symbol = ownSymbolAt(node);
    if (!symbol || importable.has(symbol) || forgotten.has(symbol)) return;
    forgotten.set(symbol, { name: symbol.name, usedBy });
    // Exporting it will make public what it names in turn.
    for (const declaration of symbol.declarations) visit(declaration, symbol.name);
  }

  /** A class may extend a base with a `ɵ` name, but what it inherits from there is public. */
  function visitClass(node, usedBy, { isBase = false, isConstructed = true } = {}) {
    const hasConstructor = node.members.some(ts.isConstructorDeclaration);
    for (const member of node.members)
      if (isConstructed || !ts.isConstructorDeclaration(member)) visit(member, usedBy);
    if (!isBase) node.typeParameters?.forEach((parameter) => visit(parameter, usedBy));
    for (const { token, types } of node.heritageClauses ?? []) {
      const isExtends = token === ts.SyntaxKind.ExtendsKeyword;
      const base = isExtends ? ownSymbolAt(types[0].expression) : undefined;
      if (anyExport.has(base) && !importable.has(base)) {
        types[0].typeArguments?.forEach((argument) => visit(argument, usedBy));
        for (const declaration of base.declarations.filter(ts.isClassDeclaration))
          visitClass(declaration, usedBy, { isBase: true, isConstructed: isConstructed && !hasConstructor });
      } else if (isExtends || !isBase) {
        types.forEach((type) => visit(type, usedBy));
      }
    }
  }

  function visit(node, usedBy) {
    if (ts.isClassDeclaration(node)) return visitClass(node, usedBy);
    const isMember = ts.isClassElement(node) || ts.isTypeElement(node);
    if (isMember && !isPublicMember(node)) return;
    const place = isMember && node.name ? `${usedBy}.${node.name.getText()}` : usedBy;
    const name = referenceIn(node);
    if (name) checkName(name, place);
    ts.forEachChild(node, (child) => void visit(child, place));
  }

  for (const { name, symbol } of publicExportsOf(entryPoint))
    for (const declaration of symbol.declarations?.filter(isOwn) ?? []) visit(declaration, name);
  return [...forgotten.values()];
}

/** The name in `Name<T>`, `extends Name`, `typeof name` or `import('…').Name`. */
function referenceIn(node) {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isExpressionWithTypeArguments(node)) return node.expression;
  if (ts.isTypeQueryNode(node)) return node.exprName;
  return ts.isImportTypeNode(node) ? node.qualifier : undefined;
}

function isTopLevel(declaration) {
  const { parent } = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  return !!parent && ts.isSourceFile(parent);
}
