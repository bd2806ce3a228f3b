<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { untrack } from 'svelte';
  import type { AlbumDetails } from '../../../shared/database.ts';
  import type { LibraryTrack } from '../../../shared/library.ts';
  import { t } from '../../../shared/messages/catalogue.ts';
  import { isSameTrack } from '../../../shared/track.ts';
  import AlbumHeader from '../../components/AlbumHeader.svelte';
  import NumberedRow from '../../components/NumberedRow.svelte';
  import PlayButtons from '../../components/PlayButtons.svelte';
  import Stars from '../../components/Stars.svelte';
  import type { Tint } from '../../components/tint.ts';
  import Tinted from '../../components/Tinted.svelte';
  import type { Section } from '../../list/layout.ts';
  import { PagedRows } from '../../list/paged-rows.svelte.ts';
  import { startsWithPrefix } from '../../list/type-ahead.ts';
  import PagedList from '../../list/PagedList.svelte';
  import type { App } from '../../state/app.ts';
  import { formatLength, joinFacts } from '../../text/format.ts';
  import { folderOf, titleOf } from '../../text/names.ts';
  import type { LevelOf } from './level.svelte.ts';
  import LevelFrame from './LevelFrame.svelte';
  import { playFrom, trackActions } from './list-actions.ts';
  import { keepCurrent, liveAnswer } from './live.svelte.ts';
  import { goToOneOf, rateTrack } from './track-actions.ts';

  const props: { app: App; level: LevelOf<'album'> } = $props();
  const { app, level } = untrack(() => props);

  const { list, place } = level;
  const query = { album: place.album.id };
  const tracks = level.keep(
    () => new PagedRows<LibraryTrack>((page) => app.bridge.call('database.tracks', { ...page, query })),
  );
  keepCurrent(app, tracks, list, (track) => track.id);
  const details = liveAnswer(app, () => app.bridge.call('database.album', { id: query.album }));

  const album = $derived(details.value ?? place.album);
  const { discs = [], genres = [], albumArtists = [] }: Partial<AlbumDetails> = $derived(details.value ?? {});
  const sections: Section[] = $derived(
    (discs.length > 1 ? discs : []).map(({ number, durationSeconds }, at) => ({
      index: discs.slice(0, at).reduce((sum, disc) => sum + disc.trackCount, 0),
      label: joinFacts(t('database.disc', { number }), formatLength(durationSeconds)),
    })),
  );
  let tint: Tint | undefined = $state.raw();

  const isCurrent = (index: number): boolean => isSameTrack(app.main.player.current, tracks.at(index));
  const labelsOf = ({ path, tags }: LibraryTrack): string[] => [
    titleOf(path, tags),
    String(tags.track ?? ''),
  ];
  const showInFiles = $derived({
    label: t('action.showInFiles'),
    icon: FolderOpen,
    run: () => app.files.showInFiles(album.coverPath),
  });
</script>

<Tinted {tint} reach="480px">
  <LevelFrame {app} {level} isEmpty={tracks.total === 0}>
    <PagedList
      id="album"
      label={t('database.tracks')}
      {list}
      rows={tracks}
      rowPx={38}
      {sections}
      {isCurrent}
      actions={trackActions(app, query, tracks, list)}
      find={(prefix, from) => tracks.findIndex((track) => startsWithPrefix(labelsOf(track), prefix), from)}
      onopen={(index) => playFrom(app, query, tracks, index)}
    >
      {#snippet header()}
        <AlbumHeader
          coverPath={album.coverPath}
          coverName={folderOf(album.coverPath)}
          name={album.title}
          album={{ ...album, genre: genres.slice(0, 2).join(', ') }}
          trackCount={album.trackCount}
          ontint={(found) => (tint = found)}
          onartist={(at) => goToOneOf(app, 'albumArtist', albumArtists, at)}
        >
          <PlayButtons {app} item={{ query }} more={[showInFiles]} />
        </AlbumHeader>
      {/snippet}
      {#snippet loaded(track, index)}
        <NumberedRow {track} albumArtist={album.artist} isCurrent={isCurrent(index)}>
          <Stars rating={track.rating} isInRow onrate={(rating) => rateTrack(app, track, rating)} />
        </NumberedRow>
      {/snippet}
    </PagedList>
  </LevelFrame>
</Tinted>
