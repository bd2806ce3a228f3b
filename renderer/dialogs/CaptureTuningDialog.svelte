<!-- @component Asks for what an IQ recording's name does not tell: its centre frequency and its sample rate. -->
<script lang="ts">
  import { onMount, tick, untrack } from 'svelte';
  import { t } from '../../shared/messages/catalogue.ts';
  import { CAPTURE_RATES_HZ, MAX_CENTRE_HZ, type CaptureQuestion } from '../../shared/radio/session.ts';
  import type { CaptureTuning } from '../../shared/radio/state.ts';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import DialogButtons from '../components/DialogButtons.svelte';
  import type { App } from '../state/app.ts';
  import { nameOf } from '../text/names.ts';

  /** What rtl_sdr records at unless it is told otherwise. */
  const USUAL_RATE_HZ = 2_048_000;

  const { app, question }: { app: App; question: CaptureQuestion } = $props();
  const known = untrack(() => question);

  let centre = $state(known.centreHz ? String(known.centreHz / 1e6) : '');
  let rate = $state(String((known.rateHz ?? USUAL_RATE_HZ) / 1e6));
  let answer: CaptureTuning | undefined;
  let dialog: Dialog | undefined = $state();
  let firstField: HTMLInputElement | undefined = $state();

  const hertzOf = (typed: string): number => Math.round(Number(typed.replace(',', '.')) * 1e6);
  const centreHz = $derived(hertzOf(centre));
  const rateHz = $derived(hertzOf(rate));
  const isCentreGood = $derived(centreHz > 0 && centreHz <= MAX_CENTRE_HZ);
  const isRateGood = $derived(rateHz >= CAPTURE_RATES_HZ.min && rateHz <= CAPTURE_RATES_HZ.max);

  onMount(() => {
    void tick().then(() => firstField?.focus());
    // Also when another dialog takes its place, so that main is not left waiting.
    return () => void app.bridge.call('radio.answer', { tuning: answer });
  });

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    answer = { centreHz, rateHz };
    dialog?.close();
  }
</script>

<Dialog
  label={t('tuner.capture.question')}
  widthPx={440}
  onclose={() => app.overlays.close()}
  bind:this={dialog}
>
  <form onsubmit={submit}>
    <p class="small">{nameOf(question.path)}</p>
    <label>
      {t('tuner.capture.centre')}
      <input
        class="text-field"
        inputmode="decimal"
        aria-invalid={centre !== '' && !isCentreGood}
        bind:value={centre}
        bind:this={firstField}
      />
    </label>
    <label>
      {t('tuner.capture.rate', { min: CAPTURE_RATES_HZ.min / 1e6, max: CAPTURE_RATES_HZ.max / 1e6 })}
      <input class="text-field" inputmode="decimal" aria-invalid={!isRateGood} bind:value={rate} />
    </label>
    <DialogButtons>
      <Button label={t('action.cancel')} onclick={() => dialog?.close()} />
      <Button
        type="submit"
        label={t('tuner.capture.play')}
        isPrimary
        disabled={!isCentreGood || !isRateGood}
      />
    </DialogButtons>
  </form>
</Dialog>

<style>
  form {
    display: grid;
    gap: var(--space-3);
  }

  p {
    margin: 0 var(--space-5);
    overflow-wrap: anywhere;
  }

  label {
    display: grid;
    grid-template-columns: 1fr 8em;
    align-items: center;
    margin: 0 var(--space-5);
  }

  input {
    min-width: 0;
    height: 34px;
  }
</style>
