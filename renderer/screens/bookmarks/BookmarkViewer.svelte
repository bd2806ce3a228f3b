<script lang="ts">
  import { t } from '../../../shared/messages/catalogue.ts';
  import EncodingButton from '../../components/EncodingButton.svelte';
  import TopBar from '../../components/TopBar.svelte';
  import type { App } from '../../state/app.ts';
  import { folderOf, nameOf } from '../../text/names.ts';
  import BookmarkList from './BookmarkList.svelte';

  const { app, path }: { app: App; path: string } = $props();

  const stem = $derived(nameOf(path).replace(/\.bmark$/i, ''));
  const title = $derived(/^(root|volume)_dir$/i.test(stem) ? nameOf(folderOf(path)) : stem);
</script>

<TopBar crumbs={[t(`screen.${app.navigation.screen}`), nameOf(path)]} navigation={app.navigation}>
  <EncodingButton {app} {path} onchange={() => app.bookmarks.revision++} />
</TopBar>
<BookmarkList {app} {title} file={path} />
