<script lang="ts">
  import FileSearch from '@lucide/svelte/icons/file-search';
  import X from '@lucide/svelte/icons/x';
  import { t } from '../../../shared/messages/catalogue.ts';
  import type { PlaylistRow, PlaylistSummary } from '../../../shared/playlists.ts';
  import { isSameTrack, type Item } from '../../../shared/track.ts';
  import Heading from '../../components/Heading.svelte';
  import PlayButtons from '../../components/PlayButtons.svelte';
  import { startsWithPrefix } from '../../list/type-ahead.ts';
  import VirtualList from '../../list/VirtualList.svelte';
  import type { App } from '../../state/app.ts';
  import { locateItems, playableRowActions } from '../../state/menus.ts';
  import type { MenuItem } from '../../state/overlays.svelte.ts';
  import { formatLength, joinFacts } from '../../text/format.ts';
  import { nameOf, splitFileName, titleOf } from '../../text/names.ts';
  import { playPlaylist, titleOfPlaylist } from './actions.ts';
  import type { Editor } from './editor.svelte.ts';
  import EntryRow from './EntryRow.svelte';

  interface Props {
    app: App;
    path: string;
    editor: Editor;
    summary: PlaylistSummary;
    /** What can be done with the playlist as a whole. */
    more: MenuItem[];
  }

  const { app, path, editor, summary, more }: Props = $props();

  const { rows, list } = $derived(editor);
  const { count, seconds, missingCount } = $derived(summary);
  const facts = $derived(
    joinFacts(
      t('count.tracks', { count }),
      seconds !== undefined && formatLength(seconds),
      missingCount > 0 && t('playlist.missingCount', { count: missingCount }),
    ),
  );

  function isCurrent(index: number): boolean {
    const [row, { current }] = [rows.at(index), app.main.player];
    return row?.part ? isSameTrack(row, current) : row !== undefined && row.path === current?.path;
  }

  /** A bare path may be a folder, or a file with a cuesheet. */
  const itemOf = (row: PlaylistRow): Item =>
    row.state === 'present' && !row.part ? row.path : { path: row.path, part: row.part };
  const itemsOf = async (indices: number[]): Promise<Item[]> => (await rows.collect(indices)).map(itemOf);

  const labelsOf = (row: PlaylistRow): string[] => [
    titleOf(row.path, app.summaries.of(row)?.tags),
    splitFileName(nameOf(row.path)).stem,
    row.title ?? '',
  ];

  function moreItemsFor(indices: number[]): MenuItem[] {
    const row = rows.at(list.cursor);
    const locate = { label: t('playlist.locate'), icon: FileSearch, run: () => editor.locate(list.cursor) };
    return [
      ...(row?.state === 'missing' ? [locate] : []),
      { label: t('playlist.remove'), icon: X, chord: 'Delete', run: () => editor.remove(indices) },
      ...locateItems(app, row?.state === 'present' ? row : undefined, () => itemsOf(indices)),
    ];
  }

  async function open(index: number): Promise<void> {
    const [row] = await rows.collect([index]);
    await (row?.state === 'missing' ? editor.locate(index) : playPlaylist(app, path, index));
  }
</script>

<VirtualList
  id="entries"
  label={t('playlist.entries')}
  {list}
  {count}
  rowPx={50}
  {isCurrent}
  actions={{
    ...playableRowActions(app, itemsOf, moreItemsFor),
    move: (indices, before) => void editor.move(indices, before),
  }}
  find={(prefix, from) => rows.findIndex((row) => startsWithPrefix(labelsOf(row), prefix), from)}
  onopen={open}
  onshow={(first, end) => rows.show(first, end)}
>
  {#snippet header()}
    <Heading title={titleOfPlaylist(path)} {facts}>
      <PlayButtons {app} item={path} {more} onplay={() => playPlaylist(app, path)} />
    </Heading>
  {/snippet}
  {#snippet row(index)}
    {@const entry = rows.at(index)}
    {#if entry}
      {#key entry.path}<EntryRow summaries={app.summaries} row={entry} isCurrent={isCurrent(index)} />{/key}
    {:else}
      <span class="spoken-only">{t('frame.loading')}</span>
    {/if}
  {/snippet}
</VirtualList>
