// What every disk allows of a name. A player's FAT has the rules of Windows, whichever system writes to it.

const UNFIT_SIGNS = /[/\\:*?"<>|]/g;
/** With any extension, each of these is a device. */
const DEVICE_NAME = /^(con|prn|aux|nul|(com|lpt)[\d¹²³]) *(\.|$)/i;

/** Equal for names that differ only in letter case, or in Unicode form: a Mac may store accents decomposed. */
export const foldName = (name: string): string => name.normalize('NFC').toLowerCase();

export const hasUnfitSigns = (name: string): boolean => name.search(UNFIT_SIGNS) >= 0;

export const isDeviceName = (name: string): boolean => DEVICE_NAME.test(name);

/** The nearest name that has neither fault. */
export const fitName = (name: string): string =>
  name.replace(UNFIT_SIGNS, '_').replace(DEVICE_NAME, (start) => `_${start}`);
