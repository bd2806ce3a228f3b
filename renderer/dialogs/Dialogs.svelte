<!-- @component Shows the dialog that was asked for. -->
<script lang="ts">
  import AddToPlaylistDialog from '../screens/playlists/AddToPlaylistDialog.svelte';
  import NameDialog from '../screens/playlists/NameDialog.svelte';
  import RuleEditor from '../screens/smart/RuleEditor.svelte';
  import type { App } from '../state/app.ts';
  import type { DialogRequest } from '../state/overlays.svelte.ts';
  import CaptureTuningDialog from './CaptureTuningDialog.svelte';
  import ChaptersDialog from './ChaptersDialog.svelte';
  import ConfirmDialog from './ConfirmDialog.svelte';
  import KeysDialog from './KeysDialog.svelte';
  import PitchDialog from './pitch/PitchDialog.svelte';
  import SearchDialog from './SearchDialog.svelte';
  import TrackInfoDialog from './TrackInfoDialog.svelte';
  import UnsavedPresetsDialog from './UnsavedPresetsDialog.svelte';

  const { app, request }: { app: App; request: DialogRequest } = $props();
</script>

{#if request.id === 'search'}
  <SearchDialog {app} />
{:else if request.id === 'confirm'}
  <ConfirmDialog {app} {request} />
{:else if request.id === 'unsavedPresets'}
  <UnsavedPresetsDialog {app} path={request.path} />
{:else if request.id === 'captureTuning'}
  <CaptureTuningDialog {app} question={request.question} />
{:else if request.id === 'component'}
  <request.view {...request.props} />
{:else if request.id === 'pitch'}
  <PitchDialog {app} />
{:else if request.id === 'keys'}
  <KeysDialog {app} />
{:else if request.id === 'playlistName'}
  <NameDialog {app} {request} />
{:else if request.id === 'addToPlaylist'}
  <AddToPlaylistDialog {app} items={request.items} />
{:else if request.id === 'smartRules'}
  <RuleEditor {app} playlist={request.playlist} />
{:else if request.id === 'trackInfo'}
  <TrackInfoDialog {app} path={request.path} part={request.part} />
{:else if request.id === 'chapters'}
  <ChaptersDialog {app} path={request.path} chapters={request.chapters} />
{/if}
