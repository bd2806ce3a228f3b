import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { LogFile } from '../../../../main/app/shell/log-file.ts';
import { tempDir } from '../../../support/temp-dir.ts';

const linesOf = (log) => readFileSync(log.path, 'utf8').trimEnd().split('\n');
const textsOf = (log) => linesOf(log).map((line) => line.replace(/^\S+Z /, ''));

afterEach(() => vi.useRealTimers());

it('writes the time, the topic and the text, and a stack below its entry', () => {
  vi.useFakeTimers({ now: Date.UTC(2020, 1, 3, 4, 5, 6) });
  const log = new LogFile(tempDir(), '/home/me');
  log.write('problem', 'a\r\n2020-02-03T04:05:06.000Z app: Quit\u001b[2J.mp3');
  log.write('fault', Object.assign(new Error('No'), { stack: 'Error: No\nat start' }));
  expect(linesOf(log)).toEqual([
    '2020-02-03T04:05:06.000Z problem: a',
    '  2020-02-03T04:05:06.000Z app: Quit [2J.mp3',
    '2020-02-03T04:05:06.000Z fault: Error: No',
    '  at start',
  ]);
});

it.each([
  ['/home/me', '/home/me/a.mp3 /home/meg/b.mp3', '~/a.mp3 /home/meg/b.mp3'],
  ['C:\\Users\\Me (1)', 'c:\\users\\me (1)\\a.mp3 file:///C:/Users/Me (1)/x.js', '~\\a.mp3 file:///~/x.js'],
  ['/', '/a/b.mp3', '/a/b.mp3'],
])('leaves the home folder %s out', (home, text, logged) => {
  const log = new LogFile(tempDir(), home);
  log.write('problem', text);
  expect(textsOf(log)).toEqual([`problem: ${logged}`]);
});

it('holds back a flood for a minute, but not other topics', () => {
  vi.useFakeTimers();
  const log = new LogFile(tempDir(), '/home/me');
  for (let count = 1; count <= 5000; count++) log.write('problem', count);
  log.write('fault', 'heard');
  vi.advanceTimersByTime(60_000);
  log.write('problem', 'later');
  expect(textsOf(log).slice(99)).toEqual([
    'problem: 100',
    'problem: More are left out for a minute',
    'fault: heard',
    'problem: later',
  ]);
});

it('starts anew at a megabyte, and keeps the one before', () => {
  const dataDir = tempDir();
  const log = new LogFile(dataDir, '/home/me');
  log.write('app', 'first');
  writeFileSync(log.path, 'x'.repeat(1_000_000));
  log.write('app', 'second');
  expect(textsOf(log)).toEqual(['app: second']);
  expect(statSync(join(dataDir, 'logs/spindle.old.log')).size).toBe(1_000_000);
});

it('does not throw where it cannot write', () => {
  const dataDir = tempDir();
  writeFileSync(join(dataDir, 'logs'), '');
  expect(() => new LogFile(dataDir, '/home/me').write('app', 'lost')).not.toThrow();
});
