<!-- @component An .sbs that was opened, around a sample list. -->
<script lang="ts">
  import PluginFrame from '../plugins/PluginFrame.svelte';
  import type { App } from '../state/app.ts';
  import TearOffButton from './TearOffButton.svelte';
  import { SkinStage } from './views.ts';

  const { app, path }: { app: App; path: string } = $props();
</script>

<PluginFrame {app} {path}>
  {#snippet tools()}<TearOffButton {app} />{/snippet}
  <SkinStage {app} kind="sbs" />
</PluginFrame>
