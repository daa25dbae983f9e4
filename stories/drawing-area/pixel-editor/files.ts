import { Pixbuf, toPng } from 'gdk-elements/gdk';

const STORAGE_KEY = 'gdk-elements:pixel-editor';
const VERSION = 1;

export function download(contents: BlobPart, name: string, type: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([contents], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Each write waits for the previous one, so that the newest picture is written last. */
let writing: Promise<unknown> = Promise.resolve();

/** Stores the picture for the next visit. It returns false if the browser refuses. */
export function store(picture: Pixbuf, name: string): Promise<boolean> {
  const write = async (): Promise<boolean> => {
    const png = btoa(Array.from(await toPng(picture), (byte) => String.fromCharCode(byte)).join(''));
    localStorage.setItem(STORAGE_KEY, JSON.stringify({ version: VERSION, name, png }));
    return true;
  };
  const written = writing.then(write).catch(() => false);
  writing = written;
  return written;
}

export async function readStored(): Promise<{ picture: Pixbuf; name: string } | null> {
  try {
    const { version, name, png } = JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '{}');
    if (version !== VERSION) return null;
    const bytes = Uint8Array.from(atob(png), (character) => character.charCodeAt(0));
    return { picture: await Pixbuf.decode(bytes), name: String(name) };
  } catch {
    return null;
  }
}
