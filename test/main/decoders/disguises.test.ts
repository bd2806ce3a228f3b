import { execFile, execFileSync } from 'node:child_process';
import { closeSync, constants, openSync, readFileSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { noise } from '../../support/audio.ts';
import { build } from '../../support/fixtures.ts';
import { isolatedDecoder } from '../../support/isolated-decoder.ts';
import { tempDir } from '../../support/temp-dir.ts';

const BAIT = 'bait.aac';

/** A folder with a pipe in it, and a port on this machine. `visits` names those that something has opened. */
async function setTraps() {
  const [folder, visits] = [tempDir(), new Set()];
  const pipe = join(folder, BAIT);
  execFileSync('mkfifo', [pipe]);
  // Opening a pipe for writing ends when someone opens it for reading.
  const writer = open(pipe, 'w').then((handle) => (visits.add('file'), handle.close()));
  const server = createServer((socket) => (visits.add('socket'), socket.destroy()));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(async () => {
    server.close();
    const reader = openSync(pipe, constants.O_RDONLY | constants.O_NONBLOCK);
    await writer;
    closeSync(reader);
  });
  return { folder, visits, port: server.address().port };
}

const urlAt = (port) => `http://127.0.0.1:${port}/${BAIT}`;
const hls = (entry) =>
  `#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXT-X-MEDIA-SEQUENCE:0\n#EXTINF:1,\n${entry}\n#EXT-X-ENDLIST\n`;
const dash = (entry) =>
  `<MPD xmlns="urn:mpeg:dash:schema:mpd:2011" profiles="urn:mpeg:dash:profile:isoff-on-demand:2011"
    type="static" mediaPresentationDuration="PT1S"><Period><AdaptationSet contentType="audio">
    <Representation id="0" bandwidth="1"><BaseURL>${entry}</BaseURL></Representation>
  </AdaptationSet></Period></MPD>`;

/** A QuickTime file whose data reference is an alias to the pipe beside it. */
function movieWithAlias(args) {
  const movie = readFileSync(build('a.mov', noise(5000), args));
  const alias = Buffer.alloc(12 + 150 + 4 + 10 + 4);
  alias.writeUInt32BE(alias.length);
  alias.write('alis', 4);
  // One folder up from the movie and one down, and then the path.
  alias.writeUInt32BE(0x00010001, 12 + 130);
  alias.write(`\0\x02\0\x0av/${BAIT}\xff\xff`, 12 + 150, 'latin1');
  const entry = movie.lastIndexOf('dref') + 12;
  for (const type of ['moov', 'trak', 'mdia', 'minf', 'dinf', 'dref']) {
    const at = movie.lastIndexOf(type) - 4;
    movie.writeUInt32BE(movie.readUInt32BE(at) + alias.length - 12, at);
  }
  return Buffer.concat([movie.subarray(0, entry), alias, movie.subarray(entry + 12)]);
}

describe.skipIf(process.platform === 'win32')('a description of other media, named as audio', () => {
  // The last column makes the ffmpeg program take the bait, which shows that the trap works.
  test.each([
    ['HLS naming a file', () => hls(BAIT), 'file', '-f hls'],
    ['HLS naming a URL', (port) => hls(urlAt(port)), 'socket', '-f hls'],
    ['ffconcat naming a file', () => `ffconcat version 1.0\nfile ${BAIT}\n`, 'file', '-f concat'],
    ['ffconcat naming a URL', (port) => `ffconcat version 1.0\nfile ${urlAt(port)}\n`, 'socket', '-safe 0'],
    ['DASH naming a URL', (port) => dash(urlAt(port))],
    ['DASH naming a file', () => dash(BAIT)],
    [
      'SDP',
      (port) => `v=0\no=- 0 0 IN IP4 127.0.0.1\ns=a\nc=IN IP4 127.0.0.1\nt=0 0\nm=audio ${port} RTP/AVP 0\n`,
    ],
    ['RealMedia naming a URL', (port) => `rtsp://127.0.0.1:${port}/a.rm\n`],
    ['an MP4 of PCM with an alias', () => movieWithAlias('-c:a pcm_s16le'), 'file', '-enable_drefs 1'],
    ['an MP4 of AAC with an alias', () => movieWithAlias('-c:a aac'), 'file', '-enable_drefs 1'],
  ])('%s opens nothing else', async (_, contentFor, visit, baitArgs) => {
    const { folder, visits, port } = await setTraps();
    const [decode, content] = [isolatedDecoder(), contentFor(port)];
    const paths = ['mp3', 'm4a', 'wma', 'm3u8'].map((extension) => join(folder, `a.${extension}`));
    for (const path of paths) {
      writeFileSync(path, content);
      const outcome = await decode(path);
      if (typeof content === 'string') expect(outcome.problem.cause).toMatch(/Not an audio file/);
    }
    expect([...visits]).toEqual([]);
    if (!visit) return;

    const args = ['-protocol_whitelist', 'file,http,tcp', ...baitArgs.split(' '), '-i', paths.at(-1)];
    const control = execFile('ffmpeg', args, { env: { PATH: process.env.PATH } }, () => undefined);
    onTestFinished(() => void control.kill('SIGKILL'));
    await expect.poll(() => [...visits], { timeout: 20_000 }).toEqual([visit]);
  });
});
