<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import { onMount, untrack } from 'svelte';
  import { keysOfCode } from '../../../shared/chip8/keys.ts';
  import { t } from '../../../shared/messages/catalogue.ts';
  import type { Problem } from '../../../shared/problem.ts';
  import IconButton from '../../components/IconButton.svelte';
  import { pressesButton } from '../../input/focus.ts';
  import type { PluginKey } from '../keys.ts';
  import PluginFrame from '../PluginFrame.svelte';
  import type { PluginProps } from '../plugins.ts';
  import Display from './Display.svelte';
  import Keypad from './Keypad.svelte';
  import Options from './Options.svelte';
  import { sampleGame } from './sample.ts';
  import { Session } from './session.svelte.ts';

  const { app, path }: PluginProps = $props();

  let session: Session | undefined = $state.raw();
  let problem: Problem | undefined = $state.raw();
  let visibility: Document['visibilityState'] = $state('visible');
  const isRunning = $derived(
    visibility === 'visible' && !app.overlays.isOpen && !session?.isPaused && !session?.halt,
  );

  const keys: PluginKey[] = [
    { label: 'chip8.keypad', chords: ['1–4', 'Q–R', 'A–F', 'Z–V'] },
    { label: 'chip8.keys.arrows', chords: ['ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight'] },
    { label: 'chip8.keys.select', chords: ['Space', 'Enter'] },
    { label: 'chip8.keys.pause', chords: ['P', 'Pause'], shownChords: ['P'], run: togglePause },
    { label: 'chip8.reset', chords: ['F5'], run: () => session?.reset() },
  ];

  function togglePause(): void {
    if (session && !session.halt) session.isPaused = !session.isPaused;
  }

  function press(event: KeyboardEvent): void {
    // macOS sends no keyup while Command is down.
    if (event.metaKey) session?.releaseKeys();
    if (!session || event.ctrlKey || event.metaKey || event.altKey) return;
    if (pressesButton(event)) return;
    const pressed = keysOfCode(event.code, session.keyMap);
    if (pressed === undefined) return;
    event.preventDefault();
    if (isRunning && !event.repeat) session.held.press(event.code, pressed);
  }

  async function load(): Promise<void> {
    const outcome =
      path === undefined ? { value: sampleGame() } : await app.bridge.call('chip8.load', { path });
    if ('problem' in outcome) problem = outcome.problem;
    else session = new Session(outcome.value, app.bridge, app.output.audio);
  }

  onMount(() => void load());

  /** The clock's rate depends on it. */
  const platform = $derived(session?.platform);
  $effect(() => (isRunning && platform ? untrack(() => session?.run()) : undefined));
</script>

<svelte:document bind:visibilityState={visibility} />
<svelte:window onkeyup={({ code }) => session?.held.release(code)} onblur={() => session?.releaseKeys()} />

<PluginFrame {app} {path} {keys} {problem} onkeydown={press}>
  {#snippet tools()}
    <IconButton
      label={t(session?.isPaused ? 'chip8.resume' : 'chip8.pause')}
      icon={session?.isPaused ? Play : Pause}
      disabled={!session || session.halt !== undefined}
      onclick={togglePause}
    />
    <IconButton label={t('chip8.reset')} icon={RotateCcw} onclick={() => session?.reset()} />
  {/snippet}
  {#if session}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div class="console" role="group" aria-label={t('plugin.chip8')} tabindex="0" data-focus>
      <Display {session} />
      {#if path === undefined}<p class="soft">{t('chip8.sample.text')}</p>{/if}
      <div class="controls">
        <Keypad {session} isEnabled={isRunning} />
        <Options {session} overlays={app.overlays} />
      </div>
    </div>
  {/if}
</PluginFrame>

<style>
  .console {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: clamp(var(--space-1), 100vh - 480px, var(--space-4));
    min-height: 0;
    outline: none;
    padding: 0 var(--gutter) clamp(var(--space-2), 100vh - 480px, var(--space-5));
  }

  p {
    font-size: var(--font-small);
    text-align: center;
  }

  .controls {
    display: flex;
    gap: var(--gutter);
    justify-content: center;
    height: clamp(130px, 23vh, 184px);
  }
</style>
