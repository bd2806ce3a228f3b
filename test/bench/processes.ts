// What a program and all its descendants use, from Linux's /proc.
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

export const hasProc = process.platform === 'linux';

const TICK_MS = 10;

/** A process may end at any moment, and then has nothing. */
function orElse(fallback, read) {
  try {
    return read();
  } catch (error) {
    if (error.code === 'ENOENT' || error.code === 'ESRCH') return fallback;
    throw error;
  }
}

const textOf = (path) => orElse('', () => readFileSync(`/proc/${path}`, 'latin1'));
const namesIn = (path) => orElse([], () => readdirSync(`/proc/${path}`));
const fieldOf = (text, name) => Number(new RegExp(`^${name}:\\s*(\\d+)`, 'm').exec(text)?.[1] ?? 0);
const sum = (values) => values.reduce((total, value) => total + value, 0);

/** The process and its descendants. `ownMs` includes threads that have ended, and `reapedMs` is for children that have. */
export function familyOf(rootPid) {
  const all = namesIn('')
    .filter((name) => /^\d+$/.test(name))
    .map((name) => {
      const stat = textOf(`${name}/stat`);
      const fields = stat
        .slice(stat.lastIndexOf(')') + 2)
        .split(' ')
        .map(Number);
      const [ownMs, reapedMs] = [11, 13].map((at) => TICK_MS * (fields[at] + fields[at + 1]));
      return { pid: Number(name), parentPid: fields[1], ownMs, reapedMs };
    });
  const family = all.filter(({ pid }) => pid === rootPid);
  for (const member of family) family.push(...all.filter(({ parentPid }) => parentPid === member.pid));
  return family;
}

/** Chromium's word for a process, or else its program's name. */
export function roleOf(pid) {
  const line = textOf(`${pid}/cmdline`);
  const named = /--utility-sub-type=(\w+)/.exec(line) ?? /--type=([\w-]+)/.exec(line);
  return named?.[1] ?? textOf(`${pid}/comm`).trim();
}

/** Memory is what the process has written to, swapped out or not, with shared pages divided among their users. */
export function holdingsOf(pid) {
  const memory = textOf(`${pid}/smaps_rollup`);
  return {
    megabytes: sum(['Pss_Anon', 'Pss_Shmem', 'SwapPss'].map((name) => fieldOf(memory, name))) / 1024,
    descriptors: namesIn(`${pid}/fd`).length,
    threads: namesIn(`${pid}/task`).length,
    processes: 1,
  };
}

function threadsOf(pid) {
  return namesIn(`${pid}/task`).map((id) => {
    const status = textOf(`${pid}/task/${id}/status`);
    return {
      id,
      name: /^Name:\s*(.*)/.exec(status)?.[1],
      ms: Number(textOf(`${pid}/task/${id}/schedstat`).split(' ')[0]) / 1e6,
      wakeUps: fieldOf(status, 'voluntary_ctxt_switches'),
    };
  });
}

const readFamily = (rootPid) =>
  familyOf(rootPid).map((member) => ({ ...member, threads: threadsOf(member.pid) }));

/**
 * The share of a core, in percent, and the wake-ups a second over the next `seconds`, in all and for each thread.
 * Threads are timed to the nanosecond. What has ended meanwhile is known only in ticks, and is added from those.
 */
export async function costOver(seconds, rootPid) {
  const before = readFamily(rootPid);
  const startedAtMs = performance.now();
  await sleep(1000 * seconds);
  const elapsedMs = performance.now() - startedAtMs;
  const after = readFamily(rootPid);
  if (after.length === 0) throw new Error('The program ended while it was measured');

  const share = (name, ms, wakeUps = 0) => ({
    name,
    percent: (100 * ms) / elapsedMs,
    wakeUps: (1000 * wakeUps) / elapsedMs,
  });
  const parts = after.flatMap(({ pid, ownMs, threads }) => {
    const earlier = before.find((member) => member.pid === pid);
    const spent = threads
      .filter(({ name }) => name !== undefined)
      .map(({ id, name, ms, wakeUps }) => {
        const start = earlier?.threads.find((thread) => thread.id === id) ?? { ms: 0, wakeUps: 0 };
        return { name, ms: ms - start.ms, wakeUps: wakeUps - start.wakeUps };
      });
    // User and system time are each rounded down to a tick.
    const endedMs = ownMs - (earlier?.ownMs ?? 0) - 2 * TICK_MS - sum(spent.map(({ ms }) => ms));
    const role = roleOf(pid);
    return [...spent, { name: 'ended threads', ms: Math.max(0, endedMs) }].map(({ name, ms, wakeUps }) =>
      share(`${role}/${name}`, ms, wakeUps),
    );
  });
  const gone = before.filter(({ pid }) => !after.some((member) => member.pid === pid));
  const reapedMs = (family) => sum(family.map((member) => member.reapedMs));
  const goneEarlierMs = sum(gone.map(({ ownMs }) => ownMs));
  parts.push(share('ended processes', Math.max(0, reapedMs(after) - reapedMs(before) - goneEarlierMs)));
  return {
    percent: sum(parts.map(({ percent }) => percent)),
    wakeUps: sum(parts.map(({ wakeUps }) => wakeUps)),
    parts,
  };
}
