// Seeded images of many kinds. They use no canvas, so they have the same bytes in every engine.

function randomFrom(seed) {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) | 0;
    return Math.floor(((state >>> 0) / 2 ** 32) * limit);
  };
}

/** Each kind takes a source of random numbers and a size, and returns a function that gives a pixel's four bytes. */
export const KINDS = {
  photo(random, width, height) {
    const [grain, red, green] = [1 + random(40), random(256), random(256)];
    return (x, y) => [
      (red + (255 * x) / width + random(grain)) % 256,
      (green + (255 * y) / height + random(grain)) % 256,
      ((x * y) / 40 + random(grain)) % 256,
      255,
    ];
  },
  noise: (random) => () => [random(256), random(256), random(256), 255],
  'noise with alpha': (random) => () => [random(256), random(256), random(256), random(256)],
  // Few, evenly spaced colours make ties, which must always be broken in the same way.
  'pixel art'(random) {
    const [zoom, step] = [1 + random(6), [16, 28, 64, 255][random(4)]];
    const channel = () => step * random(1 + Math.min(3, Math.floor(255 / step)));
    const colors = Array.from({ length: 2 + random(60) }, () => [channel(), channel(), channel(), 255]);
    return (x, y) => colors[(Math.floor(x / zoom) + 7 * Math.floor(y / zoom)) % colors.length];
  },
  logo(random, width, height) {
    const ground = [random(256), random(256), random(256), 255 * random(2)];
    const discs = Array.from({ length: 1 + random(5) }, () => ({
      centreX: random(width),
      centreY: random(height),
      radius: 2 + random(Math.min(width, height) / 3),
      color: [random(256), random(256), random(256), 255],
    }));
    return (x, y) =>
      discs.reduce((under, { centreX, centreY, radius, color }) => {
        const squared = (x - centreX) * (x - centreX) + (y - centreY) * (y - centreY);
        const cover = Math.min(Math.max((radius - Math.sqrt(squared)) / 2, 0), 1);
        return under.map((byte, i) => byte + cover * (color[i] - byte));
      }, ground);
  },
  specks(random) {
    const [ground, rarity] = [255 * random(2), 2 + random(300)];
    const speck = () => [random(256), random(256), random(256), 255 * random(2)];
    return () => (random(rarity) ? [ground, ground, ground, 255] : speck());
  },
};

/** The arguments for one call of `levelFromImage`. */
export function sampleOf(kind, seed) {
  const random = randomFrom(Math.imul(seed, 0x9e3779b1));
  const longest = [4, 30, 150, 150][seed % 4];
  const [width, height] = [1 + random(longest), 1 + random(longest)];
  const pixelAt = KINDS[kind](random, width, height);
  const data = new Uint8ClampedArray(4 * width * height);
  for (let i = 0; i < width * height; i++) data.set(pixelAt(i % width, Math.floor(i / width)), 4 * i);
  data[3] = 255;
  const [columns, rows] = [1 + random(40), 1 + random(40)];
  return [{ width, height, data }, [{}, {}, { columns }, { rows }, { columns, rows }][seed % 5]];
}

/** A short hash of the walls that `levelFromImage` makes from 20 images of one kind. */
export function hashOfWalls(levelFromImage, kind) {
  let hash = 0;
  for (let seed = 1; seed <= 20; seed++)
    for (const character of levelFromImage(...sampleOf(kind, seed)))
      hash = Math.imul(hash ^ character.charCodeAt(0), 16_777_619);
  return (hash >>> 0).toString(16);
}
