// Gzip finds repetitions only within 32 kB, so a script is smaller when similar code lies close together.
// This file sorts the top-level declarations of a minified script by similarity. It saves about 3%.
import { parse } from 'acorn';
import { analyze } from 'eslint-scope';

/** Two declarations are similar if they share pieces of text of this length. */
const PIECE_LENGTH = 4;
/** A piece that is in this many declarations is always close by, whatever the order. */
const COMMON_PIECE_COUNT = 100;
/** The influence of a declaration on what follows fades over about gzip's window. */
const WINDOW_BYTES = 30_000;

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

/** Lists the script's declarations and statements, each with those that must come before it. */
function findDeclarations(scope, source) {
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

/** Returns how similar each text is to each other text. A rare piece counts for more than a common one. */
function measureSimilarity(texts) {
  const textsWithPiece = new Map();
  texts.forEach((text, index) => {
    for (let at = 0; at + PIECE_LENGTH <= text.length; at++) {
      const piece = text.slice(at, at + PIECE_LENGTH);
      textsWithPiece.set(piece, (textsWithPiece.get(piece) ?? new Set()).add(index));
    }
  });
  const similarity = texts.map(() => new Float64Array(texts.length));
  for (const indices of textsWithPiece.values()) {
    if (indices.size < 2 || indices.size >= COMMON_PIECE_COUNT) continue;
    for (const a of indices) for (const b of indices) similarity[a][b] += (indices.size - 1) ** -0.8;
  }
  return similarity;
}

/** Returns a script that does the same as `source`, which must be one immediately invoked function. */
export function orderDeclarations(source) {
  const program = parse(source, { ecmaVersion: 'latest', ranges: true });
  const scope = analyze(program, { ecmaVersion: 2022 }).scopes.find(({ type }) => type === 'function');
  const declarations = findDeclarations(scope, source);
  const similarity = measureSimilarity(declarations.map(({ text }) => text));
  const scores = new Float64Array(declarations.length);
  const placed = new Set();
  while (placed.size < declarations.length) {
    let [next, nextScore] = [-1, -1];
    declarations.forEach((each, index) => {
      // Without the division, long declarations would always win.
      const score = scores[index] / each.text.length ** 0.85;
      if (score > nextScore && !placed.has(each) && each.needs.every((needed) => placed.has(needed)))
        [next, nextScore] = [index, score];
    });
    placed.add(declarations[next]);
    const fade = Math.exp(-declarations[next].text.length / WINDOW_BYTES);
    scores.forEach((score, index) => (scores[index] = score * fade + similarity[next][index]));
  }
  return `(function(){"use strict";${[...placed].map(({ text }) => text).join('')}})()`;
}
