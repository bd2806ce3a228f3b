import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect } from 'vitest';

const AXE_SOURCE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** The serious findings. It runs in the page. */
async function findFaults(options) {
  await Promise.allSettled(document.getAnimations().map((animation) => animation.finished));
  const { violations } = await window.axe.run({ resultTypes: ['violations'], ...options });
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
}

/** Waits for `sign`, then expects no serious finding from axe-core on its page, in either colour scheme. */
export async function expectAccessible(sign) {
  await sign.waitFor();
  const page = sign.page();
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(AXE_SOURCE);
  const findings = await page.evaluate(findFaults, {});
  const isDark = await page.evaluate(() => matchMedia('(prefers-color-scheme: dark)').matches);
  await page.emulateMedia({ colorScheme: isDark ? 'light' : 'dark' });
  findings.push(...(await page.evaluate(findFaults, { runOnly: ['color-contrast'] })));
  await page.emulateMedia({ colorScheme: null });
  expect(findings).toEqual([]);
}
