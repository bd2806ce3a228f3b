/** Field names are part of the command line's JSON. An absent value is left out, never empty. */
export interface Tags {
  title?: string;
  album?: string;
  comment?: string;
  grouping?: string;
  year?: number;
  track?: number;
  disc?: number;
  artist?: string[];
  albumartist?: string[];
  genre?: string[];
  composer?: string[];
}

/** Peaks are linear, with 1 as full scale. */
export interface ReplayGain {
  trackGainDb?: number;
  trackPeak?: number;
  albumGainDb?: number;
  albumPeak?: number;
}

export interface Chapter {
  title?: string;
  startSeconds: number;
  endSeconds: number;
}

/** The audio in a file, as its decoder sees it. */
export interface StreamInfo {
  /** FFmpeg's name for the codec, such as `flac`, `mp3` or `pcm_s16le`. */
  codec: string;
  sampleRateHz: number;
  /** In the file, before the mix to stereo. */
  channels: number;
  /** Lossless and PCM formats only. */
  bitsPerSample?: number;
  bitrateBps?: number;
  /** Sample frames, after encoder delay and padding are trimmed. Absent while unknown. */
  totalFrames?: number;
  chapters: Chapter[];
}

/** What a file's tags and header say, read without a decoder. */
export interface TagInfo {
  tags: Tags;
  /** The tag that was found and took precedence, such as `id3` or `vorbis`. */
  tagType?: string;
  /** Has an embedded picture. */
  hasCover: boolean;
  replayGain?: ReplayGain;
  lyrics?: string;
  /** Absent when only a decoder can tell. */
  durationSeconds?: number;
}

/** Everything known about one audio file. */
export interface TrackDetails extends TagInfo {
  path: string;
  stream: StreamInfo;
}

export function durationSecondsOf(stream: StreamInfo): number | undefined {
  return stream.totalFrames === undefined ? undefined : stream.totalFrames / stream.sampleRateHz;
}
