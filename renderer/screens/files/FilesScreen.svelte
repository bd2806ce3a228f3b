<script lang="ts">
  import ArrowDownUp from '@lucide/svelte/icons/arrow-down-up';
  import ListFilter from '@lucide/svelte/icons/list-filter';
  import { untrack } from 'svelte';
  import { readable } from '../../../shared/escaped-path.ts';
  import { t } from '../../../shared/messages/catalogue.ts';
  import ChoiceButton from '../../components/ChoiceButton.svelte';
  import type { Tint } from '../../components/tint.ts';
  import Tinted from '../../components/Tinted.svelte';
  import TopBar from '../../components/TopBar.svelte';
  import type { App } from '../../state/app.ts';
  import type { Level } from '../../state/file-browser.svelte.ts';
  import EmptyFolder from './EmptyFolder.svelte';
  import FolderList from './FolderList.svelte';
  import RootList from './RootList.svelte';

  const { app }: { app: App } = $props();

  const { browser, main } = $derived(app);
  const { level } = $derived(browser);
  const { showFiles, sortFiles } = $derived(main.settings);
  const libraryFolders = $derived(main.library.folders.join('\n'));
  let cover: { level: Level; tint: Tint } | undefined = $state.raw();

  $effect(() => {
    void [showFiles, sortFiles, libraryFolders];
    untrack(() => browser.refresh());
  });

  function goTo(depth: number): void {
    browser.goTo(depth);
    app.navigation.focus('screen');
  }
</script>

<!-- Files may have come and gone while another program was in front. -->
<svelte:window onfocus={() => browser.refresh()} />

<Tinted tint={cover?.level === level ? cover?.tint : undefined} reach="min(340px, 60%)">
  <TopBar
    crumbs={[t('screen.files'), ...browser.levels.map((each) => readable(each.place.name))]}
    navigation={app.navigation}
    oncrumb={goTo}
  >
    {#if level}
      <ChoiceButton {app} setting="showFiles" icon={ListFilter} />
      <ChoiceButton {app} setting="sortFiles" icon={ArrowDownUp} />
    {/if}
  </TopBar>
  {#key level}
    {#if !level}
      <RootList {app} />
    {:else if level.listing?.entries.length}
      <FolderList {app} {level} listing={level.listing} ontint={(tint) => (cover = { level, tint })} />
    {:else}
      <EmptyFolder {app} outcome={level.outcome} />
    {/if}
  {/key}
</Tinted>
