<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { t } from '../../shared/messages/catalogue.ts';
  import Button from '../components/Button.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import Heading from '../components/Heading.svelte';
  import TopBar from '../components/TopBar.svelte';
  import { ListState } from '../list/list-state.svelte.ts';
  import { findByPrefix } from '../list/type-ahead.ts';
  import VirtualList from '../list/VirtualList.svelte';
  import type { App } from '../state/app.ts';
  import { locateItems, rowActions } from '../state/menus.ts';
  import { formatTimeOfDay } from '../text/format.ts';
  import { folderOf, nameOf } from '../text/names.ts';

  const { app }: { app: App } = $props();

  const { problems } = $derived(app.main);
  const list = new ListState();
</script>

<TopBar crumbs={[t('screen.problems')]} navigation={app.navigation} />
{#if problems.length === 0}
  <EmptyState icon={CircleCheck} title={t('problems.empty.title')} text={t('problems.empty.text')} />
{:else}
  <VirtualList
    id="problems"
    label={t('screen.problems')}
    {list}
    count={problems.length}
    rowPx={80}
    actions={rowActions(app, () => locateItems(app, problems[list.cursor]?.path))}
    find={(prefix, from) =>
      findByPrefix(problems.length, (index) => [nameOf(problems[index]!.path)], prefix, from)}
    onopen={(index) => app.files.showInFiles(problems[index]!.path)}
  >
    {#snippet header()}
      <Heading title={t('problems.count', { count: problems.length })} facts={t('problems.hint')}>
        <Button label={t('action.clear')} onclick={() => app.bridge.call('problems.clear')} />
      </Heading>
    {/snippet}
    {#snippet row(index)}
      {@const problem = problems[index]}
      {#if problem}
        <TriangleAlert size={19} color="var(--warning)" />
        <div class="words" title="{problem.path}&#10;{problem.cause}">
          <p class="name one-line">{nameOf(problem.path)}</p>
          <p class="small two-lines">{problem.cause}</p>
          <p class="soft small one-line">{folderOf(problem.path)}</p>
        </div>
        <span class="figure">{formatTimeOfDay(problem.atMs)}</span>
      {/if}
    {/snippet}
  </VirtualList>
{/if}

<style>
  .words {
    flex: 1;
  }

  .name {
    font-weight: var(--weight-medium);
  }
</style>
