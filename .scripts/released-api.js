// Finds what a released API report has and the current one lacks. It compares types, not text, so a member may move
// to a base class and an unexported type may be renamed.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from './run.js';

const ANGULAR_DECLARATIONS = ['ɵcmp', 'ɵdir', 'ɵmod'];

/** The text of each API report in a folder, by its file name. */
export function reportsIn(folder) {
  const names = readdirSync(folder).filter((name) => name.endsWith('.api.md'));
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
}

/** Compiles reports, given as text by file name, as the modules that they describe. */
function compile(reports) {
  const folder = join(root, '.cache/reports').replaceAll('\\', '/');
  const files = new Map();
  const paths = {};
  for (const [name, text] of Object.entries(reports)) {
    const file = `${folder}/${name}.d.ts`;
    files.set(file, `${/```ts\n(.*)```/s.exec(text.replaceAll('\r\n', '\n'))[1]}\nexport {};`);
    const owner = /^## API Report File for "(.+)"/.exec(text)[1];
    const subpath = name.slice(owner.length, -'.api.md'.length).replaceAll('-', '/');
    paths[owner + subpath] = [file];
  }
  const options = {
    module: ts.ModuleKind.Preserve,
    target: ts.ScriptTarget.ES2023,
    strict: true,
    types: [],
    paths,
  };
  const host = ts.createCompilerHost(options);
  const { fileExists, readFile } = host;
  host.fileExists = (file) => files.has(file) || fileExists(file);
  host.readFile = (file) => files.get(file) ?? readFile(file);
  const program = ts.createProgram([...files.keys()], options, host);
  const checker = program.getTypeChecker();
  const exportsOf = (entryPoint) => {
    const source = paths[entryPoint] && program.getSourceFile(paths[entryPoint][0]);
    const symbols = source ? checker.getExportsOfModule(checker.getSymbolAtLocation(source)) : [];
    return new Map(
      symbols.map((symbol) => [
        symbol.name,
        symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
      ]),
    );
  };
  const isOwn = (symbol) => symbol?.declarations?.some((node) => files.has(node.getSourceFile().fileName));
  const classes = new Map(
    Object.keys(paths)
      .flatMap((entryPoint) => [...exportsOf(entryPoint)])
      .filter(([, { flags }]) => flags & ts.SymbolFlags.Class),
  );
  /** Whether the exported class of this name extends `base`. */
  const extendsClass = (name, base) =>
    classes.has(name) &&
    checker
      .getBaseTypes(checker.getDeclaredTypeOfSymbol(classes.get(name)))
      .some(({ symbol }) => symbol === base);
  return { checker, extends: extendsClass, entryPoints: Object.keys(paths), exportsOf, isOwn };
}

/** The selectors, inputs, outputs and module exports of an Angular class, inherited ones included. */
function templateNamesOf(symbol, { checker }) {
  const names = [];
  const declaration = symbol.declarations.find(ts.isClassDeclaration);
  for (const member of declaration?.members ?? []) {
    if (!ANGULAR_DECLARATIONS.includes(member.name?.getText())) continue;
    const parts = member.type.typeArguments;
    const strings = (node) => node.getText().match(/(?<=")[^",\s][^"]*(?=")/g) ?? [];
    if (member.name.getText() === 'ɵmod') {
      names.push(...(parts[3].elements ?? []).map((node) => `export ${node.exprName.getText()}`));
      continue;
    }
    names.push(...strings(parts[1]).flatMap((list) => list.split(/,\s*/).map((one) => `selector ${one}`)));
    names.push(...strings(parts[2]).map((name) => `exportAs ${name}`));
    for (const { type } of parts[3].members) {
      const field = (name) => type.members.find((one) => one.name.text === name).type.getText();
      const alias = JSON.parse(field('alias'));
      names.push(`input ${alias}`, ...(field('required') === 'true' ? [] : [`optional input ${alias}`]));
    }
    for (const { type } of parts[4].members) names.push(`output ${JSON.parse(type.getText())}`);
  }
  const bases = declaration ? checker.getBaseTypes(checker.getDeclaredTypeOfSymbol(symbol)) : [];
  return [
    ...names,
    ...bases.flatMap((base) => (base.symbol ? templateNamesOf(base.symbol, { checker }) : [])),
  ];
}

/** Walks a released type and its successor side by side. */
class Comparison {
  missing = [];
  #seen = new Map();
  #queue = [];

  constructor(before, after) {
    this.before = before;
    this.after = after;
  }

