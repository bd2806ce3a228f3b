<!-- @component The whole of the image that is playing, with a mark at each track. -->
<script lang="ts">
  import { durationSecondsOf } from '../../../shared/audio-info.ts';
  import { clamp } from '../../../shared/clamp.ts';
  import { formatClock } from '../../../shared/clock.ts';
  import { partAt } from '../../../shared/cuesheets.ts';
  import { t } from '../../../shared/messages/catalogue.ts';
  import { startSecondsOf, type Track, type TrackPart } from '../../../shared/track.ts';
  import Slider from '../../components/Slider.svelte';
  import type { App } from '../../state/app.ts';

  const { app, track }: { app: App; track: Track } = $props();

  /** More marks than this would leave no bar between them. */
  const MAX_MARKS = 100;
  const KEY_STEP_SECONDS = 30;

  let parts: TrackPart[] = $state.raw([]);
  let draggedSeconds: number | undefined = $state();

  const { path } = $derived(track);
  const { stream, queueRevision } = $derived(app.main.player);
  const fileSeconds = $derived(
    (stream && durationSecondsOf(stream)) ?? app.summaries.get(path)?.durationSeconds ?? 0,
  );
  // The track's own whole seconds, so that most position events change nothing on screen.
  const seconds = $derived(draggedSeconds ?? startSecondsOf(track) + Math.floor(app.main.position.seconds));
  const title = $derived(partAt(parts, seconds)?.tags.title ?? '');
  const position = $derived(formatClock(seconds));
  const length = $derived(formatClock(fileSeconds));

  $effect(() => {
    void [path, queueRevision];
    let isWanted = true;
    void app.bridge.call('cuesheet.imageParts').then((found) => isWanted && (parts = found));
    return () => (isWanted = false);
  });

  async function seek(target: number): Promise<void> {
    await app.bridge.call('cuesheet.seekInImage', { seconds: clamp(target, 0, fileSeconds) });
    draggedSeconds = undefined;
  }
</script>

<!-- A drag that ends where it began commits nothing. -->
<div
  class="image"
  dir="ltr"
  role="presentation"
  onpointerup={() => setTimeout(() => (draggedSeconds = undefined), 200)}
>
  <Slider
    label={t('cue.imageBar')}
    value={seconds}
    valueText={t('cue.imagePosition', { title, position, length })}
    max={fileSeconds}
    keyStep={KEY_STEP_SECONDS}
    marks={parts.length > MAX_MARKS ? [] : parts.slice(1).map((part) => part.startSeconds)}
    disabled={fileSeconds === 0}
    onslide={(target) => (draggedSeconds = target)}
    oncommit={seek}
  />
  <div class="legend" aria-hidden="true">
    <span class="figure">{position}</span>
    <span class="soft small one-line">{draggedSeconds === undefined ? t('cue.wholeFile') : title}</span>
    <span class="figure">{length}</span>
  </div>
</div>

<style>
  .image {
    margin-top: min(var(--space-3), 2cqh);
  }

  .legend {
    display: flex;
    justify-content: space-between;
    gap: var(--space-3);
  }
</style>
