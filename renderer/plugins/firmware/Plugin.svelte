<!-- @component What a firmware file or a flash image is, whether it is sound, and the players that can take it. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Save from '@lucide/svelte/icons/save';
  import X from '@lucide/svelte/icons/x';
  import type { Outcome } from '../../../shared/api.ts';
  import { t } from '../../../shared/messages/catalogue.ts';
  import { fileRefusalOf, isChecksumOk, type FirmwareReport } from '../../../shared/players.ts';
  import Button from '../../components/Button.svelte';
  import Heading from '../../components/Heading.svelte';
  import Notes from '../../components/Notes.svelte';
  import Page from '../../components/Page.svelte';
  import { nameOf } from '../../text/names.ts';
  import FactCard from '../FactCard.svelte';
  import PluginFrame from '../PluginFrame.svelte';
  import type { PluginProps } from '../plugins.ts';
  import { factsOf, titleOf, verdictOf } from './facts.ts';
  import PlayerList from './PlayerList.svelte';

  const { app, path }: PluginProps = $props();

  let outcome: Outcome<FirmwareReport> | undefined = $state.raw();
  const report = $derived(outcome && 'value' in outcome ? outcome.value : undefined);
  const problem = $derived(outcome && 'problem' in outcome ? outcome.problem : undefined);

  $effect(() => {
    const asked = path;
    outcome = undefined;
    if (asked === undefined) return;
    void app.bridge.call('firmware.read', { path: asked }).then((read) => {
      if (asked === path) outcome = read;
    });
  });

  async function saveUnpacked(path: string): Promise<void> {
    const saved = await app.bridge.call('firmware.saveUnpacked', { path });
    if (saved) app.toasts.showNotice(t('ucl.saved', { name: nameOf(saved) }));
  }
</script>

<PluginFrame {app} {path} {problem} isEmpty={path === undefined}>
  {#if report && path}
    {@const isOk = isChecksumOk(report)}
    {@const refusal = fileRefusalOf(report)}
    {#snippet verdict()}
      <span class="verdict" class:bad={isOk === false}>
        {#if isOk}<Check size={16} />{:else if isOk === false}<X size={16} />{/if}
        {verdictOf(report)}
      </span>
    {/snippet}
    <Page label={titleOf(report)}>
      {#snippet header()}
        <Heading title={titleOf(report)} facts={t('firmware.machineCode')}>
          {#if report.format === 'ucl' && isOk !== false}
            <Button label={t('ucl.save')} icon={Save} onclick={() => saveUnpacked(path)} />
          {/if}
        </Heading>
        {#if refusal}<Notes><p>{t(`firmware.refusal.${refusal}`)}</p></Notes>{/if}
      {/snippet}
      <FactCard facts={[...factsOf(report), [t('firmware.checksum'), verdict]]} />
      {#if !refusal}<PlayerList {app} {path} isFlashImage={report.format === 'ucl'} />{/if}
    </Page>
  {/if}
</PluginFrame>

<style>
  .verdict {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }

  .bad {
    color: var(--warning);
  }
</style>
