// Files of the formats that the ffmpeg program can read but not write.
import { BitWriter } from './bit-writer.ts';

const bigEndian = (sizeBytes) => (value) => new BitWriter().put(value, 8 * sizeBytes).bytes();
const [u16, u32, u64] = [2, 4, 8].map(bigEndian);
const bytesOf = (...parts) =>
  Buffer.concat(parts.flat().map((part) => (typeof part === 'string' ? Buffer.from(part, 'latin1') : part)));

function randomBelow(seed) {
  let state = seed;
  return (limit) => ((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) >>> 8) % limit;
}

const SHORTEN = { blockFrames: 256, meanCount: 4, weights: [40, -12], residualBits: 9 };

/** Shorten 2 from a 16-bit stereo WAV's header and its floats. Blocks take turns at every predictor. */
export function shorten(wavHeader, samples, shift = 0) {
  const writer = new BitWriter();
  const unsigned = (value, lowBits) => writer.put(1, (value >>> lowBits) + 1).put(value, lowBits);
  const signed = (value, lowBits) => unsigned(value < 0 ? 2 * ~value + 1 : 2 * value, lowBits + 1);
  const sized = (value) => (unsigned(8, 2), unsigned(value, 8));
  const sum = (values) => values.reduce((total, value) => total + value, 0);

  [5, 2, SHORTEN.blockFrames, SHORTEN.weights.length, SHORTEN.meanCount, 0].forEach(sized);
  unsigned(9, 2);
  unsigned(wavHeader.length, 5);
  wavHeader.forEach((byte) => unsigned(byte, 8));
  unsigned(6, 2);
  unsigned(shift, 2);

  const channels = [0, 1].map((side) => ({
    values: Array.from({ length: samples.length / 2 }, (_, at) => (samples[2 * at + side] * 32768) >> shift),
    means: new Array(SHORTEN.meanCount).fill(0),
  }));
  for (let start = 0, turn = 0; start < samples.length / 2; start += SHORTEN.blockFrames) {
    for (const { values, means } of channels) {
      const block = values.slice(start, start + SHORTEN.blockFrames);
      if (block.length < SHORTEN.blockFrames && values === channels[0].values) {
        unsigned(5, 2);
        sized(block.length);
      }
      const offset = Math.trunc((sum(means) + 2) / 4) >> shift;
      means.push(Math.trunc((sum(block) + (block.length >> 1)) / block.length) << shift);
      means.shift();
      const command = block.some(Boolean) ? [0, 1, 2, 3, 7][turn++ % 5] : 8;
      unsigned(command, 2);
      if (command === 8) continue;
      unsigned(SHORTEN.residualBits, 3);
      if (command === 7) {
        unsigned(2, 2);
        SHORTEN.weights.forEach((weight) => signed(weight, 5));
      }
      block.forEach((value, at) => {
        const [a, b, c] = [1, 2, 3].map((lag) => values[start + at - lag] ?? 0);
        const linear =
          offset + ((32 + SHORTEN.weights[0] * (a - offset) + SHORTEN.weights[1] * (b - offset)) >> 5);
        signed(value - ([offset, a, 2 * a - b, 3 * (a - b) + c][command] ?? linear), SHORTEN.residualBits);
      });
    }
  }
  unsigned(4, 2);
  return bytesOf('ajkg\x02', writer.bytes(4));
}

/** Silent Musepack at 44.1 kHz, with as many frames as the length and the synthesis delay need. */
export function musepack(version, totalFrames, leadingFrames = 0) {
  const packets = Math.ceil((leadingFrames + totalFrames + 481) / 1152);
  if (version === 8) {
    const number = (value) => Buffer.of(0x80 | (value >> 14), 0x80 | (value >> 7), value & 0x7f);
    const chunk = (key, body) => bytesOf(key, Buffer.of(body.length + 3), body);
    const header = bytesOf('CRC!\x08', number(leadingFrames + totalFrames), number(leadingFrames), '\0\x10');
    return bytesOf('MPCK', chunk('SH', header), new Array(packets).fill(chunk('AP', u16(0))), 'SE\x03');
  }
  const count = Math.ceil(totalFrames / 1152);
  const lastFrames = totalFrames - (count - 1) * 1152;
  const writer = new BitWriter().put(count, 32).put(0, 96).put(1, 1).put(lastFrames, 11).put(0, 28);
  for (let packet = 1; packet <= packets; packet++) {
    writer.put(8, 20).put(0, 8);
    if (packet === count) writer.put(lastFrames, 11);
  }
  return bytesOf('MP+\x07', writer.bytes(4).swap32());
}

/** Stereo DSD64 of random bits, `frames` bytes to a channel, as `dsf` or `dff`. */
export function dsd(container, frames) {
  const random = randomBelow(1);
  const noise = (length) => Buffer.from(Array.from({ length }, () => random(256)));
  if (container === 'dff') {
    const chunk = (id, ...body) => bytesOf(id, u64(bytesOf(...body).length), ...body);
    const properties = [
      chunk('FS  ', u32(2_822_400)),
      chunk('CHNL', u16(2), 'SLFTSRGT'),
      chunk('CMPR', 'DSD \0\0'),
    ];
    const version = chunk('FVER', u32(0x01050000));
    return chunk(
      'FRM8',
      'DSD ',
      version,
      chunk('PROP', 'SND ', properties),
      chunk('DSD ', noise(2 * frames)),
    );
  }
  const data = noise(2 * 4096 * Math.ceil(frames / 4096));
  const [long, word] = [(value) => u64(value).reverse(), (value) => u32(value).reverse()];
  const format = [...[1, 0, 2, 2, 2_822_400, 1].map(word), long(8 * frames), word(4096), word(0)];
  return bytesOf(
    'DSD ',
    [28, 92 + data.length, 0].map(long),
    'fmt ',
    long(52),
    format,
    'data',
    long(12 + data.length),
    data,
  );
}

