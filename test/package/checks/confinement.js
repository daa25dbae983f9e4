import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { pageWith, painted, SCRIPT, SCRIPT_URL, visit } from '../support/browser.js';
import { bundle } from '../support/bundle.js';
import { assertBothWork, findGame } from '../support/elements.js';
import { recipe } from '../support/recipe.js';

const CONTENT = `${SCRIPT}<breakout-game sound></breakout-game><gdk-drawing-area></gdk-drawing-area>`;

/** Draws shapes and text, plays with sound, opens the menu, and saves a preference. */
async function useEverything(frame) {
  await assertBothWork(frame);
  const game = await findGame(frame);
  await (await game.waitForSelector('>>> [part~=menu-button]')).click();
  const choice = await game.waitForSelector('>>> input[name=difficulty]');
  await choice.click();
  await painted(frame);
  assert.ok(await choice.evaluate((input) => input.checked));
}

describe('both elements', () => {
  for (const policy of ["default-src 'self'", "default-src 'self'; require-trusted-types-for 'script'"]) {
    it(`run under ${policy} with no violation`, async () => {
      const record = () => {
        globalThis.violations = [];
        addEventListener('securitypolicyviolation', (event) =>
          globalThis.violations.push(event.effectiveDirective),
        );
      };
      const check = async (page) => {
        await useEverything(page);
        // A deliberate violation proves that the policy is in force, and that all earlier reports have arrived.
        await page.evaluate(() => (new Image().src = 'data:,'));
        await page.waitForFunction(() => globalThis.violations.includes('img-src'));
        assert.deepEqual(await page.evaluate(() => globalThis.violations), ['img-src']);
      };
      await visit(pageWith(CONTENT, { 'content-security-policy': policy }), check, {
        prepare: (page) => page.evaluateOnNewDocument(record),
        expected: /'data:,'/,
      });
    });
  }

  it('run beside a second Lit under the manual’s policy, and need its allow-duplicates', async () => {
    const policy = recipe('Content security policy', 'http').split(': ')[1].trim();
    const { script: secondLit } = await bundle("import 'lit'; globalThis.hasSecondLit = true;");
    const under = (policy) => pageWith(CONTENT + secondLit, { 'content-security-policy': policy });
    await visit(under(policy), async (page) => {
      await useEverything(page);
      assert.ok(await page.evaluate(() => globalThis.hasSecondLit));
    });
    await assert.rejects(visit(under(policy.replace(" 'allow-duplicates'", '')), painted), /lit-html/);
  });

  it('run in a sandboxed iframe, which has no storage', () =>
    visit(
      pageWith(
        `<iframe sandbox="allow-scripts" width="760" height="560" src="${pageWith(CONTENT)}"></iframe>`,
      ),
      async (page) => {
        const frame = await (await page.$('iframe')).contentFrame();
        await useEverything(frame);
        await assert.rejects(
          frame.evaluate(() => localStorage.length),
          /sandboxed/,
        );
      },
    ));

  it('make no network request', async () => {
    const url = pageWith(CONTENT);
    const requests = [];
    const prepare = async (page) => {
      const session = await page.createCDPSession();
      session.on('Network.requestWillBeSent', ({ request }) => requests.push(request.url));
      session.on('Network.webSocketCreated', ({ url }) => requests.push(url));
      await session.send('Network.enable');
    };
    await visit(url, useEverything, { prepare });
    assert.deepEqual(
      requests.filter((url) => !url.endsWith('/favicon.ico')),
      [url, SCRIPT_URL],
    );
  });
});
