import type { CDPSession, Protocol } from 'puppeteer-core';

/** Live bytes, after collecting garbage. */
export interface Heap {
  /** The page's objects, arrays, strings and closures. */
  objects: number;
  /** What the compilers keep, which grows as rarely run functions get hot. */
  code: number;
  /** The browser's own: the DOM, array buffers, and its buffers of timing entries. */
  native: number;
}

interface Snapshot {
  snapshot: { meta: { node_fields: string[]; node_types: [string[]] } };
  nodes: number[];
}

export async function measureHeap(devtools: CDPSession): Promise<Heap> {
  let text = '';
  const append = ({ chunk }: Protocol.HeapProfiler.AddHeapSnapshotChunkEvent): string => (text += chunk);
  devtools.on('HeapProfiler.addHeapSnapshotChunk', append);
  await devtools.send('HeapProfiler.takeHeapSnapshot');
  devtools.off('HeapProfiler.addHeapSnapshotChunk', append);

  const { snapshot, nodes } = JSON.parse(text) as Snapshot;
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const [typeField, sizeField] = [fields.indexOf('type'), fields.indexOf('self_size')];
  const heap: Heap = { objects: 0, code: 0, native: 0 };
  for (let node = 0; node < nodes.length; node += fields.length) {
    const type = types[0][nodes[node + typeField]];
    heap[type === 'code' || type === 'native' ? type : 'objects'] += nodes[node + sizeField];
  }
  return heap;
}
