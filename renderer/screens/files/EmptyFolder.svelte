<!-- @component Says why a folder shows no rows. -->
<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import FolderX from '@lucide/svelte/icons/folder-x';
  import ListFilter from '@lucide/svelte/icons/list-filter';
  import type { Outcome } from '../../../shared/api.ts';
  import type { FolderListing } from '../../../shared/browser.ts';
  import { t } from '../../../shared/messages/catalogue.ts';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import type { App } from '../../state/app.ts';

  const { app, outcome }: { app: App; outcome: Outcome<FolderListing> | undefined } = $props();
</script>

{#snippet back()}
  <Button label={t('files.goBack')} onclick={() => app.navigation.back()} />
{/snippet}

{#if !outcome}
  <EmptyState icon={FolderOpen} title={t('files.reading.title')} text={t('files.reading.text')} />
{:else if 'problem' in outcome}
  <EmptyState
    icon={FolderX}
    title={t('files.unreadable.title')}
    text={t('files.unreadable.text', { ...outcome.problem })}
  >
    <Button label={t('files.retry')} isPrimary onclick={() => app.browser.refresh()} />
    {@render back()}
  </EmptyState>
{:else if outcome.value.filteredCount > 0}
  <EmptyState
    icon={ListFilter}
    title={t('files.filtered.title')}
    text={t('files.filtered.text', { count: outcome.value.filteredCount })}
  >
    <Button
      label={t('files.showAll')}
      isPrimary
      onclick={() => app.main.updateSettings({ showFiles: 'all' })}
    />
    {@render back()}
  </EmptyState>
{:else}
  <EmptyState icon={FolderOpen} title={t('files.empty.title')} text={t('files.empty.text')}>
    {@render back()}
  </EmptyState>
{/if}
