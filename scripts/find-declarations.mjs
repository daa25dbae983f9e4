// Splits a minified script into its top-level declarations, and works out in which orders they can run.
import { parse } from 'acorn';
import { analyze } from 'eslint-scope';

/** Whether evaluating `node` only creates values, and calls no code. */
function isInert(node) {
  switch (node?.type) {
    case undefined:
    case 'Literal':
    case 'Identifier':
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return true;
    case 'VariableDeclarator':
      return node.id.type === 'Identifier' && isInert(node.init);
    case 'UnaryExpression':
      return isInert(node.argument);
    case 'BinaryExpression':
      return isInert(node.left) && isInert(node.right);
    case 'TemplateLiteral':
      return node.expressions.every(isInert);
    case 'ArrayExpression':
      return node.elements.every(isInert);
    case 'ObjectExpression':
      return node.properties.every(({ computed, value }) => value && !computed && isInert(value));
    case 'ClassDeclaration':
    case 'ClassExpression':
      return (
        isInert(node.superClass) &&
        node.body.body.every(({ type, computed, static: isStatic }) =>
          type === 'PropertyDefinition' ? !computed && !isStatic : type === 'MethodDefinition' && !computed,
        )
      );
    default:
      return false;
  }
}

/** An arrow function is shorter. Only a function that needs nothing of its own, such as `this`, can become one. */
function textOf(node, source) {
  const slice = ({ start, end }) => source.slice(start, end);
  if (node.kind) return `${node.kind} ${slice(node)};`;
  if (
    node.type !== 'FunctionDeclaration' ||
    node.generator ||
    /\b(this|arguments|new\.target)\b/.test(slice(node))
  )
    return `${slice(node)};`;
  return `let ${node.id.name}=${node.async ? 'async' : ''}(${node.params.map(slice)})=>${slice(node.body)};`;
}

/**
 * Lists the declarations and statements of a script that is one immediately invoked function. Each has its `text`,
 * and in `needs` those that must come before it.
 */
export function findDeclarations(source) {
  const program = parse(source, { ecmaVersion: 'latest', ranges: true });
  const scope = analyze(program, { ecmaVersion: 2022 }).scopes.find(({ type }) => type === 'function');
  const declarations = scope.block.body.body
    .filter(({ directive }) => !directive)
    .flatMap((node) => node.declarations?.map((each) => ({ ...each, kind: node.kind })) ?? node)
    .map((node) => ({ node, text: textOf(node, source), uses: new Set(), needs: new Set() }));
  const around = ({ start }) => declarations.find(({ node }) => start < node.end);
  for (const { identifiers, references } of scope.variables) {
    const declaration = identifiers.length && around(identifiers[0]);
    for (const { identifier, from } of declaration ? references : []) {
      around(identifier).uses.add(declaration);
      // A use inside a function or a method happens only when that is called.
      if (from.variableScope === scope) around(identifier).needs.add(declaration);
    }
  }
  // Statements that call code keep their order, and follow everything that this code could reach.
  let previous;
  for (const each of declarations.filter(({ node }) => !isInert(node))) {
    each.needs = new Set(each.uses);
    for (const { uses } of each.needs) for (const used of uses) each.needs.add(used);
    if (previous) each.needs.add(previous);
    previous = each;
  }
  // Only a function can be used before its place in the original script.
  for (const each of declarations) {
    each.needs = [...each.needs].filter(
      ({ node }) =>
        node !== each.node && (node.start < each.node.start || node.type === 'FunctionDeclaration'),
    );
  }
  return declarations;
}
