import { duration, figure } from './report.js';
import type { Section } from './section.js';
import { median } from './statistics.js';

const LOADS = 7;

export const wallImage: Section = async ({ page, report }) => {
  const [logo, photo, largePhoto] = await page.call('convertImages', 768, 512);
  report.heading('levelFromImage', 'time', 'ratio');
  report.row('logo, 768 by 512', duration(logo * 1e6));
  report.row('photo, 768 by 512', duration(photo * 1e6), figure(photo / logo));
  report.row('photo with 4 times the pixels', duration(largePhoto * 1e6), figure(largePhoto / photo));

  // The page's security policy allows only images from its own origin, so the photo is served as one of those.
  const body = await page.call('photoFile', 4000, 3000);
  const serve = ({ requestId }: { requestId: string }): void =>
    void page.devtools.send('Fetch.fulfillRequest', { requestId, responseCode: 200, body });
  page.devtools.on('Fetch.requestPaused', serve);
  await page.devtools.send('Fetch.enable', { patterns: [{ urlPattern: '*.jpg' }] });
  const blocks: number[] = [];
  // Each load has its own address, so that the browser has to decode the photo again.
  for (let i = 0; i < LOADS; i++) blocks.push(await page.call('longestBlock', `/photo-${i}.jpg`));
  await page.devtools.send('Fetch.disable');
  page.devtools.off('Fetch.requestPaused', serve);

  report.heading(`A 12-megapixel JPEG as the wall image, in ${LOADS} loads`, 'median', 'worst');
  report.row(
    'longest block of the page',
    duration(median(blocks) * 1e6),
    duration(Math.max(...blocks) * 1e6),
  );
};
