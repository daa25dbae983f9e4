import type { Protocol } from 'puppeteer-core';
import type { BenchPage } from './browser.js';
import type { Section } from './section.js';

const CALLS = 20_000;
/** These calls are written so that they allocate nothing. */
const CASES = [
  'point',
  'rectangle 10',
  'rectangle 100',
  'thin line 100',
  'masked sprite 16',
  'copy 100',
  'copy 50 of 100',
  'copy 100 onto itself',
  'clipped point',
  'clipped thin line 100',
  'clipped rectangle 100',
  'clipped copy 100 onto itself',
];
/** This case does allocate, which proves that the profiler can see garbage. */
const CONTROL = 'polygon 100 (a star)';

function bytesUnder({ selfSize, children }: Protocol.HeapProfiler.SamplingHeapProfileNode): number {
  return children.reduce((sum, child) => sum + bytesUnder(child), selfSize);
}

async function bytesPerCall(page: BenchPage, name: string): Promise<number> {
  await page.call('prepareCalls', name, CALLS);
  await page.devtools.send('HeapProfiler.startSampling', {
    samplingInterval: 512,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  });
  await page.call('drawPrepared');
  const { profile } = await page.devtools.send('HeapProfiler.stopSampling');
  return bytesUnder(profile.head) / CALLS;
}

export const allocation: Section = async ({ page, report, filterCases }) => {
  const names = filterCases(CASES);
  if (!names.length) return;
  report.heading('Allocation, garbage included', 'bytes a call');
  for (const name of names) report.row(name, (await bytesPerCall(page, name)).toFixed(1));
  const control = await bytesPerCall(page, CONTROL);
  if (control < 8) throw new Error('The heap profiler sees no allocation where there is some.');
  report.row(`control: ${CONTROL}`, control.toFixed(1));
};
