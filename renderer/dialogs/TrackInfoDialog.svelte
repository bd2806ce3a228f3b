<script lang="ts">
  import ListOrdered from '@lucide/svelte/icons/list-ordered';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { untrack } from 'svelte';
  import { t, type MessageKey } from '../../shared/messages/catalogue.ts';
  import type { TrackPart } from '../../shared/track.ts';
  import Button from '../components/Button.svelte';
  import Cover from '../components/Cover.svelte';
  import Dialog from '../components/Dialog.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import Stars from '../components/Stars.svelte';
  import { livePlace } from '../screens/database/live.svelte.ts';
  import { rateTrack } from '../screens/database/track-actions.ts';
  import type { App } from '../state/app.ts';
  import { folderOf, nameOf } from '../text/names.ts';
  import {
    audioFacts,
    detailsOfPart,
    fileFacts,
    gainFacts,
    historyFacts,
    tagFacts,
    type Fact,
  } from '../text/track-facts.ts';

  const { app, path, part }: { app: App; path: string; part?: TrackPart } = $props();

  const reading = $derived(app.bridge.call('files.details', { path }));
  const filed = untrack(() => livePlace(app, () => ({ path, part })));
  const track = $derived(filed.value?.track);

  $effect(() => app.summaries.watch(path));
</script>

{#snippet group(title: MessageKey, facts: Fact[])}
  {#if facts.length > 0}
    <h3 class="eyebrow">{t(title)}</h3>
    <dl>
      {#each facts as { label, values }, at (at)}
        <dt class="soft">{label}</dt>
        {#each values as value, index (index)}<dd>{value}</dd>{/each}
      {/each}
    </dl>
  {/if}
{/snippet}

<Dialog label={t('trackInfo.title')} widthPx={720} onclose={() => app.overlays.close()}>
  <!-- It scrolls, so the keyboard starts here. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_autofocus -->
  <div class="body" role="group" aria-label={nameOf(path)} tabindex="0" autofocus>
    {#await reading}
      <p class="soft">{t('frame.loading')}</p>
    {:then outcome}
      {#if 'problem' in outcome}
        <EmptyState
          icon={TriangleAlert}
          title={t('trackInfo.unreadable')}
          text="{path}: {outcome.problem.cause}"
        />
      {:else}
        {@const details = part ? detailsOfPart(outcome.value, part, app.main.settings) : outcome.value}
        {@const chapters = part ? [] : (details.stream?.chapters ?? [])}
        {@const tags = tagFacts(details.tags)}
        <div class="side">
          <Cover {path} name={folderOf(path)} size="large" />
          {#if track}<div class="rating">
              <Stars rating={track.rating} onrate={(rating) => rateTrack(app, track, rating)} />
            </div>{/if}
          {#if chapters.length > 0}
            <Button
              label={t('chapters.count', { count: chapters.length })}
              icon={ListOrdered}
              onclick={() => app.overlays.showDialog({ id: 'chapters', path, chapters })}
            />
          {/if}
        </div>
        <div class="facts">
          {#if tags.length === 0}
            <h3 class="eyebrow">{t('trackInfo.tags')}</h3>
            <p class="soft">{t('trackInfo.noTags')}</p>
          {/if}
          {@render group('trackInfo.tags', tags)}
          {@render group('history.title', track ? historyFacts(track) : [])}
          {@render group('trackInfo.audio', audioFacts(details, part))}
          {@render group('trackInfo.replayGain', gainFacts(details, app.main.settings))}
          {@render group('trackInfo.file', fileFacts(details, app.summaries.get(path)))}
          {#if details.lyrics}
            <h3 class="eyebrow">{t('trackInfo.lyrics')}</h3>
            <p class="lyrics">{details.lyrics}</p>
          {/if}
        </div>
      {/if}
    {/await}
  </div>
</Dialog>

<style>
  .body {
    --cover-size: min(200px, 24vw);

    display: flex;
    align-items: start;
    gap: var(--space-5);
    min-height: min(160px, 40vh);
    padding: var(--space-2) var(--space-5) var(--space-5);
    overflow: auto;
    outline: none;
  }

  .side {
    position: sticky;
    top: 0;
    display: flex;
    flex: none;
    flex-direction: column;
    gap: var(--space-4);
    width: var(--cover-size);
  }

  .rating {
    text-align: center;
  }

  .facts {
    flex: 1;
  }

  h3 {
    margin-bottom: 6px;
  }

  h3:not(:first-child) {
    margin-top: var(--space-4);
    padding-top: var(--space-4);
    border-top: 1px solid var(--line);
  }

  dl {
    display: grid;
    grid-template-columns: 92px 1fr;
    gap: var(--space-1) var(--space-3);
  }

  dd {
    grid-column: 2;
  }

  dd,
  .lyrics {
    unicode-bidi: plaintext;
    overflow-wrap: anywhere;
    white-space: pre-line;
    cursor: text;
    user-select: text;
  }
</style>
