<!-- @component A playlist, whose entries are counted once it has stayed in view for a moment. -->
<script lang="ts">
  import ListMusic from '@lucide/svelte/icons/list-music';
  import type { Bridge } from '../../../shared/api.ts';
  import { t } from '../../../shared/messages/catalogue.ts';
  import type { CataloguedPlaylist } from '../../../shared/playlists.ts';
  import { formatDate, joinFacts } from '../../text/format.ts';
  import PlaylistTile from './PlaylistTile.svelte';

  const { bridge, playlist }: { bridge: Bridge; playlist: CataloguedPlaylist } = $props();

  const COUNT_DELAY_MS = 50;

  const { path, name, modifiedAtMs } = $derived(playlist);
  let count: number | undefined = $state();

  $effect(() => {
    void modifiedAtMs;
    const read = async (): Promise<void> => void (count = await bridge.call('playlists.count', { path }));
    const timer = setTimeout(read, COUNT_DELAY_MS);
    return () => clearTimeout(timer);
  });
</script>

<PlaylistTile
  {name}
  icon={ListMusic}
  facts={joinFacts(formatDate(modifiedAtMs), count !== undefined && t('count.tracks', { count }))}
/>
