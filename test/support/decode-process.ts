// Decodes each file that it is sent, so that a crash or a hang in native code fails one test and no more.
import { existsSync, readdirSync } from 'node:fs';
import { openDecoder } from '../../main/decoders/open-decoder.ts';
import { FileError } from '../../shared/problem.ts';

const openFiles = () => (existsSync('/proc/self/fd') ? readdirSync('/proc/self/fd').length : 0);

function countFrames(decoder) {
  let frames = 0;
  for (let samples; (samples = decoder.read()); frames += samples.length / 2) {
    if (!samples.every(Number.isFinite)) throw new Error('A sample is not a number');
  }
  return frames;
}

async function decode(path) {
  let decoder;
  try {
    decoder = await openDecoder(path);
    while (decoder.indexSome());
    const frames = countFrames(decoder);
    const { info } = decoder;
    decoder.seek(frames >> 1);
    countFrames(decoder);
    return { frames, info };
  } catch (error) {
    return error instanceof FileError ? { problem: error.problem } : { fault: error.stack };
  } finally {
    decoder?.close();
  }
}

process.on('message', async (path) => {
  const before = openFiles();
  const outcome = await decode(path);
  process.send({ ...outcome, leakedFiles: openFiles() - before });
});
