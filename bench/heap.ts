import type { CDPSession, Protocol } from 'puppeteer-core';

/** The bytes that are in use after a garbage collection. */
export interface Heap {
  /** The page's objects, arrays, strings and closures. */
  objects: number;
  /** Compiled code, which grows as rarely used functions get optimised. */
  code: number;
  /** The browser's own memory: the DOM, array buffers and performance entries. */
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
