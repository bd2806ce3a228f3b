<script lang="ts">
  import { onMount } from 'svelte';
  import { formatClock } from '../../shared/clock.ts';
  import { t } from '../../shared/messages/catalogue.ts';
  import type { Track } from '../../shared/track.ts';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import { focusRegion } from '../input/focus.ts';
  import type { App } from '../state/app.ts';
  import { titleOf } from '../text/names.ts';

  const { app, track, seconds }: { app: App; track: Track; seconds: number } = $props();

  const name = $derived(titleOf(track.path, app.summaries.of(track)?.tags));
  let dialog: Dialog;
  let buttons: HTMLElement;

  function confirm(): void {
    void app.bridge.call('bookmarks.confirm');
    dialog.close();
  }

  onMount(() => focusRegion(buttons));
</script>

<Dialog
  label={t('bookmarks.question.title')}
  widthPx={440}
  onclose={() => app.overlays.close()}
  bind:this={dialog}
>
  <p class="soft two-lines">{t('bookmarks.question.text', { name, time: formatClock(seconds) })}</p>
  <div bind:this={buttons}>
    <Button label={t('bookmarks.question.no')} onclick={() => dialog.close()} />
    <Button label={t('bookmarks.create')} isPrimary data-focus onclick={confirm} />
  </div>
</Dialog>

<style>
  p {
    margin: 0 var(--space-5);
  }

  div {
    display: flex;
    justify-content: end;
    gap: var(--space-2);
    padding: var(--space-5) var(--space-4) var(--space-4);
  }
</style>
