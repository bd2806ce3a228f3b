import manifest from '../../../package.json' with { type: 'json' };
import { mimeTypes } from './mime-types.ts';

export const CATEGORIES = 'AudioVideo;Audio;Player;';
export const SEARCH_KEYS = {
  GenericName: 'Music Player',
  Keywords: 'music;audio;jukebox;audiobook;Rockbox;',
};

function desktopEntry(executablePath: string, types: string[], keys: Record<string, string>): string {
  const lines = Object.entries({
    Type: 'Application',
    Name: manifest.productName,
    Comment: manifest.description,
    Icon: manifest.name,
    Exec: `${executablePath} %F`,
    Terminal: 'false',
    MimeType: `${types.join(';')};`,
    ...keys,
  }).map(([key, value]) => `${key}=${value}\n`);
  return `[Desktop Entry]\n${lines.join('')}`;
}

/** The deb's entries, by file name. */
export function desktopEntries(executablePath: string): Record<string, string> {
  const { own, generic } = mimeTypes();
  return {
    [manifest.desktopName]: desktopEntry(executablePath, own, {
      ...SEARCH_KEYS,
      Categories: CATEGORIES,
      // Electron names its windows after `desktopName`.
      StartupWMClass: manifest.desktopName.replace(/\.desktop$/, ''),
    }),
    // Where no default is set, KDE opens a file with the highest preference, and the others with the first name.
    [`zz-${manifest.desktopName}`]: desktopEntry(executablePath, generic, {
      NoDisplay: 'true',
      InitialPreference: '0',
    }),
  };
}