  /** Breadth first, so that a loss is reported under its shortest path. */
  run() {
    for (const [path, was, is] of this.#queue) this.#compare(path, was, is);
    return this.missing;
  }

  add(path, was, is) {
    const partners = this.#seen.get(was) ?? new Set();
    if ((was.aliasSymbol ?? was.symbol)?.name.startsWith('ɵ')) return;
    // Generic methods make new types without end, so depth is limited too.
    if (partners.has(is) || path.length > 120) return;
    this.#seen.set(was, partners.add(is));
    this.#queue.push([path, was, is]);
  }

  #compare(path, was, is) {
    const { before, after } = this;
    const [olds, news] = [was, is].map((type) => (type.isUnion() ? type.types : [type]));
    for (const { value } of olds.filter((type) => type.isLiteral())) {
      const general = typeof value === 'string' ? ts.TypeFlags.String : ts.TypeFlags.Number;
      if (!news.some((type) => type.value === value || type.flags & general))
        this.missing.push(`${path}: the value ${JSON.stringify(value)}`);
    }
    const isObject = (type) => type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection);
    for (const old of olds.filter((type) => isObject(type) && !type.types?.some((part) => !isObject(part)))) {
      const candidates = news.filter(isObject);
      const [best] = candidates.sort((a, b) => this.#likeness(old, b) - this.#likeness(old, a));
      if (!best) {
        if (!(is.flags & (ts.TypeFlags.Unknown | ts.TypeFlags.Any | ts.TypeFlags.TypeParameter)))
          this.missing.push(`${path}: the type ${before.checker.typeToString(old)}`);
      } else if (olds.length > 1 || news.length > 1) this.add(path, old, best);
      else if (old.symbol && !before.isOwn(old.symbol) && old.objectFlags & ts.ObjectFlags.Reference) {
        // Of another library's type, such as an Observable, only the arguments are ours.
        const given = best.target ? after.checker.getTypeArguments(best) : [];
        before.checker.getTypeArguments(old).forEach((type, i) => given[i] && this.add(path, type, given[i]));
      } else this.#compareMembers(path, old, best);
    }
  }

  /** How well a member of a union stands for a released one: by its names, and by the values that tell it apart. */
  #likeness(old, candidate) {
    const { before, after } = this;
    let score = +(old.symbol?.name === candidate.symbol?.name);
    for (const property of old.getProperties()) {
      const other = candidate.getProperty(property.name);
      const value = other && before.checker.getTypeOfSymbol(property).value;
      score += !other
        ? 0
        : value !== undefined && value === after.checker.getTypeOfSymbol(other).value
          ? 100
          : 1;
    }
    return score + +(old.getCallSignatures().length > 0 && candidate.getCallSignatures().length > 0);
  }

  #compareMembers(path, was, is) {
    const { before, after } = this;
    const isHidden = ({ valueDeclaration: node }) =>
      node && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier;
    // What took a class and now takes its base class accepts all that it did. The class itself is compared by name.
    if (/\(\w+\)/.test(path) && after.extends(was.symbol?.name, is.symbol)) return;
    for (const property of was.getProperties()) {
      const isForeign = property.declarations?.length && !before.isOwn(property);
      if (isForeign || isHidden(property) || /^(ɵ|__@|prototype$)/.test(property.name)) continue;
      const other = is.getProperty(property.name);
      const name = `${path}.${property.name}`;
      if (!other || isHidden(other)) this.missing.push(name);
      else this.add(name, before.checker.getTypeOfSymbol(property), after.checker.getTypeOfSymbol(other));
    }
    const [oldIndex, newIndex] = [was, is].map((type) => type.getStringIndexType());
    if (oldIndex && newIndex) this.add(`${path}[]`, oldIndex, newIndex);
    for (const list of ['getCallSignatures', 'getConstructSignatures'])
      was[list]().forEach((signature, i) => this.#compareSignatures(path, signature, is[list]()[i]));
  }

  #compareSignatures(path, was, is) {
    const { before, after } = this;
    if (was.declaration && !before.isOwn({ declarations: [was.declaration] })) return;
    if (!is) return void this.missing.push(`${path}: a signature`);
    if (is.minArgumentCount > was.minArgumentCount)
      this.missing.push(`${path}: a call with ${was.minArgumentCount} arguments`);
    was.parameters.forEach((parameter, i) => {
      const name = `${path}(${parameter.name.replace(/^__/, 'argument ')})`;
      if (!is.parameters[i]) return this.missing.push(name);
      const [old, now] = [
        before.checker.getTypeOfSymbol(parameter),
        after.checker.getTypeOfSymbol(is.parameters[i]),
      ];
      return this.add(name, old, now);
    });
    this.add(`${path}()`, was.getReturnType(), is.getReturnType());
  }
}

/** Each public name, member, value, input and output that `released` has and `current` lacks. Both map file names to reports. */
export function missingFromApi(released, current) {
  const [before, after] = [released, current].map(compile);
  const comparison = new Comparison(before, after);
  for (const entryPoint of before.entryPoints) {
    const exported = after.exportsOf(entryPoint);
    for (const [name, was] of before.exportsOf(entryPoint)) {
      if (name.startsWith('ɵ')) continue;
      const [path, is] = [`${entryPoint}: ${name}`, exported.get(name)];
      const meanings = [
        [ts.SymbolFlags.Type, 'getDeclaredTypeOfSymbol'],
        [ts.SymbolFlags.Value, 'getTypeOfSymbol'],
      ].filter(([flag]) => was.flags & flag);
      if (!is || meanings.some(([flag]) => !(is.flags & flag))) {
        comparison.missing.push(path);
        continue;
      }
      for (const [, typeOf] of meanings)
        comparison.add(path, before.checker[typeOf](was), after.checker[typeOf](is));
      const kept = templateNamesOf(is, after);
      for (const lost of templateNamesOf(was, before).filter((one) => !kept.includes(one)))
        comparison.missing.push(`${path}: ${lost}`);
    }
  }
  return [...new Set(comparison.run())];
}
