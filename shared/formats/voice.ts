// Rockbox's voice files: a header, a table of offsets and sizes, then one clip for each phrase.
import { viewOf } from '../bytes.ts';
import { t } from '../messages/catalogue.ts';

const VERSION = 400;
/** Earlier versions have a shorter header. */
const OLDEST_VERSION = 100;
const HEADER_BYTES = 20;
const ENTRY_BYTES = 8;

export interface Voice {
  version: number;
  /** The player that it was built for. */
  targetId: number;
  /** By the phrase's id in the languages of the same build. A phrase that is not spoken has an empty clip. */
  phraseClips: Uint8Array[];
  /** Numbers, letters and units, which no language file names. */
  voiceOnlyClips: Uint8Array[];
}

/** The clips are views of `bytes`. Throws an error whose message is the cause, in words for the user. */
export function parseVoice(bytes: Uint8Array): Voice {
  const view = viewOf(bytes);
  const cutShort = (): Error => new Error(t('voice.problem.cutShort'));
  const version = bytes.length < 4 ? 0 : view.getUint32(0);
  if (version !== VERSION) {
    const isOld = version >= OLDEST_VERSION && version < VERSION;
    throw new Error(
      isOld ? t('voice.problem.version', { version, known: VERSION }) : t('voice.problem.foreign'),
    );
  }
  if (bytes.length < HEADER_BYTES) throw cutShort();
  if (view.getUint32(8) !== HEADER_BYTES) throw new Error(t('voice.problem.foreign'));
  const phraseCount = view.getUint32(12);
  const count = phraseCount + view.getUint32(16);
  const tableEnd = HEADER_BYTES + count * ENTRY_BYTES;
  if (tableEnd > bytes.length) throw cutShort();

  const clips = Array.from({ length: count }, (_, slot): Uint8Array => {
    const offset = view.getUint32(HEADER_BYTES + slot * ENTRY_BYTES);
    const size = view.getUint32(HEADER_BYTES + slot * ENTRY_BYTES + 4);
    if (size > 0 && offset < tableEnd) throw new Error(t('voice.problem.damaged'));
    if (size > 0 && offset + size > bytes.length) throw cutShort();
    return bytes.subarray(offset, offset + size);
  });
  return {
    version,
    targetId: view.getUint32(4),
    phraseClips: clips.slice(0, phraseCount),
    voiceOnlyClips: clips.slice(phraseCount),
  };
}
