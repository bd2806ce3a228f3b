<script lang="ts">
  import Music from '@lucide/svelte/icons/music';
  import { untrack } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import type { Album, AlbumList, AlbumSort } from '../../../shared/database.ts';
  import { t } from '../../../shared/messages/catalogue.ts';
  import Heading from '../../components/Heading.svelte';
  import PlayButtons from '../../components/PlayButtons.svelte';
  import { PagedRows } from '../../list/paged-rows.svelte.ts';
  import PagedList from '../../list/PagedList.svelte';
  import type { App } from '../../state/app.ts';
  import AlbumTile from './AlbumTile.svelte';
  import type { LevelOf } from './level.svelte.ts';
  import LevelFrame from './LevelFrame.svelte';
  import { queryActions } from './list-actions.ts';
  import { keepCurrent } from './live.svelte.ts';
  import { albumPlace } from './places.ts';
  import SortTool from './SortTool.svelte';
  import Tool from './Tool.svelte';

  const props: { app: App; level: LevelOf<'albums'> } = $props();
  const { app, level } = untrack(() => props);

  const isLow = new MediaQuery('(height < 560px)');
  const { title, albums: given } = level.place;
  const { query, matching } = given;
  const shown = (): AlbumList => ({ ...given, sort: level.albumSort ?? given.sort });
  const albums = level.keep(
    () => new PagedRows<Album>((page) => app.bridge.call('database.albums', { ...page, ...shown() })),
  );
  keepCurrent(app, albums, level.list, (album) => album.id);

  const sorts: AlbumSort[] = [...(given.sort === 'tracks' ? [given.sort] : []), 'title', 'artist', 'year'];
  const sortItems = $derived(
    sorts.map((sort) => ({
      label: t(sort === 'tracks' ? 'column.added' : `column.${sort}`),
      isChecked: sort === (shown().sort ?? 'title'),
      run(): void {
        level.albumSort = sort;
        level.list.moveTo(0);
        albums.refresh();
      },
    })),
  );

  const actions = queryActions(app, async (indices) =>
    (await albums.collect(indices)).map(({ id }) => ({ album: id })),
  );

  async function open(index: number): Promise<void> {
    const album = await albums.get(index);
    if (album) app.navigation.enterPlace(albumPlace(album));
  }
</script>

<LevelFrame {app} {level} isEmpty={albums.total === 0}>
  {#snippet tools()}
    {#if !matching}
      <Tool
        label={t('database.allTracks')}
        icon={Music}
        onclick={() => app.navigation.enterPlace({ kind: 'tracks', title: t('database.allTracks'), query })}
      />
    {/if}
    <SortTool {app} items={sortItems} />
  {/snippet}
  <PagedList
    id="albums"
    label={t('database.albums')}
    list={level.list}
    rows={albums}
    rowPx={40}
    minTilePx={isLow.current ? 124 : 156}
    {actions}
    find={(prefix, from) => app.bridge.call('database.find', { list: { albums: shown() }, prefix, from })}
    onopen={open}
  >
    {#snippet header()}
      <Heading {title} facts={albums.total ? t('count.albums', { count: albums.total }) : ''}>
        {#if !matching}<PlayButtons {app} item={{ query }} />{/if}
      </Heading>
    {/snippet}
    {#snippet loaded(album)}
      {#key album.id}<AlbumTile
          showsYear={shown().sort === 'year'}
          {album}
          onplay={() => app.files.play([{ query: { album: album.id } }])}
        />{/key}
    {/snippet}
  </PagedList>
</LevelFrame>
