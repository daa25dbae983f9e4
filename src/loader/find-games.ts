export const GAME_TAG = 'breakout-game';

const CHANGES: MutationObserverInit = {
  subtree: true,
  childList: true,
  attributeFilter: ['width', 'height'],
};

/**
 * Calls `onGame` for each game that is added to the page or to an open shadow root, and for each game whose size
 * attributes change. It stops watching once the tag is defined, because games then ask for what they need.
 * Returns a function that calls `onGame` for all the games that are in the page now.
 */
export function watchForGames(onGame: (game: Element) => void): () => void {
  const searchedRoots = new WeakSet<ShadowRoot>();
  const awaitedTags = new Set<string>();
  const observer = new MutationObserver((records) => {
    for (const { attributeName, target, addedNodes } of records) {
      if (attributeName) visit(target as Element);
      for (const node of addedNodes) {
        if (node.nodeType !== Node.ELEMENT_NODE) continue;
        visit(node as Element);
        (node as Element).querySelectorAll('*').forEach(visit);
      }
    }
  });

  function visit(element: Element): void {
    const { localName: tag, shadowRoot } = element;
    if (tag === GAME_TAG) {
      onGame(element);
    } else if (shadowRoot) {
      searchedRoots.add(shadowRoot);
      search(shadowRoot);
    } else if (tag.includes('-') && !awaitedTags.has(tag) && !element.matches(':defined')) {
      awaitedTags.add(tag);
      void customElements.whenDefined(tag).then(() => searchNewRoots(document));
    }
  }

  function search(root: Document | ShadowRoot): void {
    if (!customElements.get(GAME_TAG)) observer.observe(root, CHANGES);
    root.querySelectorAll('*').forEach(visit);
  }

  /**
   * No observer reports that an element in the page has been given a shadow root. That usually happens while the
   * page loads or when a custom element is defined, so this runs at those times.
   */
  function searchNewRoots(root: Document | ShadowRoot): void {
    for (const element of root.querySelectorAll('*')) {
      const { shadowRoot } = element;
      if (!shadowRoot || element.localName === GAME_TAG) continue;
      if (searchedRoots.has(shadowRoot)) searchNewRoots(shadowRoot);
      else visit(element);
    }
  }

  document.addEventListener('readystatechange', () => searchNewRoots(document));
  void customElements.whenDefined(GAME_TAG).then(() => observer.disconnect());
  return () => search(document);
}
