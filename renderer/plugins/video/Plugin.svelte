<script lang="ts">
  import PluginFrame from '../PluginFrame.svelte';
  import type { PluginKey } from '../keys.ts';
  import type { PluginProps } from '../plugins.ts';
  import { VideoPlayer } from './player.svelte.ts';
  import Screen from './Screen.svelte';

  const { app, path }: PluginProps = $props();

  const SHORT_SEEK_SECONDS = 5;
  const LONG_SEEK_SECONDS = 60;

  let player: VideoPlayer | undefined = $state.raw();
  let screen: Screen | undefined = $state();

  const seekBy = (seconds: number): void => player?.seek(player.seconds + seconds);

  const keys: PluginKey[] = [
    { label: 'keys.toggle', chords: ['Space'], run: () => player?.toggle() },
    {
      label: 'video.keys.seek',
      chords: ['ArrowLeft', 'ArrowRight', 'Shift+ArrowLeft', 'Shift+ArrowRight'],
      shownChords: ['ArrowLeft', 'ArrowRight'],
      run: (_chord, { key }) => seekBy(key === 'ArrowLeft' ? -SHORT_SEEK_SECONDS : SHORT_SEEK_SECONDS),
    },
    {
      label: 'video.keys.seekFar',
      chords: ['ArrowDown', 'ArrowUp'],
      run: (chord) => seekBy(chord === 'ArrowDown' ? -LONG_SEEK_SECONDS : LONG_SEEK_SECONDS),
    },
    { label: 'video.keys.step', chords: [',', '.'], run: (chord) => player?.step(chord === ',' ? -1 : 1) },
    { label: 'video.restart', chords: ['Home'], run: () => player?.seek(0) },
    { label: 'plugins.fullScreen', chords: ['F'], run: () => screen?.toggleFull() },
  ];

  $effect(() => {
    if (path === undefined) return;
    const opened = (player = new VideoPlayer(app, path));
    return () => opened.close();
  });
</script>

<svelte:document onvisibilitychange={() => document.hidden && player?.pause()} />

<PluginFrame {app} {path} {keys} problem={player?.problem} isEmpty={path === undefined}>
  {#if player}<Screen bind:this={screen} {app} {player} />{/if}
</PluginFrame>
