import { compareNaturally } from '../../../shared/natural-order.ts';

/**
 * How long to wait for the next file of a selection. macOS sends an event for each, and Explorer starts a
 * process for each. Linux's file managers pass them all at once.
 */
const GATHER_MS: Partial<Record<NodeJS.Platform, number>> = { darwin: 50, win32: 500 };

/** Returns the function to call with each arrival of paths. Files that were opened together become one queue. */
export function gatherArrivals(
  platform: NodeJS.Platform,
  open: (paths: string[]) => void,
): (paths: string[]) => void {
  const gatherMs = GATHER_MS[platform];
  let arrivals: string[][] = [];
  let timer: NodeJS.Timeout | undefined;

  function openAll(): void {
    const paths = arrivals.flat();
    // Explorer's processes arrive in no order.
    if (platform === 'win32' && arrivals.length > 1) paths.sort(compareNaturally);
    arrivals = [];
    open(paths);
  }

  return (paths) => {
    if (gatherMs === undefined || paths.length === 0) return open(paths);
    arrivals.push(paths);
    clearTimeout(timer);
    timer = setTimeout(openAll, gatherMs);
  };
}
