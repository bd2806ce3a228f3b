<!-- @component The tracks that meet a smart playlist's rules, kept current. -->
<script lang="ts">
  import Sparkles from '@lucide/svelte/icons/sparkles';
  import { untrack } from 'svelte';
  import type { SortField } from '../../../shared/database.ts';
  import { t } from '../../../shared/messages/catalogue.ts';
  import { addressOf, type SmartPlaylist } from '../../../shared/smart/playlists.ts';
  import { isField, isKnownRule, type Field } from '../../../shared/smart/rules.ts';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Heading from '../../components/Heading.svelte';
  import PlayButtons from '../../components/PlayButtons.svelte';
  import { PagedRows } from '../../list/paged-rows.svelte.ts';
  import type { App } from '../../state/app.ts';
  import { playFrom, trackActions } from '../database/list-actions.ts';
  import TrackTable from '../database/TrackTable.svelte';
  import { deleteSmart, editRules, smartItems } from './actions.ts';
  import { nameUnknownRule } from './draft.ts';
  import { describeSummary, followMatches } from './live.svelte.ts';

  const props: { app: App; playlist: SmartPlaylist } = $props();
  const { app } = untrack(() => props);

  const COLUMN_OF: Partial<Record<Field, SortField>> = {
    title: 'title',
    artist: 'artist',
    album: 'album',
    year: 'year',
    length: 'length',
    rating: 'rating',
    playCount: 'plays',
    lastPlayed: 'lastPlayed',
    dateAdded: 'added',
  };

  // A copy, because a page may be asked for after the playlist is deleted.
  let playlist = $state.raw(untrack(() => props.playlist));
  let facts = $state('');
  const list = untrack(() => app.playlists.listOf(addressOf(playlist)));
  const tracks = new PagedRows(async (request) => {
    const page = await app.bridge.call('smart.page', { ...request, ruleSet: playlist });
    facts = describeSummary(page);
    return page;
  });

  const query = $derived({ rules: playlist });
  const more = $derived(smartItems(app, playlist, () => deleteSmart(app, [playlist])));
  const column = $derived(isField(playlist.sort.by) ? COLUMN_OF[playlist.sort.by] : undefined);
  const isLoaded = $derived(tracks.total !== undefined);
  const unknownRules = $derived(
    playlist.rules
      .filter((rule) => !isKnownRule(rule))
      .map(nameUnknownRule)
      .join('. '),
  );

  followMatches(app, () => props.playlist, refresh);

  function refresh(): void {
    playlist = props.playlist;
    void tracks.refreshUnder(list, (track) => track.id);
  }
</script>

{#if tracks.total === 0}
  <EmptyState icon={Sparkles} title={t('smart.empty.title')} text={unknownRules || t('smart.empty.text')}>
    <Button label={t('smart.edit.menu')} isPrimary onclick={() => editRules(app, playlist)} />
  </EmptyState>
{:else if isLoaded}
  <TrackTable
    id="matches"
    label={t('smart.tracks')}
    {app}
    {tracks}
    {list}
    find={(prefix, from) => app.bridge.call('database.find', { list: { tracks: query }, prefix, from })}
    sort={column && { by: column, descending: playlist.sort.isDescending }}
    actions={trackActions(app, query, tracks, list)}
    onopen={(index) => playFrom(app, query, tracks, index)}
  >
    {#snippet header()}
      <Heading title={playlist.name} {facts}><PlayButtons {app} item={{ query }} {more} /></Heading>
      {#if unknownRules}<p>{unknownRules}</p>{/if}
    {/snippet}
  </TrackTable>
{/if}

<style>
  p {
    padding: 0 var(--gutter) var(--space-3);
    color: var(--warning);
  }
</style>
