<script lang="ts">
  import { t } from '../../../shared/messages/catalogue.ts';
  import Button from '../../components/Button.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import type { App } from '../../state/app.ts';

  const { app, trackIds, count }: { app: App; trackIds: number[] | 'all'; count: number } = $props();

  let dialog: Dialog;

  async function forget(): Promise<void> {
    const { bridge, toasts } = app;
    const forgotten = bridge.call('database.forget', { trackIds });
    dialog.close();
    toasts.showNotice(t('offline.forgotten', { count: await forgotten }));
  }
</script>

<Dialog
  label={t('offline.confirm.title', { count })}
  widthPx={440}
  onclose={() => app.overlays.close()}
  bind:this={dialog}
>
  <p class="soft">{t('offline.confirm.text')}</p>
  <div>
    <Button label={t('playlists.cancel')} autofocus onclick={() => dialog.close()} />
    <Button label={t('offline.confirm.verb')} isPrimary onclick={forget} />
  </div>
</Dialog>

<style>
  p {
    padding: 0 var(--space-5);
  }

  div {
    display: flex;
    justify-content: end;
    gap: var(--space-2);
    padding: var(--space-5);
  }
</style>
