import { basename, dirname, join } from 'node:path';
import { extensionOf } from '../../../shared/file-types.ts';
import { parseLang } from '../../../shared/formats/lang.ts';
import { isSameBuild, pairLng } from '../../../shared/formats/lng-pairing.ts';
import { parseLng, type Lng } from '../../../shared/formats/lng.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import { phraseKey, type Language } from '../../../shared/messages/translation.ts';
import { errorAbout, FileError, problemFrom } from '../../../shared/problem.ts';
import { readdir } from '../file-system.ts';
import { readBounded } from '../plain-file.ts';
import type { ReadText } from '../text/read-text-file.ts';

/** Ten times the largest real one. */
const MAX_BYTES = 4 * 2 ** 20;

export interface LanguageFile {
  format: 'lng' | 'lang';
  isRightToLeft: boolean;
  isUnitsFirst: boolean;
  phraseCount: number;
  /** Only of a .lng file. */
  target?: number;
  /** Absent for a .lng file that cannot be paired with its English. */
  language?: Language;
  /** What it then needs. */
  lack?: string;
}

const readLng = async (path: string): Promise<Lng> => parseLng(await readBounded(path, MAX_BYTES));

async function pairWithEnglish(path: string, lng: Lng): Promise<Pick<LanguageFile, 'language' | 'lack'>> {
  const names = [basename(path), ...(await readdir(dirname(path))).sort().reverse()];
  const name = names.find((one) => one.toLowerCase() === 'english.lng');
  if (!name) return { lack: t('language.needsEnglish') };
  let english: Lng;
  try {
    english = await readLng(join(dirname(path), name));
  } catch (error) {
    return { lack: t('language.badEnglish', { name, cause: problemFrom(name, error).cause }) };
  }
  if (english.target !== lng.target)
    return { lack: t('language.otherTarget', { target: lng.target, englishTarget: english.target }) };
  return isSameBuild(lng, english) ? { language: pairLng(lng, english) } : { lack: t('language.otherBuild') };
}

/** Every failure is a `FileError`. */
export async function readLanguageFile(path: string, readText: ReadText): Promise<LanguageFile> {
  try {
    if (extensionOf(path) === 'lang') {
      const { lines } = await readText(path, { maxBytes: MAX_BYTES });
      const { isUnitsFirst, ...language } = parseLang(lines);
      const { isRightToLeft, phrases } = language;
      return { format: 'lang', isRightToLeft, isUnitsFirst, phraseCount: phrases.size, language };
    }
    const lng = await readLng(path);
    const { texts, ...header } = lng;
    const phraseCount = [...texts.values()].filter(Boolean).length;
    return { format: 'lng', ...header, phraseCount, ...(await pairWithEnglish(path, lng)) };
  } catch (error) {
    throw errorAbout(path, error);
  }
}

/** Answers with nothing for a file that translates nothing, as English does. Every failure is a `FileError`. */
export async function readLanguage(path: string, readText: ReadText): Promise<Language | undefined> {
  const { language, lack = '' } = await readLanguageFile(path, readText);
  if (!language) throw new FileError(path, lack);
  const isEnglish =
    /^english\.la?ng$/i.test(basename(path)) ||
    [...language.phrases].every(([english, text]) => english === phraseKey(text));
  return isEnglish ? undefined : language;
}
