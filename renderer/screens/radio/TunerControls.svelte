<!-- @component The buttons below the dial, or a scan's progress in their place. -->
<script lang="ts">
  import FastForward from '@lucide/svelte/icons/fast-forward';
  import Play from '@lucide/svelte/icons/play';
  import Radar from '@lucide/svelte/icons/radar';
  import Rewind from '@lucide/svelte/icons/rewind';
  import Square from '@lucide/svelte/icons/square';
  import ToggleLeft from '@lucide/svelte/icons/toggle-left';
  import ToggleRight from '@lucide/svelte/icons/toggle-right';
  import { t } from '../../../shared/messages/catalogue.ts';
  import Button from '../../components/Button.svelte';
  import IconButton from '../../components/IconButton.svelte';
  import { keepFocus } from '../../input/focus.ts';
  import type { App } from '../../state/app.ts';

  const { app }: { app: App } = $props();

  const { radio, main } = $derived(app);
  const { status, search } = $derived(radio.state);
  const { fmForceMono } = $derived(main.settings);
  const isPlaying = $derived(status === 'playing');
</script>

<div class="controls" dir="ltr">
  {#if search?.kind === 'scan'}
    <progress aria-label={t('dial.scan')} value={search.progress}></progress>
    <Button label={t('action.cancel')} onclick={() => radio.cancel()} />
  {:else}
    <span class="side">
      <button
        type="button"
        class="tool"
        aria-label={t('setting.fmForceMono')}
        aria-pressed={fmForceMono}
        title={t('setting.fmForceMono.text')}
        onmousedown={keepFocus}
        onclick={() => main.updateSettings({ fmForceMono: !fmForceMono })}
      >
        {#if fmForceMono}<ToggleRight size={18} />{:else}<ToggleLeft size={18} />{/if}
        {t('dial.mono')}
      </button>
    </span>
    <IconButton label={t('dial.seekDown')} icon={Rewind} look="solid" onclick={() => radio.seek(-1)} />
    <Button
      label={t(isPlaying ? 'dial.stop' : 'dial.play')}
      icon={isPlaying ? Square : Play}
      isPrimary
      isSolidIcon
      onclick={() => (isPlaying ? radio.stop() : radio.start())}
    />
    <IconButton label={t('dial.seekUp')} icon={FastForward} look="solid" onclick={() => radio.seek(1)} />
    <span class="side end">
      <button
        type="button"
        class="tool"
        title={t('dial.scan')}
        onmousedown={keepFocus}
        onclick={() => radio.scan()}
      >
        <Radar size={16} />{t('dial.scan.short')}
      </button>
    </span>
  {/if}
</div>

<style>
  .controls {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }

  .side {
    display: flex;
    flex: 1;
  }

  .end {
    justify-content: end;
  }

  [aria-pressed='true'],
  [aria-pressed='true']:hover {
    background: var(--accent-fill);
    color: var(--accent);
  }

  progress {
    flex: 1;
    height: 4px;
    margin-inline-end: var(--space-2);
    overflow: hidden;
    border-radius: var(--radius-round);
    appearance: none;
  }

  progress::-webkit-progress-bar {
    background: var(--fill-strong);
  }

  progress::-webkit-progress-value {
    background: var(--accent-solid);
  }
</style>
