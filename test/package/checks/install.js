import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { pageWith, visit } from '../support/browser.js';
import { bundle } from '../support/bundle.js';
import { assertPlays } from '../support/elements.js';
import { Project, project, REPOSITORY } from '../support/project.js';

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
    const expected = ['LICENSE', 'README.md', 'custom-elements.json', 'dist', 'package.json'];
    assert.deepEqual(readdirSync(project.installed).sort(), expected);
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
