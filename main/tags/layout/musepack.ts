import { variableNumberAt } from '../../../shared/bytes.ts';
import type { ByteFile } from '../../files/byte-file.ts';
import { LONGEST_NUMBER_BYTES, parseSv7Header } from '../../files/framing/musepack.ts';
import { type Layout, showOnly, startTag } from './layout.ts';

const HEADERS_BYTES = 1024;
const FULL_SCALE = 32768;
/** Version 8 stores a loudness. The gain is what brings it to this. */
const REFERENCE_DB = 64.82;
const STEPS_PER_DB = 256;

function addGain(layout: Layout, scope: string, gainDb: number | undefined, peak: number | undefined): void {
  startTag(layout, { type: 'header', name: 'Musepack header' }).push(
    { id: `replaygain_${scope}_gain`, value: gainDb?.toFixed(2) },
    { id: `replaygain_${scope}_peak`, value: peak?.toFixed(6) },
  );
}

/** Stream version 7, whose duration music-metadata gets wrong. */
export function readMusepack7(file: ByteFile, layout: Layout): void {
  const header = file.bytes(layout.container.start, 24);
  const { rateHz, totalFrames } = parseSv7Header(header);
  layout.durationSeconds = totalFrames / rateHz;
  for (const [scope, at] of [
    ['track', 12],
    ['album', 16],
  ] as const) {
    const [peak, gain] = [header.readUInt16LE(at), header.readInt16LE(at + 2)];
    // Zero stands for not measured, though a gain beside a peak may truly be zero.
    if (gain !== 0 || peak !== 0) addGain(layout, scope, gain / 100, peak ? peak / FULL_SCALE : undefined);
  }
}

/** The content of the packet with this key. Each has a size that counts its own header. */
function packetIn(headers: Buffer, key: string): Buffer | undefined {
  for (let start = 'MPCK'.length; start + 3 <= headers.length;) {
    const { value: size, end: at } = variableNumberAt(headers, start + 2, LONGEST_NUMBER_BYTES);
    if (headers.toString('latin1', start, start + 2) === key) return headers.subarray(at, start + size);
    start = Math.max(at, start + size);
  }
  return undefined;
}

export function readMusepack8(file: ByteFile, layout: Layout): void {
  showOnly(layout, 'audio/musepack', HEADERS_BYTES);
  const gains = packetIn(file.bytes(layout.container.start, HEADERS_BYTES), 'RG');
  if (gains?.[0] !== 1) return;
  for (const [scope, at] of [
    ['track', 1],
    ['album', 5],
  ] as const) {
    const [loudnessDb, peakDb] = [
      gains.readUInt16BE(at) / STEPS_PER_DB,
      gains.readUInt16BE(at + 2) / STEPS_PER_DB,
    ];
    addGain(
      layout,
      scope,
      loudnessDb ? REFERENCE_DB - loudnessDb : undefined,
      peakDb ? 10 ** (peakDb / 20) / FULL_SCALE : undefined,
    );
  }
}
