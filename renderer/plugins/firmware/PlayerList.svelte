<!-- @component The mounted players, each with the button that installs the file or the reason why not. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Smartphone from '@lucide/svelte/icons/smartphone';
  import { t } from '../../../shared/messages/catalogue.ts';
  import { modelNameOf, type InstallOffer } from '../../../shared/players.ts';
  import Button from '../../components/Button.svelte';
  import Card from '../../components/Card.svelte';
  import Lines from '../../components/Lines.svelte';
  import type { App } from '../../state/app.ts';
  import { describePlace } from '../../text/places.ts';
  import InstallDialog from './InstallDialog.svelte';

  const { app, path, isFlashImage }: { app: App; path: string; isFlashImage: boolean } = $props();

  let offers: InstallOffer[] | undefined = $state.raw();
  let requests = 0;

  const rankOf = (offer: InstallOffer): number =>
    Number('refusal' in offer && offer.refusal === 'otherModel');

  async function refresh(): Promise<void> {
    const request = ++requests;
    const answer = await app.bridge.call('firmware.offers', { path });
    if (request === requests) offers = answer.toSorted((a, b) => rankOf(a) - rankOf(b));
  }

  /** The button that had the focus may be gone. */
  const settle = (): Promise<void> => refresh().then(() => app.navigation.focus('screen'));

  $effect(() => {
    void refresh();
    return app.bridge.listen('roots', () => void refresh());
  });
</script>

<svelte:window onfocus={refresh} />

{#if offers}
  <Card title={t('firmware.players')}>
    {#each offers as offer (offer.player.path)}
      {@const { player } = offer}
      <li>
        <span class="icon-tile" class:accented={'plan' in offer}><Smartphone size={19} /></span>
        <Lines first={player.name} second={describePlace(player.path, modelNameOf(player), player.version)} />
        <span class="end">
          {#if 'plan' in offer}
            <Button
              label={t(isFlashImage ? 'ucl.copy' : 'firmware.install')}
              icon={Download}
              isPrimary
              onclick={() =>
                app.overlays.showComponent(InstallDialog, {
                  app,
                  path,
                  ...offer,
                  isFlashImage,
                  onsettled: settle,
                })}
            />
          {:else}
            <span class="soft">{t(`firmware.refusal.${offer.refusal}`)}</span>
          {/if}
        </span>
      </li>
    {:else}
      <li class="soft">{t('firmware.players.none')}</li>
    {/each}
  </Card>
{/if}

<style>
  .end {
    flex: none;
  }
</style>
