import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { PROJECT_DIR } from '../../build/setup/paths.ts';
import { sandboxArgs } from '../../build/setup/window.ts';
import { launchApp } from '../e2e/support/app.ts';
import { track } from './fixtures.ts';
import { median, ms } from './statistics.ts';

const ROUNDS = 11;

/** A window of Spindle's size with one word in it. */
export function writeEmptyApp(appDir) {
  mkdirSync(appDir);
  writeFileSync(join(appDir, 'package.json'), '{"name":"empty","type":"module","main":"main.js"}');
  writeFileSync(join(appDir, 'index.html'), '<!doctype html>Empty');
  writeFileSync(
    join(appDir, 'main.js'),
    `import { BrowserWindow, app } from 'electron';
     app.setPath('userData', import.meta.dirname + '/data');
     app.whenReady().then(() => new BrowserWindow({ width: 1200, height: 780 }).loadFile(import.meta.dirname + '/index.html'));`,
  );
  return appDir;
}

/** From starting the process to the first paint with content. Nothing is attached until afterwards. */
export async function timeToPaint(args, env, check = undefined) {
  const startedAtMs = Date.now();
  const child = spawn(
    process.env.SPINDLE_ELECTRON,
    [...sandboxArgs(), '--remote-debugging-port=0', ...args],
    {
      env: { ...process.env, ...env },
      stdio: ['ignore', 'ignore', 'pipe'],
    },
  );
  let log = '';
  child.stderr.on('data', (chunk) => (log += chunk));
  try {
    await sleep(2500);
    const browser = await chromium.connectOverCDP(/ws:\/\/\S+/.exec(log)[0]);
    const [page] = browser.contexts()[0].pages();
    await check?.(page);
    const paintedAtMs = await page.evaluate(
      () => performance.timeOrigin + performance.getEntriesByName('first-contentful-paint')[0].startTime,
    );
    return paintedAtMs - startedAtMs;
  } finally {
    child.kill();
    await once(child, 'exit');
  }
}

/** The page is empty until the whole window is mounted at once, so its first content includes the list. */
export const hasList = (page) => page.locator('[role=listbox]:focus [role=option]').first().waitFor();

export async function launch({ dir, env, report }) {
  const dataDir = join(dir, 'data');
  const session = await launchApp({ dataDir, env });
  await session.call('library.addFolders', { folders: [dirname(track('flac', 3))] });
  await session.call('files.open', { items: ['flac', 'mp3', 'ogg'].map((extension) => track(extension, 3)) });
  await session.close();

  const emptyApp = writeEmptyApp(join(dir, 'empty'));
  const [spindle, empty] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    empty.push(await timeToPaint([emptyApp], env));
    spindle.push(await timeToPaint([PROJECT_DIR, `--data-dir=${dataDir}`], env, hasList));
  }
  const ratio = median(spindle) / median(empty);
  report({
    measure: 'Launch to a usable list, median',
    spindle: `${ms(median(spindle))} (${ratio.toFixed(2)}×)`,
    baseline: `empty Electron window: ${ms(median(empty))}`,
    target: '1.5×',
    isMet: ratio <= 1.5,
  });
}
