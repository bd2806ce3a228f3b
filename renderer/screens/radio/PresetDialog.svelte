<!-- @component Asks for a preset's name and frequency. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { parseFrequency } from '../../../shared/formats/fmr.ts';
  import { t } from '../../../shared/messages/catalogue.ts';
  import type { FmPreset } from '../../../shared/radio/presets.ts';
  import { formatMegahertz } from '../../../shared/radio/regions.ts';
  import Button from '../../components/Button.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import DialogButtons from '../../components/DialogButtons.svelte';
  import type { App } from '../../state/app.ts';
  import NameField from '../playlists/NameField.svelte';

  interface Props {
    app: App;
    purpose: 'add' | 'rename' | 'retune';
    preset: FmPreset;
    submit: (preset: FmPreset) => unknown;
  }

  const { app, purpose, preset, submit }: Props = $props();

  let name = $state(untrack(() => preset.name));
  let frequency = $state(untrack(() => formatMegahertz(preset.frequencyHz)));
  let dialog: Dialog;

  const message = $derived(purpose === 'add' ? 'dial.preset.add' : 'dial.preset.edit');
  const frequencyHz = $derived(parseFrequency(frequency));

  function finish(event: SubmitEvent): void {
    event.preventDefault();
    if (frequencyHz === undefined) return;
    submit({ frequencyHz, name: name.trim() });
    dialog.close();
  }
</script>

<Dialog label={t(message)} widthPx={440} onclose={() => app.overlays.close()} bind:this={dialog}>
  <form onsubmit={finish}>
    <div class="fields">
      <label>
        <span class="soft small">{t('dial.preset.name')}</span>
        <NameField
          label={t('dial.preset.name')}
          placeholder=""
          takesFocus={purpose !== 'retune'}
          bind:value={name}
        />
      </label>
      <label>
        <span class="soft small">{t('dial.frequency.field')}</span>
        <NameField
          label={t('dial.frequency.field')}
          placeholder=""
          takesFocus={purpose === 'retune'}
          inputmode="decimal"
          aria-invalid={frequencyHz === undefined}
          aria-describedby="preset-note"
          bind:value={frequency}
        />
      </label>
    </div>
    <p id="preset-note" class="small" role="status">
      {frequencyHz === undefined ? t('dial.preset.notFrequency') : ''}
    </p>
    <DialogButtons>
      <Button label={t('action.cancel')} onclick={() => dialog.close()} />
      <Button type="submit" label={t(`${message}.verb`)} isPrimary disabled={frequencyHz === undefined} />
    </DialogButtons>
  </form>
</Dialog>

<style>
  .fields {
    display: grid;
    grid-template-columns: 1fr 120px;
    gap: var(--space-3);
    padding: var(--space-2) var(--space-5);
  }

  label {
    display: flex;
    flex-direction: column;
    gap: var(--space-1);
  }

  .fields label :global(input) {
    margin: 0;
  }

  p {
    min-height: 1lh;
    margin: 0 var(--space-5);
    color: var(--warning);
  }
</style>
