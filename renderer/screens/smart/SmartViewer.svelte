<script lang="ts">
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import { t } from '../../../shared/messages/catalogue.ts';
  import { addressOf } from '../../../shared/smart/playlists.ts';
  import IconButton from '../../components/IconButton.svelte';
  import TopBar from '../../components/TopBar.svelte';
  import type { App } from '../../state/app.ts';
  import { editRules } from './actions.ts';

  const { app, path }: { app: App; path: string } = $props();

  const { navigation } = $derived(app);
  const playlist = $derived(app.playlists.smart.find((each) => addressOf(each) === path));

  // It has been deleted.
  $effect(() => {
    if (!playlist) navigation.back();
  });
</script>

{#if playlist}
  <TopBar
    crumbs={[t('screen.playlists'), playlist.name]}
    onback={() => navigation.back()}
    oncrumb={() => navigation.show('playlists')}
  >
    <IconButton label={t('smart.edit')} icon={SlidersHorizontal} onclick={() => editRules(app, playlist)} />
  </TopBar>
  <!-- It brings the Database's table along, which launch should not pay for. -->
  {#await import('./MatchList.svelte') then { default: MatchList }}
    <MatchList {app} {playlist} />
  {/await}
{/if}
