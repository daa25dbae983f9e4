// Finds the property names that the build may shorten. A name is kept if code or data outside the package could
// know it, or if the package itself could use it as a string. The build renames by name, so one such use keeps a
// name everywhere. The types show most of these uses. For the others, such as a browser's objects, put the tag `@keepNames`
// in the comment of the interface.
import ts from 'typescript';

const ENTRY = /\/src\/(?!loader)([\w-]+\/)?index\.ts$/;
/** The `@internal` members of a game are read only by the element of the same release. */
const RULES_CLASS = /\/src\/breakout\/breakout\.ts$/;

const isOurs = (node) => !node.getSourceFile().isDeclarationFile;
const hasTag = (node, name) => ts.getJSDocTags(node).some(({ tagName }) => tagName.text === name);
const isInternalToRules = (node) =>
  RULES_CLASS.test(node.getSourceFile().fileName) && hasTag(node, 'internal');

const baseClassOf = (node) =>
  node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0].expression.text;

/** Collects the names that must not change. */
class KeptNames extends Set {
  #checker;
  seenTypes = new Set();

  constructor(checker) {
    super();
    this.#checker = checker;
  }

  /** Keeps every name that can be reached from a type, through its properties, parameters and results. */
  addReachable(type) {
    if (!type || this.seenTypes.has(type)) return;
    this.seenTypes.add(type);
    const checker = this.#checker;
    const isReference = type.flags & ts.TypeFlags.Object && type.objectFlags & ts.ObjectFlags.Reference;
    const parts = [
      ...(type.isUnionOrIntersection() ? type.types : []),
      ...(isReference ? checker.getTypeArguments(type) : []),
      ...(type.aliasTypeArguments ?? []),
      ...checker.getIndexInfosOfType(type).map((info) => info.type),
      type.getConstraint(),
    ];
    for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
      if (signature.declaration && !isOurs(signature.declaration)) continue;
      parts.push(
        signature.getReturnType(),
        ...signature.parameters.map((each) => checker.getTypeOfSymbol(each)),
      );
    }
    for (const property of type.getProperties()) {
      if (property.name.startsWith('#') || property.declarations?.every((each) => !isOurs(each))) continue;
      this.add(property.name);
      if (!property.declarations?.every(isInternalToRules)) parts.push(checker.getTypeOfSymbol(property));
    }
    for (const part of parts) this.addReachable(part);
  }

  /** Keeps everything that a public entry exports. */
  addExportsOf(file) {
    const checker = this.#checker;
    for (const exported of checker.getExportsOfModule(checker.getSymbolAtLocation(file))) {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      this.addReachable(checker.getDeclaredTypeOfSymbol(symbol));
      this.addReachable(checker.getTypeOfSymbol(symbol));
    }
  }

  /** Keeps the names that this piece of our source uses as a string, tags, or writes as JSON. */
  addUsesIn(node) {
    const addTypeOf = (each) => this.addReachable(this.#checker.getTypeAtLocation(each));
    if (ts.isStringLiteralLike(node)) this.add(node.text);
    else if (ts.isInterfaceDeclaration(node) && hasTag(node, 'keepNames')) addTypeOf(node);
    else if (ts.isCallExpression(node) && node.expression.getText() === 'JSON.stringify')
      node.arguments.forEach(addTypeOf);
  }
}

/**
 * Returns the names that may be shortened, and in `useCounts` how often every name is used. `isInternalClass` says
 * whether a class is out of reach from outside the package, and neither has nor is a base class.
 */
export function findInternalNames(program) {
  const checker = program.getTypeChecker();
  const [declared, useCounts, baseClasses, kept] = [new Set(), new Map(), new Set(), new KeptNames(checker)];
  for (const file of program.getSourceFiles()) {
    if (isOurs(file) && ENTRY.test(file.fileName)) kept.addExportsOf(file);
    ts.forEachChild(file, function visit(node) {
      const name = node.name?.text;
      if (ts.isClassElement(node) || ts.isTypeElement(node)) (isOurs(file) ? declared : kept).add(name);
      if (!ts.isVariableDeclaration(node) && !ts.isParameter(node))
        useCounts.set(name, (useCounts.get(name) ?? 0) + 1);
      if (isOurs(file)) kept.addUsesIn(node);
      if (isOurs(file) && ts.isClassLike(node)) baseClasses.add(baseClassOf(node));
      ts.forEachChild(node, visit);
    });
  }
  return {
    internal: [...declared].filter((name) => /^\w+$/.test(name ?? '') && !kept.has(name)),
    useCounts,
    isInternalClass: (node) =>
      !baseClassOf(node) &&
      !baseClasses.has(node.name.text) &&
      !kept.seenTypes.has(checker.getTypeAtLocation(node)),
  };
}
