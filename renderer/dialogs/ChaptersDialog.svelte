<script lang="ts">
  import AudioLines from '@lucide/svelte/icons/audio-lines';
  import { onMount } from 'svelte';
  import type { Chapter } from '../../shared/audio-info.ts';
  import { formatClock } from '../../shared/clock.ts';
  import { t } from '../../shared/messages/catalogue.ts';
  import Dialog from '../components/Dialog.svelte';
  import { focusRegion } from '../input/focus.ts';
  import { ListState } from '../list/list-state.svelte.ts';
  import { findByPrefix } from '../list/type-ahead.ts';
  import VirtualList from '../list/VirtualList.svelte';
  import type { App } from '../state/app.ts';

  const { app, path, chapters }: { app: App; path: string; chapters: Chapter[] } = $props();

  const ROW_PX = 38;

  const list = new ListState();
  const isPlayingFile = $derived(app.main.player.current?.path === path);
  const currentIndex = $derived(isPlayingFile ? app.transport.chapterIndex : -1);
  let dialog: Dialog;
  let body: HTMLElement;

  const titleAt = (index: number): string =>
    chapters[index]?.title ?? t('chapters.untitled', { number: index + 1 });

  function jumpTo(index: number): void {
    const { startSeconds } = chapters[index]!;
    if (!isPlayingFile) void app.files.play([path], startSeconds);
    else {
      app.transport.seekTo(startSeconds);
      if (app.main.player.status !== 'playing') app.transport.toggle();
    }
    dialog.close();
  }

  onMount(() => {
    list.moveTo(Math.max(0, currentIndex));
    focusRegion(body);
  });
</script>

<Dialog label={t('chapters.title')} widthPx={560} onclose={() => app.overlays.close()} bind:this={dialog}>
  <div class="body" style:height="{chapters.length * ROW_PX + 16}px" bind:this={body}>
    <VirtualList
      id="chapters"
      label={t('chapters.title')}
      {list}
      count={chapters.length}
      rowPx={ROW_PX}
      isCurrent={(index) => index === currentIndex}
      find={(prefix, from) =>
        findByPrefix(chapters.length, (index) => [titleAt(index), String(index + 1)], prefix, from)}
      onopen={jumpTo}
    >
      {#snippet row(index)}
        <span class="figure number">
          {#if index === currentIndex}<AudioLines size={15} color="var(--accent)" />{:else}{index + 1}{/if}
        </span>
        <span class="title one-line" data-opens>{titleAt(index)}</span>
        <span class="figure">{formatClock(chapters[index]?.startSeconds ?? 0)}</span>
      {/snippet}
    </VirtualList>
  </div>
</Dialog>

<style>
  .body {
    --gutter: var(--space-5);

    display: flex;
    flex-direction: column;
    min-height: 0;
  }

  .number {
    display: flex;
    justify-content: end;
    min-width: 22px;
  }

  .title {
    flex: 1;
    font-weight: var(--weight-medium);
    line-height: var(--row-height);
  }
</style>
