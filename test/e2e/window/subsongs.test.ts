import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { nsf, nsfe, writeBytes } from '../../support/tunes.ts';
import { launchApp } from '../support/app.ts';
import { expectAccessible } from './axe.ts';
import { driverFor, useWindow } from './window.ts';

const ui = useWindow((musicDir) => {
  const titles = ['Dock', 'Launch', 'Orbit'];
  writeBytes(join(musicDir, 'NES/harbour.nsfe'), nsfe({ titles, seconds: [50, 70, 90] }));
  writeBytes(join(musicDir, 'NES/quest.nsf'), nsf({ first: 2 }));
  writeBytes(join(musicDir, 'Stuck/1.nsf'), nsf({ count: 1, hangs: true }));
  writeBytes(join(musicDir, 'Stuck/2.nsf'), nsf({ count: 1, title: 'Onwards' }));
});

const isBeyond = (seconds) => expect.toSatisfy((position) => position > seconds);

it('plays a file from its main tune, for as long as the settings say', async () => {
  await ui.startIn('NES');
  await ui.expectRows('Files', ['3 subsongs Star Harbour · Pulse Club 3:30', '3 subsongs']);
  await ui.row('quest.nsf').getByText('3 subsongs').click();
  await ui.expectRows('Subsongs', ['#1 2:38', '#2 2:38', '#3 2:38']);
  await ui.call('settings.update', { defaultPlaySeconds: 60, defaultFadeSeconds: 2 });
  await ui.expectRows('Subsongs', ['1:02', '1:02', '1:02']);
  await ui.press('ArrowLeft');
  await ui.expectFocus(ui.list('Files'));
  await ui.press('Enter');
  await ui.heading('Moon Quest #2').waitFor();
  await ui.expectPlayer({ status: 'playing', durationSeconds: 62, queueLength: 6 });
});

it('reports a tune that hangs, and goes on', async () => {
  await ui.startIn('Stuck');
  await ui.row('1.nsf').dblclick();
  await ui.heading('Onwards').waitFor();
  await ui.expectPlayer({ status: 'playing', positionSeconds: isBeyond(0) });
  expect((await ui.call('app.snapshot')).problems).toMatchObject([
    { path: join(ui.musicDir, 'Stuck/1.nsf') },
  ]);
});

it('lists subsongs, plays one, seeks, bookmarks it and is there again after a restart', async () => {
  await ui.startIn('NES');
  await ui.row('harbour.nsfe').getByText('3 subsongs').waitFor();
  await ui.press('ArrowRight');
  await expectAccessible(ui.heading('Star Harbour'));
  await ui.expectRows('Subsongs', ['Dock 0:50', 'Launch 1:10', 'Orbit 1:30']);
  await ui.expectFocus(ui.list('Subsongs'));
  await ui.press('ArrowDown', 'Enter');
  await ui.heading('Launch').waitFor();
  await ui.expectPlayer({ status: 'playing', durationSeconds: 70 });
  await ui.call('player.seek', { seconds: 40 });
  await ui.expectPlayer({ positionSeconds: isBeyond(40) });
  await ui.button('Pause').click();

  await ui.press('Control+b');
  await ui.page.getByText(/^Bookmarked/).waitFor();
  expect(readFileSync(join(ui.musicDir, 'NES.bmark'), 'utf8')).toMatch(/^>3;0;\d{5};0;1000;.*harbour\.nsfe/);
  await ui.button('Track info').click();
  await ui.page.getByRole('dialog').getByText('NES (NTSC)').waitFor();

  await ui.close();
  Object.assign(ui, driverFor(await launchApp({ dataDir: dirname(ui.home), home: ui.home })));
  const place = { current: { part: { subsong: { number: 2 } } }, positionSeconds: isBeyond(40) };
  await ui.expectPlayer({ ...place, status: 'paused', durationSeconds: 70 });
  await ui.call('player.next');
  await ui.expectPlayer({ durationSeconds: 90 });
  await ui.call('files.open', { items: [join(ui.musicDir, 'NES.bmark')] });
  await ui.expectPlayer({ ...place, status: 'playing' });
});
