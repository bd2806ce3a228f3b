<!-- @component The breadcrumb above a level, and what stands in for a level without rows. -->
<script lang="ts">
  import Library from '@lucide/svelte/icons/library';
  import type { Snippet } from 'svelte';
  import { t } from '../../../shared/messages/catalogue.ts';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import TopBar from '../../components/TopBar.svelte';
  import type { App } from '../../state/app.ts';
  import type { Level } from './level.svelte.ts';

  interface Props {
    app: App;
    level: Level;
    isEmpty?: boolean;
    emptyTitle?: string;
    emptyText?: string;
    tools?: Snippet;
    children: Snippet;
  }

  const { app, level, isEmpty = false, emptyTitle, emptyText, tools, children }: Props = $props();
</script>

<TopBar
  crumbs={level.trail.map(({ place }) => place.title)}
  navigation={app.navigation}
  oncrumb={(depth) => app.navigation.showLevel(level.trail[depth]!)}
>
  {#if !isEmpty}{@render tools?.()}{/if}
</TopBar>
{#if isEmpty}
  <EmptyState
    icon={Library}
    title={emptyTitle ?? t('database.none.title')}
    text={emptyText ?? t('database.none.text')}
  >
    <Button label={t('files.goBack')} onclick={() => app.navigation.back()} />
  </EmptyState>
{:else}
  {@render children()}
{/if}
