import { describeSheetOf } from './cuesheet.ts';
import type { Describer } from './describer.ts';

export const describeAudio: Describer = async (path, context) => {
  const { stream, audioFault, durationSeconds, hasCover, ...tagInfo } = await context.reader.details(path);
  const { tags, tagType, tagVersions, codePage, replayGain, lyrics, syncedLyrics } = tagInfo;
  const chapters = (stream?.chapters ?? []).map(({ title, startSeconds, endSeconds }) => ({
    title,
    start: startSeconds,
    end: endSeconds,
  }));
  return {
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
    cuesheet: await describeSheetOf(path, durationSeconds, context),
    replayGain,
    lyrics,
    syncedLyrics,
    tags,
  };
};
