import { layOutTracks, type CueEntry, type CueTrack } from '../../../shared/formats/cue.ts';

const TRACK_COUNT_AT = 395;
const TRACK_BYTES = 36;
const INDEX_BYTES = 12;
const IS_DATA = 0x80;

/** The tracks of FLAC's CUESHEET block. Throws a `RangeError` where it is damaged. */
export function tracksInFlacBlock(block: Buffer, rateHz: number): CueTrack[] {
  const samplesAt = (offset: number): number => Number(block.readBigUInt64BE(offset));
  const entries: CueEntry[] = [];
  let at = TRACK_COUNT_AT + 1;
  // The last is the lead-out.
  for (let left = block.readUInt8(TRACK_COUNT_AT); left > 1; left--) {
    const indexCount = block.readUInt8(at + TRACK_BYTES - 1);
    const indexes = new Map<number, number>();
    for (let index = 0; index < indexCount; index++) {
      const indexAt = at + TRACK_BYTES + index * INDEX_BYTES;
      indexes.set(block.readUInt8(indexAt + 8), (samplesAt(at) + samplesAt(indexAt)) / rateHz);
    }
    const startSeconds = indexes.get(1) ?? samplesAt(at) / rateHz;
    if (!(startSeconds > (entries.at(-1)?.startSeconds ?? -1))) throw new RangeError('Tracks out of order');
    entries.push({
      number: block.readUInt8(at + 8),
      isAudio: !(block.readUInt8(at + 21) & IS_DATA),
      file: '',
      startSeconds,
      pregapSeconds: indexes.get(0),
      tags: {},
      replayGain: {},
    });
    at += TRACK_BYTES + indexCount * INDEX_BYTES;
  }
  return layOutTracks(entries);
}
