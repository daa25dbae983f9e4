// This runs in Node. A browser knows nothing of types, so the TypeScript compiler lists what the package exports.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';

const isInternal = (node) => ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal');

const isPublicAndOurs = (node) =>
  !node.getSourceFile().fileName.match(/node_modules\/(?!\.releases\/)/) &&
  !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
  !isInternal(node);

function membersOf(type) {
  if (type.isUnion()) return type.types.filter((each) => each.isLiteral()).map(({ value }) => `'${value}'`);
  return type
    .getProperties()
    .filter(({ name, declarations }) => !name.startsWith('#') && declarations?.some(isPublicAndOurs))
    .map(({ name }) => name);
}

/** Lists the members, static members or union choices of one export, and marks whether it is a value. */
function namesOf(checker, exported) {
  const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  const isValue =
    symbol.flags & ts.SymbolFlags.Value && !ts.isTypeOnlyExportDeclaration(exported.declarations[0]);
  const members = membersOf(checker.getDeclaredTypeOfSymbol(symbol));
  const statics = isValue ? membersOf(checker.getTypeOfSymbol(symbol)).map((name) => `static ${name}`) : [];
  return [isValue ? ['(value)'] : [], members, statics].flat().sort();
}

/** Returns the declared names by entry and then by export. `root` is the folder that has package.json. */
export function declaredNames(root) {
  const { exports } = JSON.parse(readFileSync(resolve(root, 'package.json'), 'utf8'));
  const sourceOf = ({ types }) => types && resolve(root, types.replace(/dist\/(.*)\.d\.ts/, 'src/$1.ts'));
  const options = { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023, strict: true, types: [] };
  const program = ts.createProgram(Object.values(exports).map(sourceOf).filter(Boolean), options);
  const checker = program.getTypeChecker();
  const exportsOf = (path) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)));
  return Object.fromEntries(
    Object.entries(exports).map(([entry, target]) => [
      entry,
      Object.fromEntries(
        (sourceOf(target) ? exportsOf(sourceOf(target)) : []).map((each) => [
          each.name,
          namesOf(checker, each),
        ]),
      ),
    ]),
  );
}

/** Lets a test ask for `declaredNames`. The compiler takes seconds, so it runs only once. */
export function declaredNamesPlugin(root) {
  let names;
  return {
    name: 'declared-names',
    executeCommand: ({ command }) =>
      command === 'declared-names' ? (names ??= declaredNames(root)) : undefined,
  };
}
