import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { launchApp } from '../e2e/support/app.ts';
import { ms, percentile } from './statistics.ts';

/** The time from frame to frame while a folder scrolls by a row and a half in each. */
async function frameTimes(fileCount, dir, env) {
  const home = join(dir, `home-${fileCount}`);
  mkdirSync(home);
  for (let index = 0; index < fileCount; index++) writeFileSync(join(home, `File ${index}.txt`), '');
  const { page, close } = await launchApp({ dataDir: join(dir, `data-${fileCount}`), home, env });
  await page.getByRole('button', { name: /Just browse/ }).click();
  await page.getByRole('option', { name: /^Home/ }).dblclick();
  await page.getByRole('option', { name: /File 0/ }).waitFor();
  await sleep(1000);
  const times = await page.evaluate(async () => {
    const scroller = document.querySelector('[role=listbox]:focus').parentElement;
    const stamps = [];
    while (stamps.length <= 300) {
      stamps.push(await new Promise(requestAnimationFrame));
      scroller.scrollTop += 60;
    }
    if (scroller.scrollTop < 15_000) throw new Error('The list did not scroll');
    return stamps.slice(1).map((stamp, at) => stamp - stamps[at]);
  });
  await close();
  return percentile(times, 95);
}

export async function scroll({ dir, env, report }) {
  const [large, small] = [await frameTimes(50_000, dir, env), await frameTimes(1000, dir, env)];
  report({
    measure: 'Frame time scrolling 50,000 files, p95',
    spindle: ms(large),
    baseline: `1,000 files: ${ms(small)}`,
    target: '1.2×',
    isMet: large <= 1.2 * small,
  });
}
