import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, it, onTestFinished } from 'vitest';
import { image } from '../../main/tags/builders.ts';
import { encode, noise } from '../../support/audio.ts';
import { spindle } from '../../support/cli.ts';
import { tempDir } from '../../support/temp-dir.ts';
import { launchApp } from '../support/app.ts';

function setUp() {
  const dir = tempDir();
  const [music, dataDir] = [join(dir, 'music'), join(dir, 'data')];
  const track = encode(join(music, 'a.flac'), noise(30 * 44100));
  async function launch(args = []) {
    const session = await launchApp({ dataDir, args });
    onTestFinished(() => session.close());
    return { ...session, snapshot: () => session.call('app.snapshot') };
  }
  return {
    music,
    dataDir,
    track,
    launch,
    run: (...args) => spindle([...args, '--json', '--data-dir', dataDir]),
  };
}

describe('the window', () => {
  it('restores a damaged library, says so, watches its folders and backs up what it finds', async () => {
    const { music, dataDir, track, launch, run } = setUp();
    await run('scan', music);
    await run('rate', track, '7');
    writeFileSync(join(dataDir, 'library.db'), 'damage', { flag: 'r+' });
    const { page, snapshot, close } = await launch();
    await page
      .getByText(/restored from the automatic backup/)
      .first()
      .waitFor();
    for (const [index, name] of ['b.flac', 'c.flac'].entries()) {
      encode(join(music, 'new', name), noise(4410 + index));
      await expect.poll(async () => (await snapshot()).library.trackCount).toBe(index + 2);
    }
    expect((await snapshot()).problems).toHaveLength(1);
    await close();
    writeFileSync(join(dataDir, 'library.db'), 'damage', { flag: 'r+' });
    expect((await run('tracks')).json.map(({ rating }) => rating).sort()).toEqual([0, 0, 7]);
  });

  it('plays without a library from a newer version, and says why', async () => {
    const { dataDir, track, launch } = setUp();
    const path = join(dataDir, 'library.db');
    mkdirSync(dataDir);
    new Sqlite(path).exec('PRAGMA user_version = 999').close();
    const before = readFileSync(path);
    const { page, snapshot } = await launch([track]);
    await page
      .getByText(/A newer version of Spindle/)
      .first()
      .waitFor();
    await expect.poll(async () => (await snapshot()).player.positionSeconds).toBeGreaterThan(0);
    await page.getByText('Database', { exact: true }).click();
    await page.getByText('The library cannot be opened').waitFor();
    expect(readFileSync(path)).toEqual(before);
  });

  it.runIf(process.platform === 'linux')(
    'lists and plays a name that is not UTF-8, with its cover',
    async () => {
      const { music, track, launch } = setUp();
      const raw = (name) => Buffer.concat([Buffer.from(music), Buffer.from(`/${name}`, 'latin1')]);
      renameSync(track, raw('caf\xe9.flac'));
      writeFileSync(join(music, 'cover.png'), image('png'));
      const { page, snapshot, answerFolderPicker } = await launch();
      await answerFolderPicker([music]);
      await page.getByRole('button', { name: /Choose a folder/ }).click();
      await page
        .getByRole('option', { name: /caf\ufffd\.flac/ })
        .first()
        .dblclick();
      await expect.poll(async () => (await snapshot()).player.positionSeconds).toBeGreaterThan(0);
      const widths = () =>
        page.locator('img[src*="caf"]').evaluateAll((all) => all.map((each) => each.naturalWidth));
      await expect.poll(async () => Math.max(...(await widths()))).toBeGreaterThan(0);
    },
  );
});
