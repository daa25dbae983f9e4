// A minifier cannot shorten property names, because it does not know who else uses them. This build step shortens
// those that only the package itself uses.
import { transformSync } from 'esbuild';
import { findInternalNames } from './internal-names.mjs';

/** These are in the order in which the minifier uses them for variables, which gzips best. */
const LETTERS = [...'etnriaoscludfpmhgvybxwkjqzETNRIAOSCLUDFPMHGVYBXWKJQZ'];

/** Returns the short name for each name that may change. */
function chooseShortNames(program) {
  const { internal, all } = findInternalNames(program);
  const pairs = LETTERS.flatMap((last) => LETTERS.map((first) => first + last));
  const unused = [...LETTERS, ...pairs].filter((name) => !all.has(name));
  internal.sort((a, b) => all.get(b) - all.get(a));
  return Object.fromEntries(internal.map((name, index) => [name, unused[index]]));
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
