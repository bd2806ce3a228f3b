import { clamp } from '../../../../shared/clamp.ts';
import { t } from '../../../../shared/messages/catalogue.ts';
import type { ByteFile } from '../../../files/byte-file.ts';
import { type Chunk, SMAF } from '../../../files/framing/chunks.ts';
import { adpcmRun } from '../../blocks/adpcm-run.ts';
import { pcmRun } from '../../blocks/pcm.ts';
import { RunSource } from '../../blocks/run-source.ts';
import type { SampleRun } from '../../blocks/sample-run.ts';
import { yamaha } from '../../blocks/yamaha.ts';
import type { PacketSource } from '../../packet-source.ts';
import type { LeadingTags } from '../leading-tags.ts';
import { readChunks } from './chunks.ts';

const MOST_WAVES = 256;
const AUDIO_TRACK = {
  headerBytes: 6,
  codings: ['s', 'adpcm', 'TwinVQ', 'MP3'],
  ratesHz: [4000, 8000, 11025, 22050, 44100],
};
const SCORE_TRACK = {
  /** By the track's format type, which decides how many channels have a status byte. */
  headerBytes: [6, 20, 20, 36],
  waveHeaderBytes: 3,
  codings: ['s', 'u', 'adpcm'],
};

interface Wave {
  offset: number;
  sizeBytes: number;
  /** Its top bit is set for stereo. */
  typeByte: number;
  coding: string | undefined;
  depthCode: number;
  sampleRateHz: number;
}

function childrenOf(file: ByteFile, parent: Chunk, headerBytes: number, idStart: string): Chunk[] {
  const children = readChunks(file, parent.start + headerBytes, SMAF, parent.end);
  return children.filter(({ id }) => id.startsWith(idStart)).slice(0, MOST_WAVES);
}

/** The waves of an audio track share the format in its header. */
function audioTrackWaves(file: ByteFile, track: Chunk): Wave[] {
  const [, , typeByte = 0, depthByte = 0] = file.read(track.start, AUDIO_TRACK.headerBytes);
  return childrenOf(file, track, AUDIO_TRACK.headerBytes, 'Awa').map(({ start, end }) => ({
    offset: start,
    sizeBytes: end - start,
    typeByte,
    coding: AUDIO_TRACK.codings[(typeByte >> 4) & 7],
    depthCode: depthByte >> 4,
    sampleRateHz: AUDIO_TRACK.ratesHz[typeByte & 15] ?? 0,
  }));
}

/** A score track can carry waves beside its notes, each with a header of its own. */
function scoreTrackWaves(file: ByteFile, track: Chunk): Wave[] {
  const { headerBytes, waveHeaderBytes, codings } = SCORE_TRACK;
  const [store] = childrenOf(file, track, headerBytes[file.read(track.start, 1)[0] ?? 0] ?? 0, 'Mtsp');
  return (store ? childrenOf(file, store, 0, 'Mwa') : []).map(({ start, end }) => {
    const [typeByte = 0, rateHigh = 0, rateLow = 0] = file.read(start, waveHeaderBytes);
    return {
      offset: start + waveHeaderBytes,
      sizeBytes: end - start - waveHeaderBytes,
      typeByte,
      coding: codings[(typeByte >> 4) & 7],
      depthCode: typeByte & 15,
      sampleRateHz: 256 * rateHigh + rateLow,
    };
  });
}

function runOf(
  file: ByteFile,
  { offset, typeByte, coding, depthCode, sampleRateHz, ...wave }: Wave,
): SampleRun {
  const sizeBytes = clamp(wave.sizeBytes, 0, file.sizeBytes - offset);
  const data = { file, offset, sizeBytes, sampleRateHz, channels: 1 + (typeByte >> 7) };
  if (coding === 'adpcm') return adpcmRun(data, yamaha);
  if (coding !== 's' && coding !== 'u')
    throw new Error(t('audio.problem.noDecoder', { format: `${coding ?? 'unknown codec'} in SMAF` }));
  const bits = 4 * (depthCode + 1);
  const run = bits % 8 === 0 ? pcmRun(data, { kind: coding, bits }) : undefined;
  if (!run) throw new Error(t('audio.problem.noDecoder', { format: `${bits}-bit PCM in SMAF` }));
  return run;
}

/** Takes over the file if it is SMAF. Its waves play in the order they are stored in, and its notes not at all. */
export function openSmaf(file: ByteFile, tags: LeadingTags): PacketSource | undefined {
  if (!/^MMMD.{4}CNTI/s.test(file.latin1(tags.endOffset, 12))) return undefined;
  const tracks = readChunks(file, tags.endOffset + 8, SMAF);
  const waves = tracks.flatMap((track) => {
    if (track.id.startsWith('ATR')) return audioTrackWaves(file, track);
    return track.id.startsWith('MTR') ? scoreTrackWaves(file, track) : [];
  });
  const hasScore = tracks.some(({ id }) => /^(MTR|MMMG)/.test(id));
  const isWhole = tracks.every(({ end }) => end <= file.sizeBytes);
  if (waves.length === 0)
    throw new Error(hasScore && isWhole ? t('audio.problem.onlyScore') : t('audio.problem.nothingDecodes'));
  return new RunSource(
    file,
    waves.slice(0, MOST_WAVES).map((wave) => runOf(file, wave)),
  );
}
