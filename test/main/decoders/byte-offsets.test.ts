import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { afterAll, describe, expect, it } from 'vitest';
import { StreamProber } from '../../../main/decoders/stream-prober.ts';
import { concat, noise, sine } from '../../support/audio.ts';
import { build, fileWith } from '../../support/fixtures.ts';

const RATE_HZ = 44100;
/** Its bitrate is far from even, so an offset by proportion would be seconds out. */
const SIGNAL = concat([sine(5 * RATE_HZ, 220, RATE_HZ, 0.01), noise(5 * RATE_HZ)]);
const TIMES = [0.71, 4.321, 7.654, 9.9];

const prober = new StreamProber();
afterAll(() => prober.close());

/** With times from the first audible sample. */
function packetsOf(path) {
  const args = '-v error -select_streams a -show_entries packet=pts_time,pos:stream=start_time -of json';
  const { packets, streams } = JSON.parse(execFileSync('ffprobe', [...args.split(' '), path]).toString());
  const startSeconds = path.endsWith('.mp3') ? Number(streams[0].start_time) : 0;
  return packets.map(({ pts_time, pos }) => ({ seconds: pts_time - startSeconds, offset: Number(pos) }));
}

describe('an offset is that of ffprobe’s packet at that time', () => {
  it.each([
    ['cbr.mp3', '-b:a 128k'],
    ['vbr.mp3', '-q:a 2'],
    ['no-index.mp3', '-q:a 2 -write_xing 0'],
    ['a.m4b', '-c:a aac -aac_coder fast -q:a 1 -f ipod'],
    ['fast-start.m4a', '-c:a aac -aac_coder fast -movflags +faststart'],
    ['alac.m4a', '-c:a alac'],
    ['a.flac', ''],
    ['a.ac3', ''],
    ['a.aac', '-aac_coder fast'],
    ['a.wv', ''],
    ['a.tta', ''],
  ])('in %s', async (name, args) => {
    const path = build(name, SIGNAL, args);
    const packets = packetsOf(path);
    for (const seconds of TIMES) {
      const at = packets.findLastIndex((packet) => packet.seconds <= seconds);
      expect(await prober.offsetAt(path, seconds)).toBe(packets[at].offset);
    }
    const middle = packets[Math.floor(packets.length * 0.7)];
    expect(await prober.secondsAt(path, middle.offset)).toBeCloseTo(middle.seconds, 2);
  });

  it.each(['a.ogg', 'a.opus'])('or of its page, in %s', async (name) => {
    const path = build(name, SIGNAL, '-page_duration 200000');
    const packets = packetsOf(path);
    for (const seconds of TIMES) {
      const offset = await prober.offsetAt(path, seconds);
      expect(readFileSync(path).toString('latin1', offset, offset + 4)).toBe('OggS');
      expect(offset).toBe(packets.findLast((packet) => packet.seconds <= seconds).offset);
      const pageSeconds = packets.find((packet) => packet.offset === offset).seconds;
      expect(await prober.secondsAt(path, offset)).toBeCloseTo(pageSeconds, 1);
    }
  });
});

it.each([
  ['a.wav', '-c:a pcm_s24le', 6],
  ['a.aiff', '', 4],
  ['a.au', '', 4],
])('is that of the very sample in %s', async (name, args, frameBytes) => {
  const path = build(name, SIGNAL, args);
  const offset = packetsOf(path)[0].offset + 3.21 * RATE_HZ * frameBytes;
  expect(await prober.offsetAt(path, 3.21)).toBe(Math.round(offset));
  expect(await prober.secondsAt(path, Math.round(offset))).toBeCloseTo(3.21, 4);
});

it('is that of the block in ADPCM', async () => {
  const path = build('a.wav', SIGNAL, '-c:a adpcm_ima_wav -block_size 1024');
  const blockFrames = 1017;
  expect(await prober.offsetAt(path, 3.21)).toBe(
    packetsOf(path)[0].offset + 1024 * Math.floor((3.21 * RATE_HZ) / blockFrames),
  );
});

it('counts a tag that was put before a FLAC stream', async () => {
  const plain = build('a.flac', SIGNAL);
  const tag = Buffer.concat([Buffer.from('ID3\x03\0\0\0\0\0\x64', 'latin1'), Buffer.alloc(100)]);
  const tagged = fileWith('b.flac', Buffer.concat([tag, readFileSync(plain)]));
  expect(await prober.offsetAt(tagged, 6)).toBe((await prober.offsetAt(plain, 6)) + tag.length);
});

it('is 0 where the format has none, and the way back is by proportion', async () => {
  const path = build('a.wma', SIGNAL);
  expect(await prober.offsetAt(path, 6)).toBe(0);
  expect(await prober.secondsAt(path, readFileSync(path).length / 2)).toBeCloseTo(5, 0);
});

it('names a file that is no audio', async () => {
  const path = fileWith('a.mp3', 'words');
  await expect(prober.offsetAt(path, 1)).rejects.toMatchObject({ problem: { path } });
});
