<script lang="ts">
  import { t } from '../../shared/messages/catalogue.ts';
  import type { UnsavedAnswer } from '../../shared/radio/presets.ts';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import DialogButtons from '../components/DialogButtons.svelte';
  import type { App } from '../state/app.ts';
  import { nameOf } from '../text/names.ts';

  const { app, path }: { app: App; path: string } = $props();

  let answer: UnsavedAnswer = 'cancel';
  let dialog: Dialog;

  function choose(chosen: UnsavedAnswer): void {
    answer = chosen;
    dialog.close();
  }

  function onclose(): void {
    void app.bridge.call('fmPresets.answer', { answer });
    app.overlays.close();
  }
</script>

<Dialog label={t('fmPresets.question.title')} widthPx={440} {onclose} bind:this={dialog}>
  <p class="soft question">{t('fmPresets.question.text', { name: nameOf(path) })}</p>

  <DialogButtons>
    <span><Button label={t('fmPresets.question.discard')} onclick={() => choose('discard')} /></span>
    <Button label={t('action.cancel')} onclick={() => choose('cancel')} />
    <Button label={t('fmPresets.question.save')} isPrimary autofocus onclick={() => choose('save')} />
  </DialogButtons>
</Dialog>

<style>
  span {
    flex: 1;
  }
</style>
