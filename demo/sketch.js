const { GC, Pixmap } = globalThis.Gdk;
const area = document.querySelector('#sketch');
const { window: sheet } = area;
const DEGREE = 64;

const pen = (foreground, values) => new GC(sheet, { foreground, ...values });
const path = (...pairs) => pairs.map(([x, y]) => ({ x, y }));
const chequers = Pixmap.fromBitmapData(new Uint8Array([1, 2]), 2, 2);
const inverter = pen('white', { function: 'xor' });
let band = null;

area.addEventListener('expose', () => {
  band = null;
  sheet.clear();
  sheet.drawArc(pen('gold'), true, 16, 16, 64, 64, 30 * DEGREE, 300 * DEGREE);
  sheet.drawArc(pen('#4fdc78', { lineWidth: 8, capStyle: 'round' }), false, 112, 20, 76, 56, 0, 290 * DEGREE);
  const stippled = pen('#bc7bff', { fill: 'stippled', stipple: chequers });
  sheet.drawPolygon(stippled, true, path([250, 12], [272, 82], [213, 38], [287, 38], [228, 82]));
  sheet.drawLines(
    pen('#ff5470', { lineWidth: 7 }),
    path([18, 130], [44, 104], [70, 130], [96, 104], [122, 130]),
  );
  for (const [row, lineWidth] of [0, 3, 6].entries()) {
    const dashed = pen('#3cd2ea', { lineWidth, lineStyle: 'on-off-dash' });
    dashed.setDashes(0, [4 + 2 * lineWidth, 4]);
    sheet.drawLine(dashed, 150, 110 + 12 * row, 284, 100 + 12 * row);
  }
});

/** Drawing the same box twice with XOR leaves the picture as it was. */
function invertBand() {
  const { from, to } = band;
  const [x, y] = [Math.min(from.x, to.x), Math.min(from.y, to.y)];
  sheet.drawRectangle(inverter, true, x, y, Math.abs(to.x - from.x), Math.abs(to.y - from.y));
}

area.addEventListener('button-press', ({ detail }) => (band = { from: detail, to: detail }));
area.addEventListener('motion-notify', ({ detail }) => {
  if (!band) return;
  invertBand();
  band.to = detail;
  invertBand();
});
area.addEventListener('button-release', () => {
  if (band) invertBand();
  band = null;
});
