const sessions = new WeakMap();

/** Lets a test emulate media features that Puppeteer does not know, such as `forced-colors`. Chromium only. */
export const mediaFeaturesPlugin = () => ({
  name: 'media-features',
  async executeCommand({ command, payload: features, session }) {
    if (command !== 'set-media-features') return undefined;
    const page = session.browser.getPage(session.id);
    if (!sessions.has(page)) sessions.set(page, await page.createCDPSession());
    await sessions.get(page).send('Emulation.setEmulatedMedia', { features });
    return true;
  },
});
