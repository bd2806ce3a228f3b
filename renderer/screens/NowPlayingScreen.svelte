<script lang="ts">
  import Bookmark from '@lucide/svelte/icons/bookmark';
  import CirclePlay from '@lucide/svelte/icons/circle-play';
  import Folder from '@lucide/svelte/icons/folder';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Info from '@lucide/svelte/icons/info';
  import ListOrdered from '@lucide/svelte/icons/list-ordered';
  import { t } from '../../shared/messages/catalogue.ts';
  import { isAddress } from '../../shared/track.ts';
  import Button from '../components/Button.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import IconButton from '../components/IconButton.svelte';
  import type { Tint } from '../components/tint.ts';
  import Tinted from '../components/Tinted.svelte';
  import TopBar from '../components/TopBar.svelte';
  import type { App } from '../state/app.ts';
  import { showChapters, showTrackInfo } from '../state/current-track.ts';
  import CurrentTrack from './CurrentTrack.svelte';

  const { app }: { app: App } = $props();

  const path = $derived(app.main.player.current?.path);
  let tint: Tint | undefined = $state.raw();
</script>

<Tinted tint={path ? tint : undefined} reach="125%">
  <TopBar crumbs={[t('screen.nowPlaying')]} onback={() => app.navigation.back()}>
    {#if path && !isAddress(path)}
      {#if app.transport.chapters.length > 0}
        <IconButton label={t('chapters.title')} icon={ListOrdered} onclick={() => showChapters(app)} />
      {/if}
      <IconButton
        label={t('bookmarks.showCurrent')}
        icon={Bookmark}
        onclick={() => app.bookmarks.showCurrent()}
      />
      <IconButton label={t('trackInfo.title')} icon={Info} onclick={() => showTrackInfo(app)} />
      <IconButton
        label={t('action.showInFiles')}
        icon={FolderOpen}
        onclick={() => app.files.showInFiles(path)}
      />
    {/if}
  </TopBar>
  {#if path}
    <CurrentTrack {app} {path} ontint={(found) => (tint = found)} />
  {:else}
    <EmptyState icon={CirclePlay} title={t('nowPlaying.empty.title')} text={t('nowPlaying.empty.text')}>
      <Button
        label={t('action.browseFiles')}
        icon={Folder}
        isPrimary
        onclick={() => app.navigation.show('files')}
      />
    </EmptyState>
  {/if}
</Tinted>
