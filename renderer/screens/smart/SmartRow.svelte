<!-- @component A smart playlist on the Playlists screen. -->
<script lang="ts">
  import Sparkles from '@lucide/svelte/icons/sparkles';
  import { untrack } from 'svelte';
  import { t } from '../../../shared/messages/catalogue.ts';
  import type { SmartPlaylist } from '../../../shared/smart/playlists.ts';
  import type { App } from '../../state/app.ts';
  import { joinFacts } from '../../text/format.ts';
  import PlaylistTile from '../playlists/PlaylistTile.svelte';
  import { LiveSummary } from './live.svelte.ts';

  const { app, playlist }: { app: App; playlist: SmartPlaylist } = $props();

  const summary = untrack(() => new LiveSummary(app, () => playlist));
</script>

<PlaylistTile name={playlist.name} icon={Sparkles} facts={joinFacts(t('smart.kind'), summary.text)} />
