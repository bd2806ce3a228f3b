<!-- @component Says what will be copied where, and does it if the user agrees. -->
<script lang="ts">
  import { readable } from '../../../shared/escaped-path.ts';
  import { t } from '../../../shared/messages/catalogue.ts';
  import { modelNameOf, type InstallPlan, type MountedPlayer } from '../../../shared/players.ts';
  import Button from '../../components/Button.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import DialogButtons from '../../components/DialogButtons.svelte';
  import type { App } from '../../state/app.ts';

  interface Props {
    app: App;
    path: string;
    player: MountedPlayer;
    plan: InstallPlan;
    isFlashImage: boolean;
    onsettled: () => unknown;
  }

  const { app, path, player, plan, isFlashImage, onsettled }: Props = $props();

  let dialog: Dialog | null = null;
  let isBusy = $state(false);
  let failure: string | undefined = $state();

  const wording = $derived(isFlashImage ? 'ucl.copy' : 'firmware.install');
  const paths = $derived([
    [t('firmware.install.from'), path],
    [t('firmware.install.to'), plan.destination],
    ...(plan.backup ? [[t('firmware.install.backup'), plan.backup] as const] : []),
  ] as const);

  /** The dialog may be closed meanwhile, and its props with it. A failure is among the problems too. */
  async function install(): Promise<void> {
    if (isBusy) return;
    isBusy = true;
    const [{ bridge, toasts }, { name, path: root }, settle] = [app, player, onsettled];
    const outcome = await bridge.call('firmware.install', { path, root, seal: plan.seal });
    if ('problem' in outcome) failure = outcome.problem.cause;
    else {
      dialog?.close();
      toasts.showNotice(t('firmware.install.done', { name }));
    }
    settle();
  }
</script>

<Dialog
  label={t(`${wording}.title`, { name: readable(player.name) })}
  widthPx={540}
  onclose={() => app.overlays.close()}
  bind:this={dialog}
>
  <div class="body">
    <dl>
      {#each paths as [label, value] (label)}
        <dt class="soft small">{label}</dt>
        <dd><bdi dir="ltr">{readable(value)}</bdi></dd>
      {/each}
    </dl>
    {#if failure}
      <p class="failure" role="alert">{failure}</p>
    {:else}
      <p class="soft">
        {t(`${wording}.note`, { model: modelNameOf(player) })}
        {#if player.version}{t('firmware.install.present', { version: player.version })}{/if}
      </p>
    {/if}
  </div>
  <DialogButtons>
    <Button label={t(isBusy ? 'frame.close' : 'action.cancel')} autofocus onclick={() => dialog?.close()} />
    {#if !failure}
      <Button label={t(isBusy ? 'firmware.install.busy' : `${wording}.button`)} isPrimary onclick={install} />
    {/if}
  </DialogButtons>
</Dialog>

<style>
  .body {
    overflow-y: auto;
    padding-block: var(--space-1) var(--space-2);
    padding-inline: var(--space-5);
  }

  dd {
    margin: 0;
    padding-block-end: var(--space-3);
    overflow-wrap: anywhere;
  }

  .failure {
    color: var(--warning);
  }
</style>
