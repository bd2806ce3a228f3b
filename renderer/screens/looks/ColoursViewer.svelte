<script lang="ts">
  import { onMount } from 'svelte';
  import type { Problem } from '../../../shared/problem.ts';
  import { adoptOldDrafts } from '../../looks/old-drafts.ts';
  import PluginFrame from '../../plugins/PluginFrame.svelte';
  import type { App } from '../../state/app.ts';
  import { ColoursDraft } from './colours-draft.svelte.ts';
  import ColoursEditor from './ColoursEditor.svelte';

  const { app, path }: { app: App; path: string } = $props();

  let draft: ColoursDraft | undefined = $state.raw();
  let problem: Problem | undefined = $state.raw();

  async function open(): Promise<void> {
    const { bridge } = app;
    const id = { kind: 'colours', path } as const;
    await adoptOldDrafts(bridge, localStorage);
    const [outcome, kept] = await Promise.all([
      bridge.call('colours.read', { path }),
      bridge.call('drafts.read', id),
    ]);
    if ('problem' in outcome) problem = outcome.problem;
    else draft = new ColoursDraft(outcome.value, kept, (text) => bridge.call('drafts.keep', { ...id, text }));
  }

  onMount(() => void open());
</script>

<PluginFrame {app} {path} {problem}>
  {#if draft}<ColoursEditor {app} {path} {draft} />{/if}
</PluginFrame>
