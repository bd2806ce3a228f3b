<script lang="ts">
  import { t } from '../../../shared/messages/catalogue.ts';
  import TopBar from '../../components/TopBar.svelte';
  import type { App } from '../../state/app.ts';
  import BookmarkList from './BookmarkList.svelte';

  const { app }: { app: App } = $props();
</script>

<TopBar crumbs={[t('screen.bookmarks')]} navigation={app.navigation} />
<BookmarkList {app} title={t('screen.bookmarks')} />
