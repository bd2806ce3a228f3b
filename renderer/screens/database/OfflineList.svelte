<script lang="ts">
  import Unplug from '@lucide/svelte/icons/unplug';
  import Trash from '@lucide/svelte/icons/trash';
  import { untrack } from 'svelte';
  import type { LibraryTrack } from '../../../shared/library.ts';
  import { t } from '../../../shared/messages/catalogue.ts';
  import Button from '../../components/Button.svelte';
  import Cover from '../../components/Cover.svelte';
  import Heading from '../../components/Heading.svelte';
  import Lines from '../../components/Lines.svelte';
  import { PagedRows } from '../../list/paged-rows.svelte.ts';
  import PagedList from '../../list/PagedList.svelte';
  import type { App } from '../../state/app.ts';
  import { rowActions } from '../../state/menus.ts';
  import { formatRating, joinFacts } from '../../text/format.ts';
  import { artistOf, titleOf } from '../../text/names.ts';
  import { askToForget } from './forget.ts';
  import type { LevelOf } from './level.svelte.ts';
  import LevelFrame from './LevelFrame.svelte';
  import { keepCurrent, liveAnswer } from './live.svelte.ts';

  const props: { app: App; level: LevelOf<'offline'> } = $props();
  const { app, level } = untrack(() => props);

  const { list, place } = level;
  const tracks = level.keep(
    () => new PagedRows<LibraryTrack>((page) => app.bridge.call('database.offline', page)),
  );
  keepCurrent(app, tracks, list, (track) => track.id);
  const count = $derived(tracks.total ?? 0);
  let shown = $state.raw({ first: 0, end: 0 });
  // Apart from the rows, which must not wait for a drive that does not answer.
  const causes = liveAnswer(app, async () => {
    const paths = Array.from(
      { length: shown.end - shown.first },
      (_, step) => tracks.at(shown.first + step)?.path ?? [],
    ).flat();
    const found = await app.bridge.call('database.offlineCauses', { paths });
    return Object.fromEntries(paths.map((path, at) => [path, found[at]]));
  });

  async function forgetRows(indices: number[]): Promise<void> {
    const trackIds = (await tracks.collect(indices)).map(({ id }) => id);
    askToForget(app, trackIds, trackIds.length);
  }
</script>

<LevelFrame
  {app}
  {level}
  isEmpty={tracks.total === 0}
  emptyTitle={t('offline.none.title')}
  emptyText={t('offline.none.text')}
>
  <PagedList
    id="offline"
    label={place.title}
    {list}
    rows={tracks}
    rowPx={50}
    actions={rowActions(app, (indices) => [
      { label: t('offline.forget'), icon: Trash, chord: 'Delete', run: () => forgetRows(indices) },
    ])}
    onopen={(index) => forgetRows([index])}
    onshow={(first, end) => (shown = { first, end })}
  >
    {#snippet header()}
      <Heading title={place.title} facts={joinFacts(t('count.tracks', { count }), t('offline.kept'))}>
        <Button label={t('offline.forgetAll')} onclick={() => askToForget(app, 'all', count)} />
      </Heading>
    {/snippet}
    {#snippet loaded(track)}
      {@const cause = causes.value?.[track.path]}
      <Cover icon={Unplug} />
      <Lines
        first={joinFacts(titleOf(track.path, track.tags), artistOf(track.tags))}
        second={joinFacts(cause && t(`offline.cause.${cause}`), track.path)}
      />
      <span class="figure">
        {joinFacts(
          track.rating > 0 && formatRating(track.rating),
          track.playCount > 0 && t('count.plays', { count: track.playCount }),
        )}
      </span>
    {/snippet}
  </PagedList>
</LevelFrame>
