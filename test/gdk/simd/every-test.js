// Imported before a test file, this runs that file with SIMD, and fails unless every kernel took part.
import { expect } from 'chai';
import { calls, useSimdEverywhere } from './everywhere.ts';

useSimdEverywhere();

after(() => {
  expect(calls).to.have.property('fillBox');
  for (const [kernel, count] of Object.entries(calls)) expect(count, `calls of ${kernel}`).to.be.above(0);
});
