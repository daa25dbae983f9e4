/**
 * Finds the area that has the colour of the pixel at `x`, `y` and is connected to it horizontally or vertically,
 * and calls `visit` for each horizontal run of it. All transparent pixels count as one colour, and are set to 0.
 * Every run is found before the first is visited, so `visit` may change the words.
 */
export function floodRuns(
  words: Int32Array,
  width: number,
  x: number,
  y: number,
  visit: (y: number, from: number, to: number) => void,
): void {
  const seed = words[y * width + x];
  const comparedBits = seed >>> 24 ? -1 : 0xff << 24;
  const color = seed & comparedBits;
  /** The start and end index of each run. It also serves as the queue of runs whose neighbours are still to be checked. */
  let runs = new Int32Array(64);
  let length = 0;

  // A run is marked as found by inverting it until the end. A separate table would be as large as the picture.
  const addRun = (at: number): number => {
    const row = at - (at % width);
    let start = at;
    let end = at;
    while (start > row && (words[start - 1] & comparedBits) === color) words[--start] = ~color;
    while (end < row + width && (words[end] & comparedBits) === color) words[end++] = ~color;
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
    for (let at = start; at < end; at++) if ((words[at] & comparedBits) === color) at = addRun(at);
  };

  addRun(y * width + x);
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
