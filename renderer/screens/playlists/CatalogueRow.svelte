<!-- @component A playlist, whose entries are counted once it has stayed in view for a moment. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import ListMusic from '@lucide/svelte/icons/list-music';
  import type { Bridge } from '../../../shared/api.ts';
  import { t } from '../../../shared/messages/catalogue.ts';
  import type { CataloguedPlaylist } from '../../../shared/playlists.ts';
  import Cover from '../../components/Cover.svelte';
  import Lines from '../../components/Lines.svelte';
  import { formatDate, joinFacts } from '../../text/format.ts';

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

<span class="picture" data-opens><Cover {name} icon={ListMusic} /></span>
<Lines
  first={name}
  second={joinFacts(formatDate(modifiedAtMs), count !== undefined && t('count.tracks', { count }))}
/>
<span class="end soft" data-opens><ChevronRight size={15} /></span>

<style>
  .picture {
    --cover-size: 40px;

    flex: none;
  }

  .end {
    display: flex;
    align-items: center;
    align-self: stretch;
    padding-left: var(--space-5);
  }
</style>
