// Rockbox's compiled plugins: a bare image for a player's processor, or a shared library for a hosted build.
import { viewOf } from '../bytes.ts';
import { t } from '../messages/catalogue.ts';

export type RockFormat = 'native' | 'elf' | 'pe' | 'mach-o';

export interface RockHeader {
  format: RockFormat;
  isBigEndian: boolean;
  /** Which player it is for: see `modelsWithTargetId`. */
  targetId: number;
  apiVersion: number;
}

const PLUGIN_MAGIC = 0x526f634b;
const CODEC_MAGIC = 0x52434f44;
/** The magic, the two numbers, and the addresses of its start, its end and its entry point. */
const NATIVE_HEADER_BYTES = 20;

interface Library {
  format: RockFormat;
  isBigEndian: boolean;
  /** The magic is a C `long`. */
  longBytes: 4 | 8;
}

function libraryOf(view: DataView): Library | undefined {
  const magic = view.getUint32(0);
  if (magic === 0x7f454c46)
    return { format: 'elf', isBigEndian: view.getUint8(5) === 2, longBytes: view.getUint8(4) === 2 ? 8 : 4 };
  if (magic >>> 16 === 0x4d5a) return { format: 'pe', isBigEndian: false, longBytes: 4 };
  for (const isBigEndian of [true, false]) {
    const word = view.getUint32(0, !isBigEndian);
    if (word === 0xfeedface || word === 0xfeedfacf)
      return { format: 'mach-o', isBigEndian, longBytes: word === 0xfeedfacf ? 8 : 4 };
  }
  return undefined;
}

function headerAt(view: DataView, at: number, { format, isBigEndian, longBytes }: Library): RockHeader {
  const targetId = view.getUint16(at + longBytes, !isBigEndian);
  return { format, isBigEndian, targetId, apiVersion: view.getUint16(at + longBytes + 2, !isBigEndian) };
}

/** A library's header lies among its data. The two null addresses after it tell it from the same bytes in code. */
function findHeader(view: DataView, library: Library): RockHeader {
  const { isBigEndian, longBytes } = library;
  const magicAt = isBigEndian ? longBytes - 4 : 0;
  for (let at = 0; at + longBytes + 12 <= view.byteLength; at += 4) {
    if (view.getUint32(at + magicAt, !isBigEndian) !== PLUGIN_MAGIC) continue;
    if (view.getBigUint64(at + longBytes + 4) === 0n) return headerAt(view, at, library);
  }
  throw new Error(t('rock.problem.library'));
}

/** Throws where the bytes are not a whole plugin. */
export function parseRock(bytes: Uint8Array): RockHeader {
  if (bytes.length < NATIVE_HEADER_BYTES) throw new Error(t('rock.problem.short'));
  const view = viewOf(bytes);
  const library = libraryOf(view);
  if (library) return findHeader(view, library);
  const magics = [view.getUint32(0), view.getUint32(0, true)];
  if (!magics.includes(PLUGIN_MAGIC))
    throw new Error(t(magics.includes(CODEC_MAGIC) ? 'rock.problem.codec' : 'rock.problem.foreign'));
  const isBigEndian = magics[0] === PLUGIN_MAGIC;
  const address = (at: number): number => view.getUint32(at, !isBigEndian);
  const [start, end, entry] = [address(8), address(12), address(16)];
  // The end counts zeroed memory that is not in the file, so only the entry point can show a cut.
  if (entry < end && entry - start >= bytes.length) throw new Error(t('rock.problem.cut'));
  return headerAt(view, 0, { format: 'native', isBigEndian, longBytes: 4 });
}
