/** How often a skin is drawn by itself. Frames fall on multiples of these, so that all that moves shares them. */
export interface FramePace {
  readonly beatMs: number;
  readonly meterBeatMs: number;
}

/** Meters move within the span that the tap remembers, and twice in a usual step of scrolling. */
const WITH_GPU: FramePace = { beatMs: 30, meterBeatMs: 60 };
/** Showing a frame then costs far more than painting it, so there is one for each usual step of scrolling. */
const WITHOUT_GPU: FramePace = { beatMs: 120, meterBeatMs: 120 };

let probed: FramePace | undefined;

function probe(): FramePace {
  const context = new OffscreenCanvas(1, 1).getContext('webgl', { failIfMajorPerformanceCaveat: true });
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return context ? WITH_GPU : WITHOUT_GPU;
}

/** Making a WebGL context is slow, so a page does it once. */
export const framePace = (): FramePace => (probed ??= probe());
