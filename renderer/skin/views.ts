// What the rest of the window shows of a skin. The engine is loaded with the first of them.
import { lazy } from '../components/lazy-view.svelte.ts';

export const SkinnedScreen = lazy(() => import('./SkinnedScreen.svelte'));
export const SkinStage = lazy(() => import('./SkinStage.svelte'));
