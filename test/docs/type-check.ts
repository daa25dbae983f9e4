// Compiles the manual's snippets under `strict`, against the declarations of the built package.
import { resolve } from 'node:path';
import ts from 'typescript';
import { countLineBreaks, type Snippet } from './snippets.js';

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  allowJs: true,
  checkJs: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.NodeNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
  types: ['node'],
};

/** JSX and Vue files need a project around them, so test/package builds and runs those. */
const LANGUAGES = ['js', 'mjs', 'ts'];

/**
 * A script in an HTML snippet looks up elements that stand right beside it, so it need not test for null.
 * These declarations give it a `document` that knows the snippet's own elements.
 */
const PAGE_TYPES = `
  import 'gdk-elements/dist/gdk-elements.min.js';
  import 'gdk-elements';
  type Tags = HTMLElementTagNameMap;
  export type Page<TagsBySelector extends Record<string, keyof Tags>> = {
    querySelector<Selector extends keyof TagsBySelector>(selector: Selector): Tags[TagsBySelector[Selector]];
    getElementById<Id extends string>(id: Id): Tags[TagsBySelector[\`#\${Id}\`]];
  } & Document;`;

/** The selectors that find the elements of an HTML snippet, each with the tag that it finds. */
function tagsBySelector(html: string): Record<string, string> {
  const tags: Record<string, string> = {};
  for (const [, tag, attributes] of html.matchAll(/<([a-z][\w-]*)([^>]*)>/g)) {
    const id = /\bid="([^"]+)"/.exec(attributes)?.[1];
    tags[tag] = tag;
    if (id) tags[`#${id}`] = tag;
  }
  return tags;
}

/** The inline scripts of an HTML snippet. The added declaration shares their first line, so line numbers hold. */
function inlineScripts({ page, line, source: html }: Snippet): Snippet[] {
  const type = `import('./page.js').Page<${JSON.stringify(tagsBySelector(html))}>`;
  const declaration = `const document = /** @type {${type}} */ (globalThis.document);`;
  return [...html.matchAll(/<script(?: type="module")?>(.*?)<\/script>/gs)].map(({ 1: script, index }) => ({
    page,
    line: line + countLineBreaks(html.slice(0, index)),
    language: 'js',
    source: declaration + script,
  }));
}

/** Returns how many scripts were compiled, and each error with its place in the manual. */
export function typeCheck(snippets: Snippet[]): { checked: number; errors: string[] } {
  const scripts = snippets
    .flatMap((snippet) => (snippet.language === 'html' ? inlineScripts(snippet) : snippet))
    .filter(({ language }) => LANGUAGES.includes(language));
  // The files exist only in memory. Their paths are inside the package, so that its own name resolves.
  const pathOf = (name: string): string => resolve('test/docs', name).replaceAll('\\', '/');
  const paths = scripts.map(({ language }, index) => pathOf(`snippet-${index}.${language}`));
  const sources = new Map(paths.map((path, index) => [path, scripts[index].source]));
  sources.set(pathOf('page.ts'), PAGE_TYPES);

  const host = ts.createCompilerHost(OPTIONS);
  host.fileExists = (path) => sources.has(path) || ts.sys.fileExists(path);
  host.readFile = (path) => sources.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...sources.keys()], OPTIONS, host);

  const errors = scripts.flatMap(({ page, line, source }, index) => {
    const file = program.getSourceFile(paths[index]);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start, messageText }) =>
        `${page}:${line + countLineBreaks(source.slice(0, start))}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
  });
  return { checked: scripts.length, errors };
}
