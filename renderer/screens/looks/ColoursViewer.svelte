<script lang="ts">
  import Palette from '@lucide/svelte/icons/palette';
  import { onMount } from 'svelte';
  import { t } from '../../../shared/messages/catalogue.ts';
  import EmptyState from '../../components/EmptyState.svelte';
  import { adoptOldDrafts } from '../../looks/old-drafts.ts';
  import type { App } from '../../state/app.ts';
  import { ColoursDraft } from './colours-draft.svelte.ts';
  import ColoursEditor from './ColoursEditor.svelte';

  const { app, path }: { app: App; path: string } = $props();

  let opened: ColoursDraft | { cause: string } | undefined = $state.raw();

  async function open(): Promise<void> {
    const { bridge } = app;
    const id = { kind: 'colours', path } as const;
    await adoptOldDrafts(bridge, localStorage);
    const [outcome, kept] = await Promise.all([
      bridge.call('colours.read', { path }),
      bridge.call('drafts.read', id),
    ]);
    if ('problem' in outcome) opened = outcome.problem;
    else
      opened = new ColoursDraft(outcome.value, kept, (text) => bridge.call('drafts.keep', { ...id, text }));
  }

  onMount(() => void open());
</script>

{#if opened instanceof ColoursDraft}
  <ColoursEditor {app} {path} draft={opened} />
{:else if opened}
  <EmptyState icon={Palette} title={t('colours.failed')} text={opened.cause} />
{/if}
