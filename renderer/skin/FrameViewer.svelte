<!-- @component An .sbs that was opened, around a sample list. -->
<script lang="ts">
  import TopBar from '../components/TopBar.svelte';
  import type { App } from '../state/app.ts';
  import { nameOf } from '../text/names.ts';
  import TearOffButton from './TearOffButton.svelte';
  import { SkinStage } from './views.ts';

  const { app, path }: { app: App; path: string } = $props();
</script>

<TopBar crumbs={[nameOf(path)]} navigation={app.navigation}><TearOffButton {app} /></TopBar>
<SkinStage {app} kind="sbs" />
