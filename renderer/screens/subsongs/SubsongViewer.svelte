<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { t } from '../../../shared/messages/catalogue.ts';
  import EmptyState from '../../components/EmptyState.svelte';
  import IconButton from '../../components/IconButton.svelte';
  import PartList from '../../components/PartList.svelte';
  import type { Tint } from '../../components/tint.ts';
  import Tinted from '../../components/Tinted.svelte';
  import TopBar from '../../components/TopBar.svelte';
  import type { App } from '../../state/app.ts';
  import { nameOf } from '../../text/names.ts';

  const { app, path }: { app: App; path: string } = $props();

  let tint: Tint | undefined = $state.raw();
  const summary = $derived(app.summaries.get(path));
  const tracks = $derived(summary?.tune?.parts?.map((part) => ({ path, part, exists: true })));

  async function play(index?: number): Promise<void> {
    if (index === undefined) return app.files.play([path]);
    if (await app.bridge.call('subsongs.play', { path, number: index + 1 }))
      app.navigation.visit('nowPlaying');
  }

  $effect(() => app.summaries.watch(path));
</script>

<Tinted {tint} reach="min(340px, 60%)">
  <TopBar crumbs={[t(`screen.${app.navigation.screen}`), nameOf(path)]} navigation={app.navigation}>
    <IconButton
      label={t('action.showInFiles')}
      icon={FolderOpen}
      onclick={() => app.files.showInFiles(path)}
    />
  </TopBar>
  {#if tracks}
    <PartList
      id="subsongs"
      label={t('subsongs.list')}
      {app}
      {path}
      {tracks}
      onplay={play}
      ontint={(found) => (tint = found)}
    />
  {:else if summary}
    <EmptyState icon={TriangleAlert} title={t('subsongs.none')} text={t('subsongs.none.text')} />
  {/if}
</Tinted>
