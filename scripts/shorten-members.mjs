// A minifier cannot shorten property names, because it does not know who else uses them. This build step shortens
// the names that only the elements' internal classes use. It renames by name, so it keeps every name that has any
// other use: in a public class, in plain data (which may be stored or sent), in a string, in the DOM or in Lit.
import { transformSync } from 'esbuild';
import ts from 'typescript';

/** No page and no other release ever gets an instance of a class from these files. */
const INTERNAL_FILE =
  /\/src\/(breakout-game\/(\w+\/|wiring)|(gdk-drawing-area|element-kit)\/(\w+\/|.*-controller))/;
const LETTERS = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'];

/** Sorts every property name of the program, which includes the DOM's and Lit's declarations, by its use. */
function collectNames(program) {
  const [classMembers, interfaceMethods, objectKeys, kept, all] = Array.from({ length: 5 }, () => new Set());
  for (const file of program.getSourceFiles()) {
    const isInternal = !file.isDeclarationFile && INTERNAL_FILE.test(file.fileName);
    ts.forEachChild(file, function visit(node) {
      const name = node.name?.text;
      if (ts.isStringLiteralLike(node) && !file.isDeclarationFile) kept.add(node.text);
      else if (ts.isObjectLiteralExpression(node))
        node.properties.forEach((key) => objectKeys.add(key.name?.text));
      else if (ts.isClassElement(node)) (isInternal ? classMembers : kept).add(name);
      else if (ts.isTypeElement(node))
        (isInternal && ts.isMethodSignature(node) ? interfaceMethods : kept).add(name);
      if (!ts.isVariableDeclaration(node) && !ts.isParameter(node)) all.add(name);
      ts.forEachChild(node, visit);
    });
  }
  return { classMembers, interfaceMethods, objectKeys, kept, all };
}

/** Returns the short name for each name that may change. */
function chooseShortNames(program) {
  const { classMembers, interfaceMethods, objectKeys, kept, all } = collectNames(program);
  // The key of an object literal is plain data, unless it implements a method of an interface. An interface method
  // that nothing here implements describes a browser's object.
  const names = [...new Set([...classMembers, ...objectKeys])].filter(
    (name) =>
      /^\w+$/.test(name ?? '') && !kept.has(name) && (interfaceMethods.has(name) || !objectKeys.has(name)),
  );
  const pairs = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
  const unused = [...LETTERS, ...pairs].filter((name) => !all.has(name));
  return Object.fromEntries(names.map((name, index) => [name, unused[index]]));
}

/** `readProgram` must be given the compiled program before `plugin` renders the modules. */
export function createMemberShortener() {
  let mangleCache;
  return {
    readProgram: (program) => void (mangleCache = chooseShortNames(program)),
    plugin: {
      name: 'shorten-members',
      renderChunk(source) {
        const mangleProps = new RegExp(`^(${Object.keys(mangleCache).join('|')})$`);
        const { code, map } = transformSync(source, { mangleProps, mangleCache, sourcemap: true });
        return { code, map };
      },
    },
  };
}
