<!-- @component The targets of a .link file or, without one, of Spindle's own list. -->
<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Link from '@lucide/svelte/icons/link';
  import Play from '@lucide/svelte/icons/play';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import { untrack } from 'svelte';
  import { clamp } from '../../../shared/clamp.ts';
  import { isPlayable } from '../../../shared/file-types.ts';
  import { t } from '../../../shared/messages/catalogue.ts';
  import type { ShortcutCalls, ShortcutRow } from '../../../shared/shortcut-lists.ts';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import EncodingButton from '../../components/EncodingButton.svelte';
  import Heading from '../../components/Heading.svelte';
  import IconButton from '../../components/IconButton.svelte';
  import { ListState } from '../../list/list-state.svelte.ts';
  import { findByPrefix } from '../../list/type-ahead.ts';
  import VirtualList from '../../list/VirtualList.svelte';
  import { rowActions } from '../../state/menus.ts';
  import type { MenuItem } from '../../state/overlays.svelte.ts';
  import { joinFacts } from '../../text/format.ts';
  import { nameOf } from '../../text/names.ts';
  import type { PluginKey } from '../keys.ts';
  import PluginFrame from '../PluginFrame.svelte';
  import type { PluginProps } from '../plugins.ts';
  import Row from './Row.svelte';

  const { app, path }: PluginProps = $props();

  const { bridge, files, toasts } = $derived(app);
  const list = new ListState();
  let outcome: ReturnType<ShortcutCalls['shortcuts.list']> | undefined = $state.raw();
  const listing = $derived(outcome && 'value' in outcome ? outcome.value : undefined);
  const rows = $derived(listing?.rows ?? []);
  const missingCount = $derived(rows.filter((row) => !row.exists).length);
  const hasRows = $derived(listing && rows.length > 0);

  const keys: PluginKey[] = [
    { label: 'action.showInFiles', chords: ['Enter'] },
    { label: 'shortcuts.remove', chords: ['Delete'] },
    { label: 'action.undo', chords: ['Mod+Z'], run: () => undo(path) },
  ];

  const titleOf = (row: ShortcutRow): string => row.label ?? nameOf(row.path.replace(/(?<=.)[/\\]$/, ''));

  async function read(): Promise<void> {
    outcome = await bridge.call('shortcuts.list', { file: path });
  }

  function jump(index: number): void {
    const row = rows[index]!;
    if (!row.exists) toasts.showProblem({ path: row.path, cause: t('shortcuts.problem.missing') });
    else void (row.isFolder ? files.showFolder(row.path) : files.showInFiles(row.path));
  }

  async function remove(indices: number[]): Promise<void> {
    const file = path;
    const entries = indices.map((index) => rows[index]!);
    const isRemoved = await bridge.call('shortcuts.remove', { file, entries });
    await read();
    if (!isRemoved) return;
    list.moveTo(clamp(indices[0]!, 0, rows.length - 1), 'nearest');
    const action = { label: t('action.undo'), run: () => undo(file) };
    toasts.showNotice(t('shortcuts.removed', { count: indices.length }), action);
  }

  /** It takes the file, since the notice that offers it may outlast this screen. */
  async function undo(file: string | undefined): Promise<void> {
    const lineIndex = await bridge.call('shortcuts.undo', { file });
    if (lineIndex === undefined) return;
    toasts.showNotice(t('shortcuts.restored'));
    await read();
    const index = rows.findIndex((row) => row.lineIndex === lineIndex);
    if (index >= 0) list.moveTo(index, 'nearest');
  }

  function itemsFor(indices: number[]): MenuItem[] {
    const playable = indices
      .map((index) => rows[index]!)
      .filter((row) => row.exists && (row.isFolder || isPlayable(row.path)))
      .map((row) => row.path);
    return [
      { label: t('action.showInFiles'), icon: FolderOpen, run: () => jump(list.cursor) },
      ...(playable.length > 0
        ? [{ label: t('action.play'), icon: Play, run: () => files.play(playable) }]
        : []),
      {
        label: t('shortcuts.remove'),
        icon: Trash2,
        chord: 'Delete',
        startsGroup: true,
        run: () => remove(indices),
      },
    ];
  }

  $effect(() => void untrack(read));
</script>

<!-- Targets may have come and gone while another program was in front. -->
<svelte:window onfocus={read} />

<PluginFrame {app} {path} {keys} problem={outcome && 'problem' in outcome ? outcome.problem : undefined}>
  {#snippet tools()}
    {#if listing?.canUndo}
      <IconButton label={t('action.undo')} icon={Undo2} onclick={() => undo(path)} />
    {/if}
    {#if path}<EncodingButton {app} {path} encoding={listing?.encoding} onchange={read} />{/if}
  {/snippet}
  {#if hasRows}
    <VirtualList
      id="shortcuts"
      label={t('plugin.shortcuts')}
      {list}
      count={rows.length}
      rowPx={54}
      actions={rowActions(app, itemsFor)}
      find={(prefix, from) => findByPrefix(rows.length, (index) => [titleOf(rows[index]!)], prefix, from)}
      onopen={jump}
    >
      {#snippet header()}
        <Heading
          title={t('plugin.shortcuts')}
          facts={joinFacts(
            t('shortcuts.count', { count: rows.length }),
            missingCount > 0 && t('shortcuts.missingCount', { count: missingCount }),
          )}
        />
      {/snippet}
      {#snippet row(index)}
        {#if rows[index]}<Row row={rows[index]} name={titleOf(rows[index])} />{/if}
      {/snippet}
    </VirtualList>
  {:else if listing}
    <EmptyState icon={Link} title={t('shortcuts.empty.title')} text={t('shortcuts.empty.text')}>
      <Button label={t('action.browseFiles')} isPrimary onclick={() => app.navigation.show('files')} />
    </EmptyState>
  {/if}
</PluginFrame>
