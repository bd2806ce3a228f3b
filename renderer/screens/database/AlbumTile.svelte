<script lang="ts">
  import Disc3 from '@lucide/svelte/icons/disc-3';
  import Folder from '@lucide/svelte/icons/folder';
  import Play from '@lucide/svelte/icons/play';
  import type { Album } from '../../../shared/database.ts';
  import { t } from '../../../shared/messages/catalogue.ts';
  import Cover from '../../components/Cover.svelte';
  import Lines from '../../components/Lines.svelte';
  import { joinFacts } from '../../text/format.ts';
  import { folderOf } from '../../text/names.ts';

  interface Props {
    album: Album;
    showsYear?: boolean;
    /** For the disc on the cover. The keyboard has the menu for that. */
    onplay: () => void;
  }

  const { album, showsYear = false, onplay }: Props = $props();

  const { title, artist, year, trackCount, coverPath, isFolder } = $derived(album);

  function play(event: MouseEvent): void {
    event.stopPropagation();
    if (event.detail === 1) onplay();
  }
</script>

<div class="tile" data-opens>
  <div class="picture">
    <Cover path={coverPath} name={folderOf(coverPath)} icon={isFolder ? Folder : Disc3} size="tile" />

    <span class="play" aria-hidden="true" title={t('action.play')} onclick={play}>
      <Play size={15} fill="currentColor" />
    </span>
  </div>
  <Lines
    first={title}
    second={joinFacts(showsYear && year, artist ?? t('count.tracks', { count: trackCount }))}
  />
</div>

<style>
  .picture {
    --cover-size: 100%;

    position: relative;
    margin-bottom: var(--space-2);
    aspect-ratio: 1;
  }

  .play {
    position: absolute;
    inset-inline-end: var(--space-2);
    bottom: var(--space-2);
    display: none;
    place-items: center;
    width: 36px;
    height: 36px;
    border-radius: var(--radius-round);
    background: var(--accent-solid);
    color: var(--on-accent);
    box-shadow: var(--shadow);
  }

  .tile:hover .play {
    display: grid;
  }
</style>
