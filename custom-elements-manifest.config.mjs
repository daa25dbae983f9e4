const isPublic = ({ name, privacy = 'public' }) => privacy === 'public' && !name.startsWith('#');

/** Describes the package as a user imports it: public members only, under each element's entry in dist. */
const publicSurface = {
  name: 'public-surface',
  packageLinkPhase({ customElementsManifest: manifest }) {
    manifest.modules = manifest.modules.map(({ declarations }) => {
      const element = declarations.find(({ customElement }) => customElement);
      const path = `dist/${element.tagName}/index.js`;
      const declaration = { name: element.name, module: path };
      element.members = element.members.filter(isPublic);
      // A read-only member's initialiser is not a default value, and it may mention private names.
      for (const member of element.members) if (member.readonly) delete member.default;
      return {
        kind: 'javascript-module',
        path,
        declarations: [element],
        exports: [
          { kind: 'js', name: element.name, declaration },
          { kind: 'custom-element-definition', name: element.tagName, declaration },
        ],
      };
    });
  },
};

export default {
  globs: ['src/breakout-game/breakout-game.ts', 'src/gdk-drawing-area/gdk-drawing-area.ts'],
  litelement: true,
  packagejson: false,
  plugins: [publicSurface],
};
