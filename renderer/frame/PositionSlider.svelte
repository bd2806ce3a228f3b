<!-- @component Seeks in the current track, and marks its chapters, bookmarks and A-B points. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { formatClock } from '../../shared/clock.ts';
  import { t } from '../../shared/messages/catalogue.ts';
  import Slider from '../components/Slider.svelte';
  import type { App } from '../state/app.ts';

  interface Props {
    app: App;
    label: string;
    /** It moves in steps of this, since each step costs a frame. */
    stepSeconds?: number;
    shape?: Snippet;
    /** Lays out the slider, given the time that it shows. */
    children: Snippet<[slider: Snippet, seconds: number]>;
  }

  const { app, label, stepSeconds = 1, shape, children }: Props = $props();

  /** More marks than this would leave no bar between them. */
  const MAX_MARKS = 100;
  /** A track that is starting has the disk first. */
  const BOOKMARKS_DELAY_MS = 200;

  let draggedSeconds: number | undefined = $state();

  const heardSeconds = $derived(stepSeconds < 1 ? app.main.position.fineSeconds : app.main.position.seconds);
  const seconds = $derived(Math.floor((draggedSeconds ?? heardSeconds) / stepSeconds) * stepSeconds);
  const durationSeconds = $derived(app.transport.durationSeconds);
  const position = $derived(formatClock(seconds));
  const length = $derived(durationSeconds === undefined ? '' : formatClock(durationSeconds));
  const { chapters } = $derived(app.transport);
  const { loop } = $derived(app.main.player);
  const marks = $derived(chapters.map((chapter) => chapter.startSeconds).filter((start) => start > 0));

  const entryId = $derived(app.main.player.current?.id);
  let bookmarked: { entryId?: number; times: number[] } = $state.raw({ times: [] });

  $effect(() => {
    void app.bookmarks.revision;
    const asked = entryId;
    if (asked === undefined) return;
    const timer = setTimeout(async () => {
      bookmarked = { entryId: asked, times: await app.bridge.call('bookmarks.marks') };
    }, BOOKMARKS_DELAY_MS);
    return () => clearTimeout(timer);
  });

  function seek(target: number): void {
    app.transport.seekTo(target);
    draggedSeconds = undefined;
  }
</script>

{#snippet slider()}
  <Slider
    {label}
    {shape}
    value={seconds}
    valueText={length ? t('player.positionOfLength', { position, length }) : position}
    max={durationSeconds ?? 0}
    keyStep={5}
    marks={marks.length > MAX_MARKS ? [] : marks}
    pins={bookmarked.entryId === entryId && durationSeconds ? bookmarked.times.slice(0, MAX_MARKS) : []}
    range={loop && [loop.aSeconds, loop.bSeconds ?? loop.aSeconds]}
    disabled={!durationSeconds}
    onslide={(target) => (draggedSeconds = target)}
    oncommit={seek}
  />
{/snippet}

<!-- A drag that ends where it began commits nothing. -->
<div role="presentation" onpointerup={() => setTimeout(() => (draggedSeconds = undefined))}>
  {@render children(slider, seconds)}
</div>

<style>
  div {
    display: contents;
  }
</style>
