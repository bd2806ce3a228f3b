<!-- @component Shows and edits any playlist file. -->
<script lang="ts">
  import CopyMinus from '@lucide/svelte/icons/copy-minus';
  import FileX from '@lucide/svelte/icons/file-x';
  import Folder from '@lucide/svelte/icons/folder';
  import ListMusic from '@lucide/svelte/icons/list-music';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import { onMount } from 'svelte';
  import { t } from '../../../shared/messages/catalogue.ts';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import EncodingButton from '../../components/EncodingButton.svelte';
  import MoreButton from '../../components/MoreButton.svelte';
  import TopBar from '../../components/TopBar.svelte';
  import { chordOf } from '../../input/chords.ts';
  import type { App } from '../../state/app.ts';
  import { locateItems } from '../../state/menus.ts';
  import type { MenuItem } from '../../state/overlays.svelte.ts';
  import { exportItems, titleOfPlaylist } from './actions.ts';
  import { Editor } from './editor.svelte.ts';
  import EntryList from './EntryList.svelte';

  const { app, path }: { app: App; path: string } = $props();

  const POLL_MS = 1500;

  const editor = $derived(new Editor(app, path));
  const { summary, problem } = $derived(editor);
  const { navigation } = $derived(app);

  onMount(() => {
    void editor.refresh(true);
    const timer = setInterval(() => document.hidden || editor.poll(false), POLL_MS);
    return () => clearInterval(timer);
  });

  function menuItems(): MenuItem[] {
    const undo = { label: t('playlist.undo'), icon: Undo2, chord: 'Mod+Z', run: () => editor.undo() };
    const removeMissing = {
      label: t('playlist.removeMissing'),
      icon: FileX,
      run: () => editor.tidy('removeMissing'),
    };
    return [
      ...(summary?.canUndo ? [undo] : []),
      { label: t('playlist.removeDuplicates'), icon: CopyMinus, run: () => editor.tidy('removeDuplicates') },
      ...(summary?.missingCount ? [removeMissing] : []),
      ...exportItems(app, path),
      ...locateItems(app, path),
    ];
  }

  function handleKey(event: KeyboardEvent): void {
    if (chordOf(event) !== 'Mod+Z') return;
    event.preventDefault();
    void editor.undo();
  }
</script>

<!-- A drive may have been plugged in while another program was in front. -->
<svelte:window onfocus={() => editor.poll(true)} />

<!-- svelte-ignore a11y_no_static_element_interactions -->
<div onkeydown={handleKey}>
  <TopBar
    crumbs={[t(`screen.${navigation.screen}`), titleOfPlaylist(path)]}
    {navigation}
    oncrumb={() => navigation.show(navigation.screen)}
  >
    <EncodingButton {app} {path} encoding={summary?.encoding} onchange={() => editor.refresh()} />
    {#if summary?.count === 0}<MoreButton overlays={app.overlays} itemsOf={menuItems} />
    {/if}
  </TopBar>
  {#if problem}
    <EmptyState icon={TriangleAlert} title={t('playlist.unreadable')} text={problem.cause} />
  {:else if !summary}
    <p class="soft" role="status">{t('frame.loading')}</p>
  {:else if summary.count === 0}
    <EmptyState icon={ListMusic} title={t('playlist.empty.title')} text={t('playlist.empty.text')}>
      <Button
        label={t('action.browseFiles')}
        icon={Folder}
        isPrimary
        onclick={() => navigation.show('files')}
      />
    </EmptyState>
  {:else}
    <EntryList {app} {path} {editor} {summary} more={menuItems()} />
  {/if}
</div>

<style>
  div {
    display: contents;
  }

  /* Most playlists are read before it shows. */
  p {
    margin: auto;
    animation: appear 0s 250ms backwards;
  }

  @keyframes appear {
    from {
      visibility: hidden;
    }
  }
</style>
