import { rmSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { formatClock } from '../../../shared/clock.ts';
import { problemFrom } from '../../../shared/problem.ts';
import { openDecoder } from '../../decoders/open-decoder.ts';
import { createResampler } from '../../decoders/resampler.ts';
import { renameOver, temporaryPathFor } from '../../files/atomic-write.ts';
import { collectTracks } from '../../files/collect-tracks.ts';
import { renderToWav, type RenderJob } from '../../playback/render.ts';
import { UsageError, parseSeconds, parseWholeNumber, type Invocation } from '../command.ts';
import { printable } from '../text.ts';

export async function run({ operands, flags, print, fail }: Invocation): Promise<void> {
  if (operands.length === 0) throw new UsageError('render needs at least one file or folder');
  if (!flags.output) throw new UsageError('render needs -o OUT.wav');
  const options = parseOptions(flags);
  const path = resolve(String(flags.output));
  const { tracks, problems } = await collectTracks(
    operands.map((operand) => resolve(operand)),
    'name',
  );
  problems.forEach(fail);

  let temporaryPath: string | undefined;
  const removeTemporary = (): void => void (temporaryPath && rmSync(temporaryPath, { force: true }));
  try {
    const existing = statSync(path, { throwIfNoEntry: false, bigint: true });
    if (existing && tracks.some((track) => isSameFile(track, existing)))
      throw new UsageError(`${path} is also an input`);
    // A pipe or a device is written directly. The result can be made again, so it is not worth an fsync.
    if (!existing || existing.isFile()) temporaryPath = temporaryPathFor(path);
    process.once('SIGINT', () => (removeTemporary(), process.exit(130)));

    const job = { ...options, tracks, outputPath: temporaryPath ?? path };
    const result = await renderToWav(job, { openDecoder, createResampler, report: fail });
    if (!result) return;
    if (temporaryPath) await renameOver(temporaryPath, path);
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

function parseOptions({
  track,
  start,
  duration,
  rate,
}: Invocation['flags']): Omit<RenderJob, 'tracks' | 'outputPath'> {
  return {
    chapterNumber: track === undefined ? undefined : parseWholeNumber('--track', String(track), 1, 1_000_000),
    startSeconds: start === undefined ? 0 : parseSeconds('--start', String(start)),
    durationSeconds: duration === undefined ? undefined : parseSeconds('--duration', String(duration)),
    rateHz: rate === undefined ? undefined : parseWholeNumber('--rate', String(rate), 1000, 768_000),
  };
}

function isSameFile(path: string, other: { dev: bigint; ino: bigint }): boolean {
  const stats = statSync(path, { throwIfNoEntry: false, bigint: true });
  return stats?.dev === other.dev && stats.ino === other.ino;
}
