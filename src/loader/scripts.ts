interface UrlPolicy {
  createScriptURL(url: string): string;
}

interface TrustedTypes {
  createPolicy(name: string, rules: UrlPolicy): UrlPolicy;
}

/** A page that enforces Trusted Types accepts a script's address only from a policy. */
function createUrlPolicy(): UrlPolicy {
  // No other code can reach this policy, and it is only given addresses in the loader's folder.
  const rules: UrlPolicy = { createScriptURL: (url) => url };
  try {
    return (globalThis as unknown as { trustedTypes: TrustedTypes }).trustedTypes.createPolicy(
      'gdk-elements',
      rules,
    );
  } catch {
    // The browser has no Trusted Types, or the page does not allow this policy. A plain string may still work.
    return rules;
  }
}

/**
 * Returns a function that runs a script from the loader's own folder. That function resolves to the script's
 * address when the attempt is over, whether or not it succeeded. Call this while the loader is first running.
 */
export function createScriptRunner(): (file: string) => Promise<string> {
  // `currentScript` is null in a module script.
  const loader = (document.currentScript ??
    document.querySelector('script[src*="breakout-game.loader"]')) as HTMLScriptElement | null;
  if (!loader?.src)
    throw new Error('breakout-game.loader.js needs a <script src> of its own, to find its folder.');
  const base = new URL(loader.src);
  let policy: UrlPolicy | undefined;

  return async (file) => {
    // A query such as `?v=2` is there to bypass caches, which the other files need just as much.
    const { href } = new URL(file + base.search, base);
    const script = document.createElement('script');
    await new Promise((resolve) => {
      script.onload = script.onerror = resolve;
      // The scripts download in parallel, but run in the order in which they were added.
      script.async = false;
      script.nonce = loader.nonce;
      script.crossOrigin = loader.crossOrigin;
      script.src = (policy ??= createUrlPolicy()).createScriptURL(href);
      document.head.append(script);
      // The page can refuse the address. The caller reports that like any other failure.
    }).catch(() => undefined);
    script.remove();
    return href;
  };
}
