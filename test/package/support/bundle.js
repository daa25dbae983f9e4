import { build } from 'esbuild';
import { project } from './project.js';
import { urlOf } from './server.js';

let bundles = 0;

/** Bundles `source` as a user's module. `files` are those of the package that have code in the result. */
export async function bundle(source, into = project) {
  const outfile = into.path(`bundle-${++bundles}.js`);
  const { metafile } = await build({
    stdin: { contents: source, resolveDir: into.folder },
    absWorkingDir: into.folder,
    outfile,
    bundle: true,
    format: 'esm',
    metafile: true,
  });
  const files = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput)
    .flatMap(([path]) => /gdk-elements\/dist\/(.*)/.exec(path)?.[1] ?? []);
  const url = urlOf(outfile);
  return { files, url, script: `<script type="module" src="${url}"></script>` };
}
