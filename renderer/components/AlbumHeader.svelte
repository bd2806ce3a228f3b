<!-- @component An album's cover, tags and buttons, above its tracks. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { t } from '../../shared/messages/catalogue.ts';
  import type { Point } from '../state/overlays.svelte.ts';
  import type { AlbumFacts } from '../text/album.ts';
  import { formatLength, joinFacts } from '../text/format.ts';
  import Cover from './Cover.svelte';
  import Link from './Link.svelte';
  import type { Tint } from './tint.ts';

  interface Props {
    coverPath: string;
    /** Chooses the colour that stands in for a missing cover. */
    coverName: string;
    /** For an album without a title. */
    name: string;
    album: AlbumFacts;
    trackCount: number;
    ontint: (tint: Tint) => void;
    onartist?: (at: Point) => void;
    /** Buttons. */
    children: Snippet;
  }

  const { coverPath, coverName, name, album, trackCount, ontint, onartist, children }: Props = $props();
</script>

<div class="album">
  <Cover path={coverPath} name={coverName} size="large" {ontint} />
  <div class="words">
    <h1 class="display two-lines">{album.title ?? name}</h1>
    {#if album.artist}<p class="artist one-line"><Link text={album.artist} onfollow={onartist} /></p>{/if}
    <p class="soft one-line">
      {joinFacts(
        album.genre,
        album.year,
        t('count.tracks', { count: trackCount }),
        album.durationSeconds && formatLength(album.durationSeconds),
      )}
    </p>
    <div class="buttons">{@render children()}</div>
  </div>
</div>

<style>
  .album {
    --cover-size: clamp(88px, min(28cqw, 27vh), 232px);

    display: flex;
    align-items: end;
    gap: var(--gutter);
    padding: var(--space-1) var(--gutter) var(--gutter);
  }

  .words {
    flex: 1;
  }

  .artist {
    margin: 2px 0;
    font-size: var(--font-title);
    font-weight: var(--weight-medium);
    letter-spacing: -0.015em;
  }

  .buttons {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    margin-top: calc(var(--gutter) - var(--space-2));
  }
</style>
