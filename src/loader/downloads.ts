import { translations } from '../breakout-game/locales/translations.js';
import { GAME_TAG } from './find-games.js';
import { createScriptRunner } from './scripts.js';

/** The languages that have a script in dist/locales. */
const LANGUAGES = 'de es fr it ja pl pt ru zh'.split(' ');

// In this file, a resource is either the game, named by its tag, or a translation, named by its language.

const fileOf = (resource: string): string =>
  resource === GAME_TAG ? `${GAME_TAG}.min.js` : `locales/${resource}.js`;

/** Whether the loader can fetch this resource, and the page does not have it yet. */
export const isMissing = (resource: string): boolean =>
  resource === GAME_TAG
    ? !customElements.get(GAME_TAG)
    : LANGUAGES.includes(resource) && !translations().byLanguage.has(resource);

/** Fetches resources, remembers which are on their way and which have failed, and reports failures. */
export class Downloads {
  readonly pending = new Set<string>();
  readonly failed = new Set<string>();
  readonly #runScript = createScriptRunner();

  /** Fetches the translations for `languages`, and the game. It skips what the page has or is already fetching. */
  async fetch(languages: string[]): Promise<void> {
    const { pending, failed } = this;
    // The game comes last, so that it finds its translations when it starts. That includes those that failed with it.
    const wanted = new Set([...languages, ...(isMissing(GAME_TAG) ? failed : [])]);
    wanted.delete(GAME_TAG);
    const resources = [...wanted, GAME_TAG].filter(
      (resource) => isMissing(resource) && !pending.has(resource),
    );
    if (!resources.length) return;
    for (const resource of resources) pending.add(resource);
    const urls = await Promise.all(resources.map(fileOf).map(this.#runScript));

    // This tests the result, since a file can arrive and not work, as when a server answers with an HTML page.
    const newFailures = urls.filter((_, i) => isMissing(resources[i]) && !failed.has(resources[i]));
    const isAlreadyReported = failed.has(GAME_TAG) && isMissing(GAME_TAG);
    for (const resource of resources) {
      pending.delete(resource);
      if (isMissing(resource)) failed.add(resource);
    }
    // A game that was waiting for a translation that has failed now shows English.
    for (const listener of translations().listeners) listener();
    if (newFailures.length && !isAlreadyReported) {
      const advice = "Check the loader's folder, the network and the page's content security policy.";
      reportError(new Error(`<${GAME_TAG}> could not load ${newFailures.join(' and ')}. ${advice}`));
    }
  }
}
