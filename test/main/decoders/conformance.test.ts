import { describe, expect, test } from 'vitest';
import { readTags } from '../../../main/tags/read-tags.ts';
import { fileTypeOf } from '../../../shared/file-types.ts';
import { firstDifference, referenceDecode, rms } from '../../support/audio.ts';
import { corpus, hasCorpus } from '../../support/corpus.ts';
import { decodeFile, open, readSamples, rmsError } from '../../support/decoding.ts';

const EXACT = -Infinity;
/** What is left of the signal when two builds of a codec differ only in how they round floats. */
const ROUNDING_DB = -100;

/**
 * Errors are in dB against the signal's level.
 * `referenceDb`: against the ffmpeg program. `seekDb`: after a seek, against a straight decode.
 * `levelDb`: how far the level may be from the manifest's.
 * `lengthFrames`: how far the manifest's length, which is ffmpeg's, may be from the true one.
 * `delayFrames`: how much ffmpeg leaves untrimmed at the start, where there is a choice of these.
 */
const STRICT = { referenceDb: EXACT, seekDb: EXACT, levelDb: 0.3, lengthFrames: 0, delayFrames: [0] };
/** Any other codec, and so every lossless one, is held to `STRICT`. */
const TOLERANCES = [
  // ffmpeg rounds the length up to whole blocks, and its versions round IMA's steps differently.
  [/^adpcm_ima_wav$/, { lengthFrames: 2048, referenceDb: -40 }],
  [/^adpcm_/, { lengthFrames: 2048 }],
  // ffmpeg keeps the padding that iTunSMPB or an edit list takes off.
  [/^aac$/, { referenceDb: ROUNDING_DB, lengthFrames: 2048 }],
  // ffmpeg heeds LAME's header, but not the delay of 528 + 529 in iTunSMPB.
  [/^mp3$/, { referenceDb: ROUNDING_DB, delayFrames: [0, 1057] }],
  // ffmpeg drops the first frame of some streams.
  [/^mp[12]$/, { referenceDb: ROUNDING_DB, lengthFrames: 1152, delayFrames: [0, -384, -1152] }],
  [/^(vorbis|wmapro)$/, { referenceDb: ROUNDING_DB }],
  // ffmpeg stands in for a frame that is cut off by repeating the last. With surround
  // channels, a fresh codec gives one block of 256 samples differently, even seconds after the seek.
  [/^ac3$/, { referenceDb: ROUNDING_DB, seekDb: -30, levelDb: 0.5 }],
  // The codec's filters forget their past, but never wholly.
  [/^opus$/, { referenceDb: -60, seekDb: -70 }],
  // Speex also has noise of its own, and a level that varies between decoders. ffmpeg keeps each mode's lag.
  [
    /^speex$/,
    { referenceDb: -20, seekDb: -20, levelDb: 0.5, lengthFrames: 640, delayFrames: [40, 80, 223, 509] },
  ],
  // Versions of FFmpeg differ in the last bits of its gain tables.
  [/^atrac3$/, { referenceDb: -80 }],
  // Versions of FFmpeg start the filter with different bits.
  [/^dsd_/, { referenceDb: -50 }],
  // Cook fills bands with noise from a generator that runs on from the start of the file.
  [/^cook$/, { referenceDb: ROUNDING_DB, seekDb: -10 }],
  // So does WMA. ffmpeg keeps its padding, and drops a frame too many from its own encoder's files.
  [
    /^wmav[12]$/,
    { referenceDb: ROUNDING_DB, seekDb: -10, lengthFrames: 2048, delayFrames: [0, -1024, -2048] },
  ],
  // So does Musepack. ffmpeg keeps its synthesis delay, and rounds the length up to whole frames.
  [/^musepack/, { seekDb: -10, lengthFrames: 481 + 1152, delayFrames: [481] }],
  // Two versions of libopenmpt, which also vary some notes at random.
  [/^(mod|xm|s3m|it)$/, { referenceDb: -20, seekDb: -20, lengthFrames: 4800 }],
];
/** A last frame that is cut off may be decoded or dropped. */
const CUT_FRAMES = 1536;
const SEEK_FRAMES = 8192;
const SEEK_SHARES = [0.77, 0.31, 0, 0.97, 0.02, 0.55];

const entries = corpus.filter(({ file, use }) => {
  const type = fileTypeOf(file);
  return use.includes('decode') && type?.kind === 'audio' && type.icon !== 'chip';
});

const decibels = (ratio) => 20 * Math.log10(ratio);

/** Over the frames that both have, with `expected` ahead by `shiftFrames`. */
function errorAt(shiftFrames, actual, expected) {
  const [ours, theirs] = [
    actual.subarray(Math.max(0, -2 * shiftFrames)),
    expected.subarray(Math.max(0, 2 * shiftFrames)),
  ];
  return rmsError(ours, theirs.subarray(0, ours.length));
}

