// Rockbox's marker files, which keep a folder and all below it out of the library, or bring it back in.
const MARKER_NAME = /^database\.(un)?ignore$/i;

export const isMarkerName = (name: string): boolean => MARKER_NAME.test(name);

/** A folder with neither marker, or with both, is as its parent is. */
export function isIgnored(entries: readonly { name: string }[], isParentIgnored: boolean): boolean {
  const markers = new Set(
    entries.filter(({ name }) => isMarkerName(name)).map(({ name }) => name.toLowerCase()),
  );
  return markers.size === 1 ? markers.has('database.ignore') : isParentIgnored;
}
