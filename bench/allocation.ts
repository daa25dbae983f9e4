import type { Protocol } from 'puppeteer-core';
import type { BenchPage } from './browser.js';
import type { Section } from './section.js';

const CALLS = 20_000;
const MUST_NOT_ALLOCATE = [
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
/** It builds lists, and so shows that the profiler sees garbage. */
const CONTROL = 'polygon 100 (a star)';

function bytesUnder({ selfSize, children }: Protocol.HeapProfiler.SamplingHeapProfileNode): number {
  return children.reduce((sum, child) => sum + bytesUnder(child), selfSize);
}

async function bytesPerCall(page: BenchPage, name: string): Promise<number> {
  await page.call('rehearse', name, CALLS);
  await page.devtools.send('HeapProfiler.startSampling', {
    samplingInterval: 512,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  });
  await page.call('drawRehearsed');
  const { profile } = await page.devtools.send('HeapProfiler.stopSampling');
  return bytesUnder(profile.head) / CALLS;
}

export const allocation: Section = async ({ page, report, chosen }) => {
  const sizes: number[] = [];
  report.heading('Allocation, garbage included', 'bytes a call');
  for (const name of chosen(MUST_NOT_ALLOCATE)) {
    const bytes = await bytesPerCall(page, name);
    sizes.push(bytes);
    report.row(name, bytes.toFixed(1));
  }
  if (!sizes.length) return;
  const control = await bytesPerCall(page, CONTROL);
  if (control < 8) throw new Error('The heap profiler sees no allocation where there is some.');
  report.row(`control: ${CONTROL}`, control.toFixed(1));
  // The smallest object takes 8 bytes. What is left is the cost of asking the page, spread over the calls.
  const most = Math.max(...sizes);
  report.target('solid shapes and copies allocate nothing (under 1 byte a call)', most.toFixed(1), most < 1);
};
