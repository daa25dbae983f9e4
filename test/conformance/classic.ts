// Replays recorded games of the original Pascal program on the classic mode. README.md has the format.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { firstDifference, type Trace } from './classic-trace.js';

const file = readFileSync(new URL('classic-traces.json.gz', import.meta.url));
const traces = JSON.parse(gunzipSync(file).toString()) as Trace[];
let agreed = 0;
for (const trace of traces) {
  const difference = firstDifference(trace);
  if (difference) console.log(JSON.stringify({ options: trace.options, ...difference }));
  agreed += difference?.tick ?? trace.ticks.length;
}
const total = traces.reduce((sum, trace) => sum + trace.ticks.length, 0);
console.log(`${agreed}/${total} ticks agree`);
process.exitCode = agreed === total ? 0 : 1;
