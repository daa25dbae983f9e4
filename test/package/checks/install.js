import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { pageWith, visit } from '../support/browser.js';
import { bundle } from '../support/bundle.js';
import { assertPlays } from '../support/elements.js';
import { Project, project, REPOSITORY } from '../support/project.js';
import { run } from '../support/run.js';

const SNIPPET = `<script src="dist/gdk-elements.min.js"></script>
<breakout-game rows="6" columns="12" spacing="4" balls="3" ball-speed="12" pad-speed="20"></breakout-game>
`;

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => statSync(join(folder, file)).isFile())
    .sort();

function itPlays(installation) {
  it('plays through a bundler', async () => {
    const { script } = await bundle("import 'gdk-elements';", installation());
    await visit(pageWith(`${script}<breakout-game></breakout-game>`), assertPlays);
  });

  it('plays from file:// with the two-line snippet', async () => {
    const { installed } = installation();
    const disk = new Project('disk');
    disk.write('dist/gdk-elements.min.js', readFileSync(join(installed, 'dist/gdk-elements.min.js')));
    await visit(pathToFileURL(disk.write('game.html', SNIPPET)).href, async (page) => {
      const settings = await page.$eval('breakout-game', (game) => [game.rows, game.columns, game.ballsLeft]);
      assert.deepEqual(settings, [6, 12, 3]);
      await assertPlays(page);
    });
  });
}

describe('installed from a tarball', () => {
  itPlays(() => project);

  it('holds only what a user needs', () => {
    const expected = ['LICENSE', 'README.md', 'custom-elements.json', 'dist', 'package.json', 'src'];
    assert.deepEqual(readdirSync(project.installed).sort(), expected);
  });

  it('has a map for each module and each declaration file, which leads to the source', () => {
    const dist = join(project.installed, 'dist');
    const isClassicScript = (file) => /^locales|\.(min|loader)\.js$/.test(file);
    const files = filesIn(dist).filter((file) => /\.(js|d\.ts)$/.test(file) && !isClassicScript(file));
    assert.ok(files.includes('index.js') && files.includes('index.d.ts'));
    for (const file of files) {
      const folder = dirname(join(dist, file));
      const [, mapName] = /sourceMappingURL=(.+)/.exec(readFileSync(join(dist, file), 'utf8'));
      const { sources } = JSON.parse(readFileSync(join(folder, mapName), 'utf8'));
      for (const source of sources) assert.ok(existsSync(join(folder, source)), `${file}: ${source}`);
    }
  });

  it('shows the line of the TypeScript source in a stack trace', async () => {
    const program = `import { Pixmap } from 'gdk-elements/gdk';
      try { new Pixmap(0, 0); } catch (error) { console.log(error.stack); }`;
    const flags = ['--enable-source-maps', '--input-type=module', '--eval', program];
    const stack = await run(process.execPath, flags, project.folder);
    const [, path, line] = /\((.+\.ts):(\d+):\d+\)/.exec(stack);
    assert.match(readFileSync(path, 'utf8').split('\n')[line - 1], /throw /);
  });
});

describe('installed from a git URL', () => {
  let fromGit;
  before(async () => (fromGit = await Project.installing('from-git', `git+${pathToFileURL(REPOSITORY)}`)));

  itPlays(() => fromGit);

  it("holds the tarball's files", () => {
    const [git, tarball] = [filesIn(fromGit.installed), filesIn(project.installed)];
    const isInBoth = (file) => git.includes(file) && tarball.includes(file);
    assert.deepEqual(
      [...git, ...tarball].filter((file) => !isInBoth(file)),
      [],
    );
  });
});
