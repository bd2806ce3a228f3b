<!-- @component Asks before something is done. -->
<script lang="ts">
  import { t } from '../../shared/messages/catalogue.ts';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import DialogButtons from '../components/DialogButtons.svelte';
  import type { App } from '../state/app.ts';
  import type { ConfirmRequest } from '../state/overlays.svelte.ts';

  const { app, request }: { app: App; request: ConfirmRequest } = $props();

  const { title, text, verb, refusal, isHarmless = false } = $derived(request);

  let dialog: Dialog;

  function confirm(): void {
    request.run();
    dialog.close();
  }
</script>

<Dialog label={title} widthPx={440} onclose={() => app.overlays.close()} bind:this={dialog}>
  <p class="soft question">{text}</p>
  <DialogButtons>
    <Button label={refusal ?? t('action.cancel')} autofocus={!isHarmless} onclick={() => dialog.close()} />
    <Button label={verb} isPrimary autofocus={isHarmless} onclick={confirm} />
  </DialogButtons>
</Dialog>
