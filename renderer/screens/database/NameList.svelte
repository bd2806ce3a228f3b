<!-- @component Artists, genres, composers or years. -->
<script lang="ts">
  import Disc3 from '@lucide/svelte/icons/disc-3';
  import Music from '@lucide/svelte/icons/music';
  import { untrack } from 'svelte';
  import type { NameGroup } from '../../../shared/database.ts';
  import { t } from '../../../shared/messages/catalogue.ts';
  import Heading from '../../components/Heading.svelte';
  import PlayButtons from '../../components/PlayButtons.svelte';
  import { PagedRows } from '../../list/paged-rows.svelte.ts';
  import PagedList from '../../list/PagedList.svelte';
  import type { App } from '../../state/app.ts';
  import GroupRow from './GroupRow.svelte';
  import { NAME_ICONS } from './home-entries.ts';
  import type { LevelOf } from './level.svelte.ts';
  import LevelFrame from './LevelFrame.svelte';
  import { queryActions } from './list-actions.ts';
  import { keepCurrent } from './live.svelte.ts';
  import { factsOfName, namePlace, titleOfName } from './places.ts';
  import Tool from './Tool.svelte';

  const props: { app: App; level: LevelOf<'names'> } = $props();
  const { app, level } = untrack(() => props);

  const { title, names } = level.place;
  const { query, kind, matching } = names;
  const groups = level.keep(
    () => new PagedRows<NameGroup>((page) => app.bridge.call('database.names', { ...page, ...names })),
  );
  keepCurrent(app, groups, level.list, (group) => group.name);

  const actions = queryActions(app, async (indices) =>
    (await groups.collect(indices)).map(({ name }) => ({ ...query, [kind]: name })),
  );

  async function open(index: number): Promise<void> {
    const group = await groups.get(index);
    if (group) app.navigation.enterPlace(namePlace(kind, group.name, query));
  }
</script>

<LevelFrame {app} {level} isEmpty={groups.total === 0}>
  {#snippet tools()}
    {#if query.genre !== undefined}
      <Tool
        label={t('database.allAlbums')}
        icon={Disc3}
        onclick={() =>
          app.navigation.enterPlace({ kind: 'albums', title: t('database.allAlbums'), albums: { query } })}
      />
      <Tool
        label={t('database.allTracks')}
        icon={Music}
        onclick={() => app.navigation.enterPlace({ kind: 'tracks', title: t('database.allTracks'), query })}
      />
    {/if}
  {/snippet}
  <PagedList
    id="names"
    label={title}
    list={level.list}
    rows={groups}
    rowPx={52}
    {actions}
    find={(prefix, from) => app.bridge.call('database.find', { list: { names }, prefix, from })}
    onopen={open}
  >
    {#snippet header()}
      <Heading {title} facts={groups.total ? t(`count.${kind}`, { count: groups.total }) : ''}>
        {#if !matching}<PlayButtons {app} item={{ query }} />{/if}
      </Heading>
    {/snippet}
    {#snippet loaded(group)}
      <GroupRow
        title={titleOfName(kind, group.name)}
        facts={factsOfName(group)}
        coverPath={group.coverPath}
        icon={NAME_ICONS[kind]}
        isRound={kind !== 'genre' && kind !== 'year'}
      />
    {/snippet}
  </PagedList>
</LevelFrame>
