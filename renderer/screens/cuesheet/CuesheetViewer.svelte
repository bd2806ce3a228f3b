<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { untrack } from 'svelte';
  import type { Outcome } from '../../../shared/api.ts';
  import type { SheetView } from '../../../shared/cuesheets.ts';
  import { t } from '../../../shared/messages/catalogue.ts';
  import EmptyState from '../../components/EmptyState.svelte';
  import EncodingButton from '../../components/EncodingButton.svelte';
  import IconButton from '../../components/IconButton.svelte';
  import PartList from '../../components/PartList.svelte';
  import type { Tint } from '../../components/tint.ts';
  import Tinted from '../../components/Tinted.svelte';
  import TopBar from '../../components/TopBar.svelte';
  import type { App } from '../../state/app.ts';
  import { nameOf } from '../../text/names.ts';
  import SheetNotes from './SheetNotes.svelte';

  const { app, path }: { app: App; path: string } = $props();

  let outcome: Outcome<SheetView> | undefined = $state.raw();
  let tint: Tint | undefined = $state.raw();
  const sheet = $derived(outcome && 'value' in outcome ? outcome.value : undefined);

  async function read(): Promise<void> {
    outcome = await app.bridge.call('cuesheet.read', { path });
  }

  async function play(index?: number): Promise<void> {
    if (await app.bridge.call('cuesheet.play', { path, index })) app.navigation.visit('nowPlaying');
  }

  $effect(() => void untrack(read));
</script>

<!-- The sheet may have been edited while another program was in front. -->
<svelte:window onfocus={read} />

<Tinted {tint} reach="min(340px, 60%)">
  <TopBar crumbs={[t(`screen.${app.navigation.screen}`), nameOf(path)]} navigation={app.navigation}>
    <EncodingButton {app} {path} encoding={sheet?.encoding} onchange={read} />
    <IconButton
      label={t('action.showInFiles')}
      icon={FolderOpen}
      onclick={() => app.files.showInFiles(path)}
    />
  </TopBar>
  {#if sheet}
    <PartList
      id="cue-tracks"
      label={t('cue.tracks')}
      {app}
      {path}
      tracks={sheet.tracks}
      onplay={play}
      ontint={(found) => (tint = found)}
    >
      <SheetNotes {sheet} />
    </PartList>
  {:else if outcome && 'problem' in outcome}
    <EmptyState icon={TriangleAlert} title={t('cue.unreadable')} text={outcome.problem.cause} />
  {/if}
</Tinted>
