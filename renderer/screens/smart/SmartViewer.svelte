<script lang="ts" module>
  import { lazy } from '../../components/lazy-view.svelte.ts';

  /** It brings the Database's table along. */
  const MatchList = lazy(() => import('./MatchList.svelte'));
</script>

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
    {navigation}
    oncrumb={() => navigation.show('playlists')}
  >
    <IconButton label={t('smart.edit')} icon={SlidersHorizontal} onclick={() => editRules(app, playlist)} />
  </TopBar>
  <MatchList {app} {playlist} />
{/if}
