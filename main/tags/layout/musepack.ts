import type { ByteFile } from '../../files/byte-file.ts';
import { showOnly } from './headers.ts';
import { type Layout, startTag } from './layout.ts';

const RATES_HZ = [44100, 48000, 37800, 32000];
const HEADERS_BYTES = 1024;
const FRAME_SAMPLES = 1152;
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
  const ending = header.readUInt32LE(20);
  const lastFrameSamples = ending >>> 31 ? (ending >>> 20) & 0x7ff : FRAME_SAMPLES;
  const samples = (header.readUInt32LE(4) - 1) * FRAME_SAMPLES + lastFrameSamples;
  layout.durationSeconds = samples / (RATES_HZ[header.readUInt8(10) & 3] ?? NaN);
  for (const [scope, at] of [
    ['track', 12],
    ['album', 16],
  ] as const) {
    const [peak, gain] = [header.readUInt16LE(at), header.readInt16LE(at + 2)];
    // Zero stands for not measured, though a gain beside a peak may truly be zero.
    if (gain !== 0 || peak !== 0) addGain(layout, scope, gain / 100, peak ? peak / FULL_SCALE : undefined);
  }
}

/** The content of the packet with this key. Each has a size, seven bits to a byte, that counts its own header. */
function packetIn(headers: Buffer, key: string): Buffer | undefined {
  for (let start = 'MPCK'.length; start + 3 <= headers.length;) {
    let at = start + 2;
    let size = 0;
    do size = size * 128 + (headers.readUInt8(at) & 0x7f);
    while (headers.readUInt8(at++) & 0x80);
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
