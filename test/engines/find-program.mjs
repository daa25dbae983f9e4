import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/**
 * The path of the first of `names` that is on the PATH.
 * @param {string[]} names
 * @param {string} debianPackage Named in the error when there is none.
 * @returns {string}
 */
export function findProgram(names, debianPackage) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!found) throw new Error(`${names[0]} is not on the PATH. On Debian: apt-get install ${debianPackage}`);
  return found;
}
