<!-- @component The Database's first level: Rockbox's menu, and the newest albums beside it where there is room. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { untrack } from 'svelte';
  import { t } from '../../../shared/messages/catalogue.ts';
  import Heading from '../../components/Heading.svelte';
  import PlayButtons from '../../components/PlayButtons.svelte';
  import { keepFocus } from '../../input/focus.ts';
  import { findByPrefix } from '../../list/type-ahead.ts';
  import VirtualList from '../../list/VirtualList.svelte';
  import type { App } from '../../state/app.ts';
  import { groupItems } from '../../state/menus.ts';
  import { joinFacts } from '../../text/format.ts';
  import AlbumTile from './AlbumTile.svelte';
  import { HOME_ENTRIES, RECENT_ALBUMS } from './home-entries.ts';
  import type { LevelOf } from './level.svelte.ts';
  import LevelFrame from './LevelFrame.svelte';
  import { queryActions } from './list-actions.ts';
  import { liveAnswer } from './live.svelte.ts';
  import { albumPlace } from './places.ts';

  const { app, level }: { app: App; level: LevelOf<'home'> } = $props();

  const MIN_TILE_PX = 136;
  /** The shelf's heading, and what a tile needs beyond a square. */
  const HEADING_PX = 28;
  const CAPTION_PX = 40;
  const MAX_SHELVED = 40;

  let shelfWidthPx = $state(0);
  let shelfHeightPx = $state(0);
  const columns = $derived(Math.max(1, Math.floor(shelfWidthPx / MIN_TILE_PX)));
  const lines = $derived(
    Math.max(1, Math.floor((shelfHeightPx - HEADING_PX) / (shelfWidthPx / columns + CAPTION_PX))),
  );
  const recent = untrack(() =>
    liveAnswer(app, () =>
      app.bridge.call('database.albums', { ...RECENT_ALBUMS, offset: 0, limit: MAX_SHELVED }),
    ),
  );
  const facts = $derived(
    joinFacts(
      t('count.tracks', { count: app.main.library.trackCount }),
      recent.value && t('count.albums', { count: recent.value.total }),
    ),
  );
</script>

<LevelFrame {app} {level}>
  <div class="heading">
    <Heading title={level.place.title} {facts}><PlayButtons {app} item={{ query: {} }} /></Heading>
  </div>
  <div class="sides">
    <div class="menu">
      <VirtualList
        id="database"
        label={level.place.title}
        list={level.list}
        count={HOME_ENTRIES.length}
        rowPx={38}
        actions={queryActions(app, (indices) => [
          ...new Set(indices.map((index) => HOME_ENTRIES[index]!.query)),
        ])}
        find={(prefix, from) =>
          findByPrefix(HOME_ENTRIES.length, (index) => [HOME_ENTRIES[index]!.place.title], prefix, from)}
        onopen={(index) => app.navigation.enterPlace(HOME_ENTRIES[index]!.place)}
      >
        {#snippet row(index)}
          {@const { icon: Icon, place } = HOME_ENTRIES[index]!}
          <span class="entry" data-opens>
            <Icon size={17} color="var(--accent-solid)" />
            <span class="one-line">{place.title}</span>
            <ChevronRight size={14} color="var(--text-soft)" />
          </span>
        {/snippet}
      </VirtualList>
    </div>
    <div class="shelf" bind:clientWidth={shelfWidthPx} bind:clientHeight={shelfHeightPx}>
      <h2 class="eyebrow">{t('database.recentlyAdded')}</h2>
      <ul style:--columns={columns}>
        {#each shelfWidthPx > 0 ? (recent.value?.rows.slice(0, columns * lines) ?? []) : [] as album (album.id)}
          <li>
            <!-- The keyboard has the menu's Recently Added, and is spared a stop at each. -->
            <button
              type="button"
              tabindex="-1"
              onmousedown={keepFocus}
              onclick={() => app.navigation.enterPlace(albumPlace(album))}
              oncontextmenu={({ x, y }) =>
                app.overlays.showMenu(t('action.menu'), groupItems(app, { query: { album: album.id } }), {
                  x,
                  y,
                })}
            >
              <AlbumTile {album} onplay={() => app.files.play([{ query: { album: album.id } }])} />
            </button>
          </li>
        {/each}
      </ul>
    </div>
  </div>
</LevelFrame>

<style>
  .sides {
    display: flex;
    flex: 1;
    min-height: 0;
  }

  .menu {
    display: flex;
    flex: 1;
    flex-direction: column;
  }

  .entry {
    display: grid;
    flex: 1;
    grid-template-columns: auto 1fr auto;
    align-items: center;
    gap: var(--space-3);
    height: 100%;
    font-weight: var(--weight-medium);
  }

  .shelf {
    display: none;
    flex: 1;
    margin-inline-end: calc(var(--gutter) - var(--space-2));
    overflow: hidden;
  }

  h2 {
    padding: 11px var(--space-2) 2px;
  }

  ul {
    display: grid;
    grid-template-columns: repeat(var(--columns), 1fr);
  }

  button {
    display: block;
    width: 100%;
    padding: var(--space-2);
    border-radius: var(--radius-large);
    outline-offset: -2px;
    text-align: var(--align-start);
  }

  button:hover {
    background: var(--fill-faint);
  }

  @container (width > 540px) {
    .menu {
      flex: 0 0 236px;
    }

    .shelf {
      display: block;
    }
  }

  /* The heading stays put here, and would leave no room for the menu. */
  @container (height < 260px) {
    .heading {
      display: none;
    }
  }
</style>
