import { constants } from 'node:os';
import { formatClock } from '../../../shared/clock.ts';
import { problemFrom } from '../../../shared/problem.ts';
import { openDecoder } from '../../decoders/open-decoder.ts';
import { createResampler } from '../../decoders/resampler.ts';
import { temporaryPathFor } from '../../files/atomic-write.ts';
import { rename, rmSync, statSync } from '../../files/file-system.ts';
import { givenPath } from '../../files/given-path.ts';
import { renderToWav, type RenderJob, type RenderTrack } from '../../playback/render.ts';
import { createAudioSource } from '../../playback/selection/audio.ts';
import { selectItem } from '../../playback/selection/select.ts';
import type { Selection } from '../../playback/selection/selection.ts';
import { UsageError, parseSeconds, parseWholeNumber, type Invocation } from '../command.ts';
import { pathsOf } from '../operands.ts';
import { selectionContext } from '../selection-context.ts';
import { printable } from '../text.ts';

/** Windows sends SIGHUP when the console is closed. */
const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export async function run({ operands, flags, dataDir, print, fail, warn }: Invocation): Promise<void> {
  if (operands.length === 0) throw new UsageError('render needs at least one file or folder');
  if (!flags.output) throw new UsageError('render needs -o OUT.wav');
  const options = parseOptions(flags);
  const path = await givenPath(String(flags.output));
  const trackNumber =
    flags.track === undefined ? undefined : parseWholeNumber('--track', String(flags.track), 1, 1_000_000);
  const context = selectionContext({ dataDir, fail, flags });
  const configPath = flags.config === undefined ? undefined : await givenPath(String(flags.config));
  const sound = configPath
    ? await (await import('../render-config.ts')).readRenderConfig(configPath, context.readText, warn)
    : undefined;
  const forAudio = createAudioSource();
  const tracks: RenderTrack[] = [];
  for (const input of await pathsOf(operands)) {
    const selection = await selectItem(input, context, forAudio);
    selection.problems.forEach(fail);
    selection.warnings?.forEach(warn);
    const picked = trackNumber ? pickTrack(selection, trackNumber, input) : inPlayOrder(selection);
    if (picked.length === 0 && selection.tracks.length > 0) {
      fail({ path: input, cause: `Has no track ${trackNumber}, only ${selection.tracks.length}` });
    }
    for (const track of picked) tracks.push(track);
  }

  let temporaryPath: string | undefined;
  const removeTemporary = (): void => void (temporaryPath && rmSync(temporaryPath, { force: true }));
  try {
    const existing = statSync(path, { throwIfNoEntry: false, bigint: true });
    const inputs = tracks.map((track) => track.path).concat(configPath ?? []);
    if (existing && inputs.some((input) => input === path || isSameFile(input, existing)))
      throw new UsageError(`${path} is also an input`);
    // A pipe or a device is written directly. The result can be made again, so it is not worth an fsync.
    if (!existing || existing.isFile()) temporaryPath = temporaryPathFor(path);
    for (const signal of temporaryPath ? ENDING_SIGNALS : [])
      process.once(signal, () => (removeTemporary(), process.exit(128 + constants.signals[signal])));

    const job = {
      ...options,
      tracks,
      sound,
      tuneDefaults: context.settings,
      outputPath: temporaryPath ?? path,
    };
    const result = await renderToWav(job, { openDecoder, createResampler, report: fail });
    if (!result) return;
    if (temporaryPath) await rename(temporaryPath, path);
    else return;
    const { frames, rateHz } = result;
    print(
      { path, sampleRate: rateHz, frames, duration: frames / rateHz },
      () => `${printable(path)}: ${formatClock(frames / rateHz)} at ${rateHz} Hz`,
    );
  } catch (error) {
    if (error instanceof UsageError) throw error;
    fail(problemFrom(path, error));
  } finally {
    removeTemporary();
  }
}

/** What the player would play of it: from its first track and position on. */
function inPlayOrder({ tracks, shuffle, firstIndex, startSeconds }: Selection): RenderTrack[] {
  const order = shuffle?.order ?? tracks.map((_, index) => index);
  return order
    .slice(firstIndex === undefined ? 0 : order.indexOf(firstIndex))
    .map((index, at) => ({ ...tracks[index]!, resumeSeconds: at === 0 ? startSeconds : undefined }));
}

/** One of several tracks, a cuesheet's from its INDEX 01, a subsong by its number, or one chapter of a single file. */
function pickTrack({ tracks }: Selection, number: number, input: string): RenderTrack[] {
  const [first] = tracks;
  if (first?.path === input && first.part?.subsong)
    return tracks.filter(({ part }) => part?.number === number);
  return tracks.length === 1 && !first?.part
    ? [{ ...first!, chapterNumber: number }]
    : tracks
        .filter(({ part }) => part?.number !== 0)
        .slice(number - 1, number)
        .map((track) => ({ ...track, resumeSeconds: track.part?.leadInSeconds }));
}

function parseOptions({
  start,
  duration,
  rate,
}: Invocation['flags']): Omit<RenderJob, 'tracks' | 'outputPath'> {
  return {
    startSeconds: start === undefined ? 0 : parseSeconds('--start', String(start)),
    durationSeconds: duration === undefined ? undefined : parseSeconds('--duration', String(duration)),
    rateHz: rate === undefined ? undefined : parseWholeNumber('--rate', String(rate), 1000, 768_000),
  };
}

/** Some network drives give every file the number 0. */
function isSameFile(path: string, other: { dev: bigint; ino: bigint }): boolean {
  const stats = statSync(path, { throwIfNoEntry: false, bigint: true });
  return other.ino !== 0n && stats?.dev === other.dev && stats.ino === other.ino;
}
