let collator: Intl.Collator | undefined;

/** Orders names as people do: "2" before "10", whatever the case. Only equal names compare as equal. */
export function compareNaturally(a: string, b: string): number {
  collator ??= new Intl.Collator('en', { numeric: true, sensitivity: 'accent' });
  return collator.compare(a, b) || (a < b ? -1 : a > b ? 1 : 0);
}
