import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { TrackDetails } from '../../../shared/audio-info.ts';
import { fileTypeOf } from '../../../shared/file-types.ts';
import { problemFrom } from '../../../shared/problem.ts';
import type { TrackReader } from '../../library/track-reader.ts';
import { UsageError, type Invocation } from '../command.ts';
import { printable } from '../text.ts';
import { withReader } from '../with-library.ts';

type Info = Record<string, unknown>;

export function run({ operands, flags, dataDir, print, fail }: Invocation): Promise<void> {
  if (operands.length === 0) throw new UsageError('info needs at least one file');
  return withReader({ dataDir, fail }, async (reader) => {
    for (const path of operands.map((operand) => resolve(operand))) {
      try {
        const info = await describeFile(path, reader);
        print({ path, ...info }, () => [printable(path), ...linesOf(info, '  ')].join('\n'));
      } catch (error) {
        const problem = problemFrom(path, error);
        if (flags.json) print({ path, error: problem.cause }, () => '');
        fail(problem);
      }
    }
  });
}

async function describeFile(path: string, reader: TrackReader): Promise<Info> {
  const stats = await stat(path);
  if (stats.isDirectory()) return { type: 'folder' };
  const kind = fileTypeOf(path)?.kind ?? 'audio';
  return kind === 'audio' ? describeAudio(await reader.details(path)) : { type: kind, size: stats.size };
}

function describeAudio({
  stream,
  audioFault,
  tags,
  tagType,
  tagVersions,
  codePage,
  hasCover,
  replayGain,
  lyrics,
  syncedLyrics,
  durationSeconds,
}: TrackDetails): Info {
  const chapters = (stream?.chapters ?? []).map(({ title, startSeconds, endSeconds }) => ({
    title,
    start: startSeconds,
    end: endSeconds,
  }));
  return {
    type: 'audio',
    warning: audioFault,
    codec: stream?.codec,
    sampleRate: stream?.sampleRateHz,
    channels: stream?.channels,
    bitsPerSample: stream?.bitsPerSample,
    bitrate: stream?.bitrateBps,
    duration: durationSeconds,
    tagType,
    tagVersions,
    codePage,
    cover: hasCover,
    chapters: chapters.length > 0 ? chapters : undefined,
    replayGain,
    lyrics,
    syncedLyrics,
    tags,
  };
}

/** The JSON's own names and values, one to a line. */
function linesOf(info: object, indent: string): string[] {
  return Object.entries(info).flatMap(([name, value]: [string, unknown]) => {
    if (value === undefined) return [];
    const label = `${indent}${Array.isArray(info) ? Number(name) + 1 : name}:`;
    if (Array.isArray(value) && typeof value[0] === 'string')
      return `${label} ${printable(value.join('; '))}`;
    if (typeof value === 'object' && value) return [label, ...linesOf(value, `${indent}  `)];
    return `${label} ${typeof value === 'string' ? printable(value) : JSON.stringify(value)}`;
  });
}
