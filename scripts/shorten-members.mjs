// A minifier cannot shorten property names, because it does not know who else uses them. This build step shortens
// those that only the package itself uses.
import { transformSync } from 'esbuild';
import ts from 'typescript';
import { findInternalNames } from './internal-names.mjs';

/** These are in the order in which the minifier uses them for variables, which gzips best. */
const LETTERS = [...'etnriaoscludfpmhgvybxwkjqzETNRIAOSCLUDFPMHGVYBXWKJQZ'];

/** Returns the short name for each name that may change. */
function chooseShortNames({ internal, useCounts }) {
  const pairs = LETTERS.flatMap((last) => LETTERS.map((first) => first + last));
  const unused = [...LETTERS, ...pairs].filter((name) => !useCounts.has(name));
  const mostUsedFirst = internal.toSorted((a, b) => useCounts.get(b) - useCounts.get(a));
  return Object.fromEntries(mostUsedFirst.map((name, index) => [name, unused[index]]));
}

/** Nothing can reach the members of an internal class anyway, so its `#private` names become plain letters. */
const replacePrivateNames = (isInternalClass, shortNames, checker) => (context) =>
  function visit(original) {
    const node = ts.visitEachChild(original, visit, context);
    if (!ts.isClassDeclaration(original) || !isInternalClass(ts.getOriginalNode(original))) return node;
    const members = checker.getTypeAtLocation(ts.getOriginalNode(original)).getProperties();
    const taken = members.map(({ name }) => (Object.hasOwn(shortNames, name) ? shortNames[name] : name));
    const unused = LETTERS.filter((letter) => !taken.includes(letter));
    const letters = new Map();
    const rename = (child) => {
      if (!ts.isPrivateIdentifier(child)) return ts.visitEachChild(child, rename, context);
      if (!letters.has(child.text)) letters.set(child.text, unused[letters.size]);
      return ts.factory.createIdentifier(letters.get(child.text));
    };
    return rename(node);
  };

/** `readProgram` returns a TypeScript transformer, and must be called before `plugin` renders the modules. */
export function createMemberShortener() {
  let mangleCache;
  return {
    readProgram(program) {
      const names = findInternalNames(program);
      mangleCache = chooseShortNames(names);
      return replacePrivateNames(names.isInternalClass, mangleCache, program.getTypeChecker());
    },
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
