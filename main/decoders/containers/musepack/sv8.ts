import { variableNumberAt } from '../../../../shared/bytes.ts';
import { type ByteFile, ByteWindow } from '../../../files/byte-file.ts';
import {
  FRAME_SAMPLES,
  LONGEST_NUMBER_BYTES,
  RATES_HZ,
  SYNTHESIS_DELAY_FRAMES,
} from '../../../files/framing/musepack.ts';
import type { MusepackStream } from './stream.ts';

const MAGIC = 'MPCK';
/** A checksum and the stream version. */
const HEADER_PREFIX_BYTES = 5;

/** Stream version 8: chunks with a two-letter key. Each audio chunk holds many frames and stands alone. */
export function readSv8(file: ByteFile): MusepackStream | undefined {
  if (file.latin1(0, MAGIC.length) !== MAGIC) return undefined;
  const window = new ByteWindow(file);
  const findChunk = (wanted: string, from: number): { start: number; end: number } | undefined => {
    for (let at = from; ;) {
      const head = window.view(at, 2 + LONGEST_NUMBER_BYTES);
      const [key, size] = [head.toString('latin1', 0, 2), variableNumberAt(head, 2, LONGEST_NUMBER_BYTES)];
      const isWhole = size.value >= size.end && at + size.value <= file.sizeBytes;
      if (!/^[A-Z]{2}$/.test(key) || key === 'SE' || !isWhole) return undefined;
      if (key === wanted) return { start: at + size.end, end: at + size.value };
      at += size.value;
    }
  };

  const chunk = findChunk('SH', MAGIC.length);
  if (!chunk) return undefined;
  const header = file.read(chunk.start, HEADER_PREFIX_BYTES + 2 * LONGEST_NUMBER_BYTES + 2);
  const total = variableNumberAt(header, HEADER_PREFIX_BYTES, LONGEST_NUMBER_BYTES);
  // A file that was cut from another starts with samples that only warm the codec up.
  const leading = variableNumberAt(header, total.end, LONGEST_NUMBER_BYTES);
  const extradata = header.subarray(leading.end, leading.end + 2);
  const sampleRateHz = RATES_HZ[(extradata[0] ?? 0) >> 5];
  if (extradata.length < 2 || !sampleRateHz) return undefined;
  return {
    codec: { decoder: 'mpc8', extradata, sampleRateHz, channels: (extradata[1]! >> 4) + 1 },
    packetFrames: FRAME_SAMPLES * 4 ** (extradata[1]! & 7),
    delayFrames: SYNTHESIS_DELAY_FRAMES + leading.value,
    totalFrames: Math.max(0, total.value - leading.value),
    firstPosition: chunk.end,
    packetAt(position) {
      const audio = findChunk('AP', position);
      if (!audio) return undefined;
      const sizeBytes = audio.end - audio.start;
      return { nextPosition: audio.end, sizeBytes, bytes: () => window.view(audio.start, sizeBytes) };
    },
  };
}
