import ts from 'typescript';
import { isPublicMember } from './declarations.js';

/** Members that Angular or its compiler calls, and an app does not. */
const ANGULAR_HOOK =
  /^ng(On(Changes|Init|Destroy)|Do(Check|Bootstrap)|After(Content|View)(Init|Checked)|TemplateContextGuard|(TemplateGuard|AcceptInputType)_.+)$/;

/** The names that an entry point exports with no doc comment. */
export function undocumentedExports({ publicExportsOf }, entryPoint) {
  return publicExportsOf(entryPoint)
    .filter(({ symbol }) => !symbol.getDocumentationComment(undefined).length)
    .map(({ name }) => name);
}

/**
 * The public members of an entry point's classes, interfaces and type aliases for which an editor shows no doc comment.
 * One that several exports inherit is listed once. Those that a dependency declares are left out.
 */
export function undocumentedMembers({ checker, publicExportsOf, isOwn }, entryPoint) {
  const found = new Map();
  for (const { name, symbol } of publicExportsOf(entryPoint)) {
    for (const { label, member, declarations } of typesOf(symbol, checker).flatMap(membersOf)) {
      const declaration = declarations.find((one) => isOwn(one) && isPublicMember(one));
      if (!declaration || member.getDocumentationComment(checker).length) continue;
      const owner = ts.findAncestor(declaration, (node) => ts.isSourceFile(node.parent));
      const isInherited = !symbol.declarations.includes(owner);
      if (isInherited && found.has(declaration)) continue;
      const origin = isInherited && owner.name ? ` (from ${owner.name.text})` : '';
      found.set(declaration, name + label + origin);
    }
  }
  return [...found.values()];
}

/** The types that hold a symbol's members: each alternative of a union, and the static side of a class too. */
function typesOf(symbol, checker) {
  const { Class, Interface, TypeAlias } = ts.SymbolFlags;
  if (!(symbol.flags & (Class | Interface | TypeAlias))) return [];
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  if (symbol.flags & Class) return [type, checker.getTypeOfSymbol(symbol)];
  return type.isUnion() ? type.types : [type];
}

function membersOf(type) {
  const properties = type
    .getProperties()
    .filter(({ name }) => !ANGULAR_HOOK.test(name))
    .map((member) => ({ label: `.${member.name}`, member, declarations: member.declarations ?? [] }));
  // A function type, `() => void`, is no member: the comment on its alias describes it.
  const calls = type
    .getCallSignatures()
    .filter(({ declaration }) => declaration && ts.isCallSignatureDeclaration(declaration))
    .map((member) => ({ label: '()', member, declarations: [member.declaration] }));
  return [...properties, ...calls];
}
