import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';
import type { Plugin } from 'vite';

type Read = (path: string) => string;

const QUERY = '?example';
/** The compiler drops empty lines but keeps comments. */
const EMPTY_LINE = '// (empty line)';

function withoutTypes(code: string): string {
  const { outputText } = ts.transpileModule(code.replaceAll('\n\n', `\n${EMPTY_LINE}\n`), {
    compilerOptions: { target: ts.ScriptTarget.ESNext, module: ts.ModuleKind.Preserve },
  });
  return outputText.replaceAll(EMPTY_LINE, '');
}

/** Turns a module into an inline script: it removes the types, inlines local imports, and uses the global `Gdk`. */
function scriptOf(path: string, read: Read): string {
  const gdkNames = new Set<string>();
  const flatten = (file: string): string =>
    withoutTypes(read(file))
      .replace(/^export /gm, '')
      .replace(/^import \{([^}]*)\} from '(.+)';\n/gm, (_, names: string, from: string) => {
        if (from.startsWith('.')) return `${flatten(resolve(dirname(file), from.replace(/\.js$/, '.ts')))}\n`;
        if (from !== 'gdk-elements/gdk') throw new Error(`${file}: a pasted page cannot import ${from}`);
        for (const name of names.match(/\w+/g) ?? []) gdkNames.add(name);
        return '';
      });
  const body = flatten(path);
  return gdkNames.size ? `const { ${[...gdkNames].sort().join(', ')} } = Gdk;\n\n${body}` : body;
}

/** `import page from './name.html?example'` gives that file's text, with every script inlined. */
export function examples(): Plugin {
  return {
    name: 'examples',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith(QUERY)) return null;
      const path = id.slice(0, -QUERY.length);
      const read: Read = (file) => {
        this.addWatchFile(file);
        return readFileSync(file, 'utf8');
      };
      const page = read(path).replace(
        /(<script [^>]*?)\s+src="(.+?)"\s*>/g,
        (_, tag: string, src: string) => {
          const file = resolve(dirname(path), src);
          return `${tag}>\n${src.endsWith('.ts') ? scriptOf(file, read) : read(file)}`;
        },
      );
      const text = await format(page, { ...(await resolveConfig(path)), parser: 'html', printWidth: 80 });
      return `export default ${JSON.stringify(text)};`;
    },
  };
}
