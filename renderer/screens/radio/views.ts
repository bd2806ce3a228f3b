// What the rest of the window shows of the radio.
import { lazy } from '../../components/lazy-view.svelte.ts';

export const CurrentStation = lazy(() => import('./CurrentStation.svelte'));
export const LiveLine = lazy(() => import('./LiveLine.svelte'));
export const RadioScreen = lazy(() => import('./RadioScreen.svelte'));
export const StationLines = lazy(() => import('./StationLines.svelte'));
