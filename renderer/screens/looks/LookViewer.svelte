<!-- @component The screen of a font or of a .colours file. -->
<script lang="ts">
  import { fileTypeOf } from '../../../shared/file-types.ts';
  import { t } from '../../../shared/messages/catalogue.ts';
  import TopBar from '../../components/TopBar.svelte';
  import type { App } from '../../state/app.ts';
  import { nameOf } from '../../text/names.ts';
  import ColoursViewer from './ColoursViewer.svelte';
  import FontViewer from './FontViewer.svelte';

  const { app, path }: { app: App; path: string } = $props();

  const Viewer = $derived(fileTypeOf(path)?.kind === 'font' ? FontViewer : ColoursViewer);
</script>

<TopBar crumbs={[t(`screen.${app.navigation.screen}`), nameOf(path)]} navigation={app.navigation} />
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="view" role="group" aria-label={nameOf(path)} tabindex="0" data-focus>
  <Viewer {app} {path} />
</div>

<style>
  .view {
    flex: 1;
    min-height: 0;
    padding-bottom: var(--gutter);
    overflow-y: auto;
    outline: none;
  }
</style>
