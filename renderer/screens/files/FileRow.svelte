<script lang="ts">
  import AudioLines from '@lucide/svelte/icons/audio-lines';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Folder from '@lucide/svelte/icons/folder';
  import { formatClock } from '../../../shared/clock.ts';
  import type { FolderEntry } from '../../../shared/browser.ts';
  import { readable } from '../../../shared/escaped-path.ts';
  import { t } from '../../../shared/messages/catalogue.ts';
  import Cover from '../../components/Cover.svelte';
  import { iconOfFile } from '../../components/file-icons.ts';
  import PixelIcon from '../../components/PixelIcon.svelte';
  import { fold } from '../../list/type-ahead.ts';
  import type { App } from '../../state/app.ts';
  import { formatDate, formatSize, joinFacts } from '../../text/format.ts';
  import { artistOf, splitFileName } from '../../text/names.ts';

  interface Props {
    app: App;
    entry: FolderEntry;
    path: string;
    hasCover: boolean;
    isCurrent: boolean;
  }

  const { app, entry, path, hasCover, isCurrent }: Props = $props();

  const { isFolder } = $derived(entry);
  const name = $derived(readable(entry.name));
  const { number, stem, extension } = $derived(splitFileName(name));
  const Icon = $derived(isFolder ? Folder : isCurrent ? AudioLines : iconOfFile(name));
  const themeIcon = $derived(isCurrent && !isFolder ? undefined : app.rowLooks.iconOf?.(name, isFolder));
  const typeColour = $derived(isCurrent ? undefined : app.rowLooks.colourOf?.(name, isFolder));
  /** A theme's selector bar has an ink of its own. */
  const color = $derived(typeColour && `var(--row-ink, ${typeColour})`);
  const showsDate = $derived(['newest', 'oldest'].includes(app.main.settings.sortFiles));
  const { tags, durationSeconds, sizeBytes, modifiedAtMs, partCount, tune } = $derived(
    app.summaries.get(path) ?? { path },
  );
  /** The title is left out where the name already says it. */
  const title = $derived(tags?.title && !fold(name).includes(fold(tags.title)) ? tags.title : undefined);
  const figure = $derived.by(() => {
    if (durationSeconds !== undefined) return formatClock(durationSeconds);
    return sizeBytes === undefined ? '' : formatSize(sizeBytes);
  });

  $effect(() => app.summaries.watch(isFolder && !showsDate ? undefined : path));
</script>

<span class="icon" class:lit={isCurrent || isFolder} class:tile={hasCover} style:color data-opens>
  {#if hasCover && isFolder}<Cover {path} name={path} icon={Folder} />{:else if themeIcon}<PixelIcon
      icon={themeIcon}
    />{:else}<Icon size={16} />{/if}
</span>
{#if isFolder}
  <span class="name one-line" style:color data-spoken-path={path}>{name}</span>
  {#if isCurrent}<AudioLines size={16} />{/if}
{:else}
  <span class="name" style:color data-spoken-path={path}>
    <span class="number">{number}</span><span class="one-line">
      {stem}<span class="extension">{extension}</span>
    </span>
  </span>
  <span class="tags soft one-line">
    {#if tune?.parts}
      <span class="subsongs small" title={t('subsongs.show')} data-enters>
        {t('subsongs.count', { count: tune.parts.length })}<ChevronRight size={13} />
      </span>
    {/if}
    <span class="facts">
      {joinFacts(!tune && partCount && t('count.tracks', { count: partCount }), title, artistOf(tags))}
    </span>
  </span>
{/if}
{#if showsDate}<span class="figure date">
    {modifiedAtMs === undefined ? '' : formatDate(modifiedAtMs)}
  </span>{/if}
<span class="figure end" data-opens={isFolder ? '' : undefined}>
  {#if isFolder}<ChevronRight size={15} />{:else}{figure}{/if}
</span>

<style>
  .icon {
    --cover-size: 40px;

    display: grid;
    flex: none;
    place-items: center;
    min-width: var(--row-icon-width, 0);
    color: var(--text-soft);
  }

  .tile {
    width: var(--cover-size);
  }

  .lit {
    color: var(--accent-solid);
  }

  .name {
    flex: 3;
    font-weight: var(--weight-medium);
  }

  .name:has(.number) {
    display: flex;
  }

  .number,
  .extension {
    color: var(--text-soft);
    font-weight: normal;
  }

  .number:not(:empty) {
    flex: none;
    margin-inline-end: 6px;
    font-variant-numeric: tabular-nums;
  }

  .extension {
    font-size: var(--font-small);
  }

  .tags {
    flex: 2;
  }

  .tags:not(:has(.subsongs, .facts:not(:empty))) {
    display: none;
  }

  .subsongs {
    display: inline-flex;
    align-items: center;
    margin-inline-end: var(--space-1);
    padding-block: 1px;
    padding-inline: var(--space-2) var(--space-1);
    border-radius: var(--radius);
    background: var(--fill-faint);
    cursor: pointer;
  }

  .subsongs:hover {
    color: var(--text);
  }

  .date {
    width: 84px;
  }

  .end {
    display: flex;
    align-items: center;
    align-self: stretch;
    justify-content: end;
    width: 48px;
  }

  @container (width < 480px) {
    .tags {
      flex: none;
    }

    .facts,
    .tags:not(:has(.subsongs)) {
      display: none;
    }
  }
</style>