const ATRAC3_FRAME_BYTES = 384;

/** Stereo ATRAC3 at 132 kbit/s whose eight lowest spectral lines are random. */
export function atrac3Frames(count) {
  const random = randomBelow(2);
  const channel = () => {
    // The unit's mark; one band, with no gain points and no tones; two subbands of fixed-length codes, one empty.
    const writer = new BitWriter().put(0x28, 6).put(0, 10).put(1, 5).put(1, 1).put(7, 3).put(0, 3).put(50, 6);
    for (let line = 0; line < 8; line++) writer.put(random(64), 6);
    return writer.bytes(ATRAC3_FRAME_BYTES / 2);
  };
  return Array.from({ length: count }, () => bytesOf(channel(), channel()));
}

export function oma(frames) {
  const header = Buffer.alloc(96);
  bytesOf('EA3\x01\0\x60\xff\xff').copy(header);
  u32((1 << 13) | (ATRAC3_FRAME_BYTES / 8)).copy(header, 32);
  return bytesOf('ea3\x03\0\0\0\0\0\0', header, frames);
}

/** One stereo stream at 44.1 kHz. A packet is `{ frame, isKey, bytes }`. */
function realMedia(
  { codec, interleaver, rows = 1, rowBytes = 0, frameBytes = 0, extradata, totalFrames },
  packets,
) {
  const chunk = (id, ...body) => bytesOf(id, u32(10 + bytesOf(...body).length), u16(0), ...body);
  const millisecondsAt = (frame) => u32(Math.floor(frame / 44.1));
  const audio = bytesOf(
    ['.ra\xfd', u16(5), u16(0), '.ra5', u32(0), u16(5), u32(0), u16(0), u32(rowBytes), Buffer.alloc(12)],
    [rows, rowBytes, frameBytes, 0, 0, 44100, 0, 44100, 0, 16, 2].map(u16),
    [interleaver, codec, u32(0), u32(extradata.length), extradata],
  );
  const data = packets.map(({ frame, isKey, bytes }) =>
    bytesOf(u16(0), u16(12 + bytes.length), u16(0), millisecondsAt(frame), u16(isKey ? 2 : 0), bytes),
  );
  const duration = millisecondsAt(totalFrames);
  return bytesOf(
    chunk('.RMF', u32(0), u32(3)),
    chunk('PROP', Buffer.alloc(16), u32(packets.length), duration, Buffer.alloc(12), u16(1), u16(0)),
    chunk('MDPR', Buffer.alloc(26), duration, '\0\x14audio/x-pn-realaudio', u32(audio.length), audio),
    chunk('DATA', u32(packets.length), u32(0), data),
  );
}

/** Scrambled, and interleaved in groups of 4 packets of 3 frames. Takes a multiple of 12 frames. */
export function realMediaAtrac3(frames) {
  const [rows, columns, key] = [4, 3, u32(0x537f6103)];
  const packets = Array.from({ length: frames.length / columns }, (_, index) => {
    const row = index % rows;
    const first = (index - row) * columns + (rows / 2) * (row & 1) + (row >> 1);
    const plain = bytesOf(Array.from({ length: columns }, (_, column) => frames[first + rows * column]));
    return {
      frame: index * columns * 1024,
      isKey: row === 0,
      bytes: plain.map((byte, at) => byte ^ key[at & 3]),
    };
  });
  const extradata = bytesOf(u32(4), [2048, 0x88e, 2].map(u16));
  const layout = { rows, rowBytes: columns * ATRAC3_FRAME_BYTES, frameBytes: ATRAC3_FRAME_BYTES };
  const stream = {
    codec: 'atrc',
    interleaver: 'genr',
    ...layout,
    extradata,
    totalFrames: frames.length * 1024,
  };
  return realMedia(stream, packets);
}

/** The frames of a stereo AAC-LC stream in ADTS, three to a packet. */
export function realMediaAac(adts) {
  const frames = [];
  for (let at = 0, size; at < adts.length; at += size) {
    size = (adts.readUIntBE(at + 3, 3) >> 5) & 0x1fff;
    frames.push(adts.subarray(at + 7, at + size));
  }
  const packets = Array.from({ length: Math.ceil(frames.length / 3) }, (_, index) => {
    const group = frames.slice(3 * index, 3 * index + 3);
    const bytes = bytesOf(
      u16(group.length << 4),
      group.map(({ length }) => u16(length)),
      group,
    );
    return { frame: 3 * index * 1024, isKey: true, bytes };
  });
  const extradata = Buffer.of(2, 0x12, 0x10);
  return realMedia(
    { codec: 'raac', interleaver: 'vbrs', extradata, totalFrames: frames.length * 1024 },
    packets,
  );
}
