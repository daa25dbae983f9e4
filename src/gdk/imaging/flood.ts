/**
 * Visits each run of the pixels that look like the one at `x`, `y` and are joined to it by their sides.
 * Transparent pixels look alike whatever their colours are, and lose those colours.
 * The runs are all found before the first is visited, so `visit` may change the words.
 */
export function floodRuns(
  words: Int32Array,
  width: number,
  x: number,
  y: number,
  visit: (y: number, from: number, to: number) => void,
): void {
  const seed = words[y * width + x];
  const compared = seed >>> 24 ? -1 : 0xff << 24;
  const color = seed & compared;
  /** Start and end of each run, in words. It is also the queue of those whose neighbours are still to be seen. */
  let runs = new Int32Array(64);
  let length = 0;

  // A run that is found is changed for the time being: a table of marks would cost as much as the whole picture.
  const take = (at: number): number => {
    const row = at - (at % width);
    let start = at;
    let end = at;
    while (start > row && (words[start - 1] & compared) === color) words[--start] = ~color;
    while (end < row + width && (words[end] & compared) === color) words[end++] = ~color;
    if (length === runs.length) {
      const longer = new Int32Array(length * 2);
      longer.set(runs);
      runs = longer;
    }
    runs[length++] = start;
    runs[length++] = end;
    return end;
  };
  const scan = (start: number, end: number): void => {
    if (start < 0 || end > words.length) return;
    for (let at = start; at < end; at++) if ((words[at] & compared) === color) at = take(at);
  };

  take(y * width + x);
  for (let i = 0; i < length; i += 2) {
    scan(runs[i] - width, runs[i + 1] - width);
    scan(runs[i] + width, runs[i + 1] + width);
  }
  for (let i = 0; i < length; i += 2) for (let at = runs[i]; at < runs[i + 1]; at++) words[at] = color;
  for (let i = 0; i < length; i += 2) {
    const from = runs[i] % width;
    visit((runs[i] - from) / width, from, from + runs[i + 1] - runs[i]);
  }
}
