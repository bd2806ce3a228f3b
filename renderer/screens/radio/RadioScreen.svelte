<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import FileAudio from '@lucide/svelte/icons/file-audio';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import Usb from '@lucide/svelte/icons/usb';
  import X from '@lucide/svelte/icons/x';
  import { onMount } from 'svelte';
  import { t } from '../../../shared/messages/catalogue.ts';
  import ChoiceButton from '../../components/ChoiceButton.svelte';
  import IconButton from '../../components/IconButton.svelte';
  import TopBar from '../../components/TopBar.svelte';
  import { chordOf } from '../../input/chords.ts';
  import SkinSwitch from '../../skin/SkinSwitch.svelte';
  import type { App } from '../../state/app.ts';
  import type { MenuItem } from '../../state/overlays.svelte.ts';
  import { nameOf } from '../../text/names.ts';
  import { askToAdd, listItems } from './actions.ts';
  import PresetList from './PresetList.svelte';
  import { hasTuner } from './station.ts';
  import StickDialog from './StickDialog.svelte';
  import Tuner from './Tuner.svelte';

  const { app }: { app: App } = $props();

  const { radio, fmPresets, overlays } = $derived(app);
  const { capture, search } = $derived(radio.state);

  onMount(() => {
    void fmPresets.fetch();
    void radio.watchForStick();
  });

  function menuItems(): MenuItem[] {
    const revise = { label: t('dial.capture.revise'), icon: Pencil, run: () => radio.reviseCapture() };
    const close = { label: t('dial.capture.close'), icon: X, run: () => radio.closeCapture() };
    return [
      { label: t('dial.preset.add'), icon: Plus, chord: 'Mod+N', run: () => askToAdd(app) },
      ...listItems(app),
      { label: t('dial.capture.open'), icon: FileAudio, startsGroup: true, run: () => radio.openCapture() },
      ...(capture ? [revise, close] : []),
      { label: t('dial.stick.open'), icon: Usb, run: () => overlays.showComponent(StickDialog, { app }) },
    ];
  }

  function actionOf(chord: string): (() => unknown) | undefined {
    if (chord === 'Escape' && search) return () => radio.cancel();
    if (hasTuner(radio.state)) {
      if (chord === 'Shift+ArrowLeft') return () => radio.seek(-1);
      if (chord === 'Shift+ArrowRight') return () => radio.seek(1);
    }
    return menuItems().find((item) => item.chord === chord)?.run;
  }

  function handleKey(event: KeyboardEvent): void {
    const action = actionOf(chordOf(event));
    if (!action || event.defaultPrevented) return;
    event.preventDefault();
    action();
  }
</script>

<!-- svelte-ignore a11y_no_static_element_interactions -->
<div class="screen" tabindex="-1" onkeydown={handleKey}>
  <TopBar crumbs={[t('screen.radio')]} navigation={app.navigation}>
    {#if capture}
      <span class="capture soft small" title={capture.path}>
        <FileAudio size={14} />
        <span class="one-line">{nameOf(capture.path)}</span>
        <IconButton label={t('dial.capture.close')} icon={X} onclick={() => radio.closeCapture()} />
      </span>
    {/if}
    <SkinSwitch {app} kind="fms" />
    <ChoiceButton {app} setting="fmRegion" />
    <IconButton
      label={t('dial.presets.menu')}
      icon={Ellipsis}
      aria-haspopup="menu"
      onclick={(event) => overlays.showMenuBelow(event.currentTarget, t('dial.presets.menu'), menuItems())}
    />
  </TopBar>
  <Tuner {app} />
  {#if fmPresets.state}
    <PresetList {app} state={fmPresets.state} />
  {/if}
</div>

<style>
  .screen {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    overflow: hidden auto;
  }

  /* In a window too low for both, the tuner scrolls away. */
  .screen :global(:is(.virtual-list, .empty)) {
    min-height: 104px;
  }

  .capture {
    display: flex;
    align-items: center;
    gap: 6px;
    max-width: 38cqw;
    padding-inline-start: var(--space-3);
    border-radius: var(--radius);
    background: var(--fill-faint);
  }
</style>
