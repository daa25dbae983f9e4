// A minifier names variables in the order of their declaration, so `{width:n,height:r}` is spelled differently in
// each function. This file gives such variables the same names everywhere, which gzips better.
import { parse } from 'acorn';
import { analyze } from 'eslint-scope';

/** The name for a variable that is read from, or written to, each of these properties. */
const NAME_BY_PROPERTY = new Map(Object.entries({ x: 'x', y: 'y', width: 'w', height: 'h' }));
const LETTERS = [...'etnriaoscludfpmgvbkjqzhxyw_$ETNRIAOSCLUDFPMHGVYBXWKJQZ'];

/** Returns the properties of object literals and patterns, by the position of the variable that is their value. */
function findProperties(node, properties = new Map()) {
  const value = node.value?.type === 'AssignmentPattern' ? node.value.left : node.value;
  if (node.type === 'Property' && !node.computed && value.type === 'Identifier')
    properties.set(value.start, node);
  for (const child of Object.values(node).flat()) if (child?.type) findProperties(child, properties);
  return properties;
}

/** Renames the local variables of a minified script that is one immediately invoked function. */
export function nameVariables(source) {
  const program = parse(source, { ecmaVersion: 'latest', ranges: true });
  // The first two scopes are the global one and the script's own, whose names stay.
  const scopes = analyze(program, { ecmaVersion: 2022 }).scopes.slice(2);
  const properties = findProperties(program);
  const [names, edits] = [new Map(), new Map()];
  const usesOf = ({ identifiers, references }) => [
    ...identifiers,
    ...references.map((each) => each.identifier),
  ];
  for (const scope of scopes) {
    // A class declaration has a second variable of the same name inside the class.
    const isClass = scope.block.type === 'ClassDeclaration';
    const variables = scope.variables.filter(({ identifiers }) => identifiers.length);
    // A name must not hide an outer variable that this scope uses.
    const taken = new Set(
      scope.through.map(({ resolved, identifier }) => names.get(resolved) ?? identifier.name),
    );
    const wantedName = (variable) =>
      usesOf(variable)
        .map(({ start }) => NAME_BY_PROPERTY.get(properties.get(start)?.key.name))
        .find(Boolean);
    for (const variable of variables) {
      const name = isClass
        ? (names.get(scope.upper.set.get(variable.name)) ?? variable.name)
        : [wantedName(variable), ...LETTERS].find((each) => each && !taken.has(each));
      taken.add(name);
      names.set(variable, name);
      for (const { start, end } of usesOf(variable)) {
        const key = properties.get(start)?.key;
        // This also writes or removes the short form, `{x}` for `{x:x}`.
        const text = key?.name && key.name !== name ? `${key.name}:${name}` : name;
        edits.set(key?.name ? key.start : start, { end, text });
      }
    }
  }
  let [result, copied] = ['', 0];
  for (const [start, { end, text }] of [...edits].sort(([a], [b]) => a - b))
    [result, copied] = [result + source.slice(copied, start) + text, end];
  return result + source.slice(copied);
}
