import { cpSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CHECKOUT, run } from './run.js';
import { SCRATCH } from './scratch.js';

/** The files and folders that a fresh clone does not have. */
const NOT_SOURCE = ['.git', 'node_modules', 'dist', 'custom-elements.json', 'storybook-static'];

/** A user's project, outside the checkout. */
export class Project {
  /** @param source The argument for `npm install`. */
  static async installing(name, source) {
    const project = new Project(name);
    project.write('package.json', JSON.stringify({ private: true, type: 'module' }));
    await run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', source], project.folder);
    return project;
  }

  constructor(name) {
    this.folder = join(SCRATCH, name);
    this.installed = this.path('node_modules/gdk-elements');
  }

  path(file) {
    return join(this.folder, file);
  }

  /** Returns the file's path. */
  write(file, content) {
    mkdirSync(dirname(this.path(file)), { recursive: true });
    writeFileSync(this.path(file), content);
    return this.path(file);
  }

  /** Links to a package that the checkout already has, which is faster than installing it. */
  borrow(name) {
    const link = this.path(`node_modules/${name}`);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(CHECKOUT, 'node_modules', name), link);
  }
}

/** A git repository that holds the working tree as it is now, committed or not. */
export const REPOSITORY = join(SCRATCH, 'repository');

async function commitWorkingTree() {
  for (const name of readdirSync(CHECKOUT).filter((name) => !NOT_SOURCE.includes(name)))
    cpSync(join(CHECKOUT, name), join(REPOSITORY, name), { recursive: true });
  const settings = ['user.name=Test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  const git = (...args) => run('git', [...settings.flatMap((one) => ['-c', one]), ...args], REPOSITORY);
  await git('init');
  await git('add', '.');
  await git('commit', '--no-verify', '--message', 'Working tree');
}

async function pack() {
  symlinkSync(join(CHECKOUT, 'node_modules'), join(REPOSITORY, 'node_modules'));
  await run('npm', ['pack', '--pack-destination', SCRATCH], REPOSITORY);
  return join(
    SCRATCH,
    readdirSync(SCRATCH).find((name) => name.endsWith('.tgz')),
  );
}

await commitWorkingTree();
export const TARBALL = await pack();
/** The project that most checks share. */
export const project = await Project.installing('from-tarball', TARBALL);
