import { dirname, join } from 'node:path';
import { parseLng, type Lng } from '../../../shared/formats/lng.ts';
import { parseVoice, type Voice } from '../../../shared/formats/voice.ts';
import { phraseKey } from '../../../shared/messages/translation.ts';
import { errorAbout } from '../../../shared/problem.ts';
import type { VoiceFault } from '../../../shared/speech.ts';
import { MIB, readBounded } from '../plain-file.ts';

const MAX_BYTES = 64 * MIB;

export interface PairedVoice {
  voice: Voice;
  /** By `spokenKey`. Empty where there is a fault. */
  clips: Map<string, Uint8Array>;
  fault?: VoiceFault;
}

/** Punctuation at the end is not heard, so "Save As…" and "Artist:" find their phrases. */
export const spokenKey = (text: string): string => phraseKey(text.replace(/[\s.:…]+$/, ''));

/** A clip's id is a position in one build's list of phrases. With another list it would say the wrong words. */
function isSameBuild({ targetId, phraseClips }: Voice, { target, texts }: Lng): boolean {
  const count = [...texts.keys()].reduce((most, id) => Math.max(most, id + 1), 0);
  return target === targetId && count === phraseClips.length;
}

function pair(voice: Voice, english: Lng | undefined): PairedVoice {
  const clips = new Map<string, Uint8Array>();
  if (!english) return { voice, clips, fault: 'noEnglish' };
  if (!isSameBuild(voice, english)) return { voice, clips, fault: 'otherBuild' };
  for (const [id, text] of english.texts) {
    const [key, clip] = [spokenKey(text), voice.phraseClips[id]];
    if (key && clip?.length && !clips.has(key)) clips.set(key, clip);
  }
  return { voice, clips };
}

/** Reads a voice with the english.lng beside it. `locate` may answer with a copy. Throws a `FileError`. */
export async function readVoice(
  path: string,
  locate: (path: string) => Promise<string> | string = (own) => own,
): Promise<PairedVoice> {
  const read = async (wanted: string): Promise<Uint8Array> => readBounded(await locate(wanted), MAX_BYTES);
  try {
    const voice = parseVoice(await read(path));
    const english = await read(join(dirname(path), 'english.lng'))
      .then(parseLng)
      .catch(() => undefined);
    return pair(voice, english);
  } catch (error) {
    throw errorAbout(path, error);
  }
}