function checkLength(entry, { lengthFrames }, frames) {
  if (entry.gaplessFrames) {
    expect(frames).toBe(entry.gaplessFrames * (entry.variant?.startsWith('HE-AAC') ? 2 : 1));
    return;
  }
  const expected = entry.frames ?? Number(/\((\d+) frames\)/.exec(entry.oracle)?.[1]);
  const slack = lengthFrames + (entry.decodeWarnings ? CUT_FRAMES : 0);
  if (expected) expect(Math.abs(frames - expected)).toBeLessThanOrEqual(slack);
}

/** ITU-R BS.775, with the weights that bring a full-scale signal in every channel to full scale. */
const MIX_ARGS = ['-af', 'aresample=ochl=stereo:rematrix_maxval=1:osf=flt'];
/** Floats instead of 16 bits, and the dither that Spindle uses. */
const DECODER_ARGS = { mp1: ['-c:a', 'mp1float'], mp2: ['-c:a', 'mp2float'], ac3: ['-cons_noisegen', '1'] };

function checkSamples(entry, { referenceDb, delayFrames }, samples) {
  // Without `frames`, ffmpeg cannot decode the file, or not all of it.
  if (!entry.frames) return;
  const mix = entry.channels === 1 ? ['-af', 'pan=stereo|c0=c0|c1=c0'] : entry.channels > 2 ? MIX_ARGS : [];
  const reference = referenceDecode(entry.path, mix, ['-v', 'quiet', ...(DECODER_ARGS[entry.codec] ?? [])]);
  const whole = reference.subarray(0, reference.length - (entry.decodeWarnings ? 2 * CUT_FRAMES : 0));
  const errorWith = (delay) => {
    // Where ffmpeg has dropped the start, its filters need as long again to settle.
    const settled = Math.max(0, -4 * delay);
    return errorAt(delay, samples.subarray(settled), whole.subarray(settled));
  };
  const error = Math.min(...delayFrames.map(errorWith));
  const limitDb = entry.channels > 2 ? Math.max(referenceDb, ROUNDING_DB) : referenceDb;
  expect(decibels(error / rms(samples))).toBeLessThanOrEqual(limitDb);
}

async function checkSeeks(entry, { seekDb }, samples) {
  const decoder = await open(entry.path);
  const frames = samples.length / 2;
  const level = rms(samples);
  for (const frame of [...SEEK_SHARES.map((share) => Math.floor(share * frames)), frames - 1]) {
    decoder.seek(frame);
    const actual = readSamples(decoder, SEEK_FRAMES);
    const expected = samples.subarray(2 * frame, 2 * (frame + SEEK_FRAMES));
    expect(actual).toHaveLength(expected.length);
    if (firstDifference(actual, expected) < 0) continue;
    const error = errorAt(0, actual, expected);
    expect(decibels(error / level)).toBeLessThanOrEqual(seekDb);
    if (actual.length < 2 * SEEK_FRAMES) continue;
    // Where noise rules out the same samples, they still lie in the same place.
    const [earlyError, lateError] = [errorAt(-1, actual, expected), errorAt(1, actual, expected)];
    expect(error).toBeLessThan(Math.min(earlyError, lateError));
  }
}

describe.skipIf(!hasCorpus)('real files', () => {
  test.each(entries.map((entry) => [entry.file, entry]))('%s', async (_, entry) => {
    const { codec, sampleRate: sampleRateHz, channels } = entry;
    const tolerance = { ...STRICT, ...TOLERANCES.find(([codecs]) => codecs.test(codec))?.[1] };
    const { info, samples, frames } = await decodeFile(entry.path);
    expect(info).toMatchObject({ codec, sampleRateHz, channels, totalFrames: frames });
    if (!entry.variant?.startsWith('chained')) expect(info.chapters).toHaveLength(entry.chapters ?? 0);
    checkLength(entry, tolerance, frames);

    // The manifest's level is that of 16-bit samples, before any mix.
    const levelDb = decibels(rms(samples, 1));
    if (channels <= 2 && entry.rmsDb) expect(Math.abs(levelDb - entry.rmsDb)).toBeLessThan(tolerance.levelDb);
    else expect(levelDb).toBeGreaterThan(-60);
    checkSamples(entry, tolerance, samples);
    await checkSeeks(entry, tolerance, samples);

    const { tags } = await readTags(entry.path);
    const asText = Object.fromEntries(Object.entries(tags).map(([field, value]) => [field, String(value)]));
    expect(asText).toMatchObject(entry.tags ?? {});
  });
});
