<!-- @component Asks for a playlist's name, and stays open until one is taken. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { t } from '../../../shared/messages/catalogue.ts';
  import { faultOfName, isSameName, playlistNameOf } from '../../../shared/playlists.ts';
  import Button from '../../components/Button.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import DialogButtons from '../../components/DialogButtons.svelte';
  import type { App } from '../../state/app.ts';
  import type { NameRequest } from '../../state/overlays.svelte.ts';
  import NameField from './NameField.svelte';

  const { app, request }: { app: App; request: NameRequest } = $props();

  let typed = $state(untrack(() => request.name) ?? '');
  let refusal: string | undefined = $state();
  let isSubmitting = false;
  let dialog: Dialog | undefined = $state();

  const name = $derived(playlistNameOf(typed.trim()).trim());
  const fault = $derived(name === '' ? undefined : (faultOfName(name) ?? refusal));
  const replaces = $derived(
    request.offersToReplace === true && app.playlists.all.some((other) => isSameName(other.name, name)),
  );

  onMount(() => void app.playlists.refresh());

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (isSubmitting || faultOfName(name)) return;
    isSubmitting = true;
    const problem = await request.submit(name, replaces);
    isSubmitting = false;
    refusal = problem?.cause;
    if (!problem) dialog?.close();
    else if (!dialog) app.toasts.showProblem(problem);
  }
</script>

<Dialog label={request.title} widthPx={440} onclose={() => app.overlays.close()} bind:this={dialog}>
  <form onsubmit={submit}>
    <NameField
      label={t('playlists.name')}
      aria-invalid={fault !== undefined}
      aria-describedby="name-note"
      bind:value={typed}
      oninput={() => (refusal = undefined)}
    />
    <p id="name-note" class="small" role="status">{fault ?? (replaces ? t('playlists.replace.text') : '')}</p>
    <DialogButtons>
      <Button label={t('action.cancel')} onclick={() => dialog?.close()} />
      <Button
        type="submit"
        label={replaces ? t('playlists.replace') : request.verb}
        isPrimary
        disabled={faultOfName(name) !== undefined}
      />
    </DialogButtons>
  </form>
</Dialog>

<style>
  form {
    display: flex;
    flex-direction: column;
  }

  p {
    min-height: 1lh;
    margin: 0 var(--space-5);
    color: var(--warning);
  }
</style>
