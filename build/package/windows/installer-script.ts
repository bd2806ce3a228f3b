import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ASSOCIATIONS } from '../associations.ts';

/** The NSIS script that electron-builder includes in the installer and the uninstaller. */
export function installerScript(): string {
  const insertions = ASSOCIATIONS.map(
    ({ extension, type, isGeneric }) =>
      `  !insertmacro \${MACRO} ${extension} "${type.name}" ${isGeneric ? 'generic' : 'own'}`,
  );
  const script = readFileSync(join(import.meta.dirname, 'installer.nsh'), 'utf8');
  return ['!macro spindleFileTypes MACRO', ...insertions, '!macroend', script].join('\n');
}
