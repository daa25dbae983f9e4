import { describe, it } from 'node:test';
import { fixture } from '../support/fixture.js';
import { project } from '../support/project.js';
import { recipe } from '../support/recipe.js';
import { runTool } from '../support/run.js';

const STRICT = {
  strict: true,
  exactOptionalPropertyTypes: true,
  skipLibCheck: false,
  skipDefaultLibCheck: true,
  noEmit: true,
  target: 'es2022',
  module: 'nodenext',
  types: [],
};

function compile(sources, options) {
  const files = Object.entries(sources).map(([name, source]) => project.write(`typed/${name}`, source));
  const config = JSON.stringify({ files, compilerOptions: { ...STRICT, ...options } });
  return runTool('tsc', ['--project', project.write('typed/tsconfig.json', config)], project.folder);
}

describe('a strict TypeScript user', () => {
  for (const module of ['nodenext', 'preserve']) {
    it(`gets typed tags and events, and errors for wrong use, with module ${module}`, () =>
      compile({ 'consumer.ts': fixture('consumer.ts') }, { module }));
  }

  it("compiles the manual's recipe, with the game's entry alone", () =>
    compile({ 'recipe.ts': recipe('TypeScript', 'ts') }));

  it("gets typed JSX from the manual's declarations", () => {
    project.borrow('@types/react');
    const sources = { 'tags.ts': recipe('React 19', 'ts'), 'consumer.tsx': fixture('consumer.tsx') };
    return compile(sources, { jsx: 'react-jsx' });
  });
});
