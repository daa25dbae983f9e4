import { langOf, languageOf, translations } from '../breakout-game/locales/translations.js';
import { Downloads, isMissing } from './downloads.js';
import { GAME_TAG, watchForGames } from './find-games.js';
import { showPlaceholder } from './placeholder.js';

/**
 * One screen around the window, and the same around scrolling boxes inside the page. Each margin needs an observer
 * of its own, because Chromium would apply both to the window.
 */
const MARGINS = [{ rootMargin: '100%' }, { scrollMargin: '100%' }];

/** The browser scrolls to an element that has `autofocus`, so such a game is needed wherever it is displayed. */
const isNeeded = ({ isIntersecting, boundingClientRect, target }: IntersectionObserverEntry): boolean =>
  isIntersecting || (boundingClientRect.height > 0 && target.hasAttribute('autofocus'));

/**
 * Loads the game's script and its translations when games come near the visible part of the page. Returns a
 * function that looks at all games again, and so retries what has failed.
 */
export function startLoader(): () => void {
  const downloads = new Downloads();

  function loadNeeded(entries: IntersectionObserverEntry[]): void {
    const languages = entries.filter(isNeeded).map(({ target }) => languageOf(langOf(target)));
    if (languages.length) void downloads.fetch(languages);
  }

  // Games stay observed, so a game whose files failed to load gets another attempt each time it comes back.
  const observers = MARGINS.map((margin) => new IntersectionObserver(loadNeeded, margin));

  /** An observer reports the position of a target that is new to it, even if the target has not moved. */
  function observe(game: Element, reportAgain: boolean): void {
    for (const observer of observers) {
      if (reportAgain) observer.unobserve(game);
      observer.observe(game);
    }
  }

  translations().requestTranslation = (game, language) => {
    if (!isMissing(language)) return false;
    const hasFailed = downloads.failed.has(language);
    const isNew = !hasFailed && !downloads.pending.has(language);
    // Games ask again after every failure, which must not start an endless series of attempts.
    observe(game, isNew);
    // The observers cannot follow a game that was moved to another window.
    if (isNew && game.ownerDocument !== document) void downloads.fetch([language]);
    return !hasFailed;
  };

  const retryOnClick = (): void => {
    if (isMissing(GAME_TAG)) findGames();
  };
  const findGames = watchForGames((game) => {
    if (!game.matches(':defined') && game.ownerDocument === document) {
      showPlaceholder(game);
      game.addEventListener('click', retryOnClick);
    }
    observe(game, true);
  });
  addEventListener('online', findGames);
  return findGames;
}
