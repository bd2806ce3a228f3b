<!-- @component What every plugin stands in: Back, the file's name, its tools, its keys and its failure. -->
<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Keyboard from '@lucide/svelte/icons/keyboard';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { untrack, type Snippet } from 'svelte';
  import { t } from '../../shared/messages/catalogue.ts';
  import type { Problem } from '../../shared/problem.ts';
  import Button from '../components/Button.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import IconButton from '../components/IconButton.svelte';
  import TopBar from '../components/TopBar.svelte';
  import { nameOf } from '../text/names.ts';
  import { pickFileFor } from './actions.ts';
  import { runPluginKey, type PluginKey } from './keys.ts';
  import { PLUGIN_ICONS, type PluginProps } from './plugins.ts';

  interface Props extends PluginProps {
    /** The file on show. A plugin that steps to another passes that one, and Back returns to its row. */
    path?: string;
    keys?: readonly PluginKey[];
    /** Shown in place of the children and the tools. */
    problem?: Problem;
    /** Shows an invitation to open a file, in place of the children and the tools. */
    isEmpty?: boolean;
    /** For keys that are held. It comes before `keys`, and takes a key with `preventDefault`. */
    onkeydown?: (event: KeyboardEvent) => void;
    onkeyup?: (event: KeyboardEvent) => void;
    /** Buttons for the top bar. */
    tools?: Snippet;
    /** They fill a flex column, which has the focus unless one of them is marked `data-focus`. */
    children?: Snippet;
  }

  const { app, path, keys = [], problem, isEmpty, onkeydown, onkeyup, tools, children }: Props = $props();

  const { navigation, overlays } = $derived(app);
  const { plugin } = $derived(navigation);
  const title = $derived(t(plugin ? `plugin.${plugin}` : `screen.${navigation.screen}`));
  const name = $derived(path === undefined ? title : nameOf(path));
  const isRunning = $derived(!problem && !isEmpty);

  function handleKey(event: KeyboardEvent): void {
    if (!isRunning) return;
    onkeydown?.(event);
    runPluginKey(keys, event);
  }

  /** Wherever the focus is, unless the key has just closed something. */
  function leaveByEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.defaultPrevented || event.repeat || overlays.isOpen) return;
    event.preventDefault();
    if (document.fullscreenElement) void document.exitFullscreen();
    else navigation.back();
  }

  $effect(() => {
    const shown = path;
    if (shown !== undefined) untrack(() => app.browser.level?.pointAt(shown));
  });

  $effect(() => {
    void isRunning;
    untrack(() => navigation.focus('screen'));
  });

  $effect(() => {
    if (!plugin) return;
    const shortcuts = [...keys, { label: 'plugins.leave', chords: ['Escape'] } satisfies PluginKey];
    return overlays.listKeys({ title: `plugin.${plugin}`, shortcuts });
  });
</script>

<svelte:window onkeydown={leaveByEscape} />

{#snippet openButton()}
  {#if plugin}
    <Button
      label={t('plugins.openFile')}
      icon={FolderOpen}
      isPrimary={!problem}
      onclick={() => pickFileFor(app, plugin)}
    />
  {/if}
{/snippet}

<!-- svelte-ignore a11y_no_static_element_interactions -->
<div class="frame" data-plugin={plugin} onkeydown={handleKey} {onkeyup}>
  <TopBar crumbs={[t(`screen.${navigation.screen}`), name]} {navigation}>
    {#if isRunning}
      {@render tools?.()}
      {#if keys.length > 0}
        <IconButton
          label={t('keys.title')}
          icon={Keyboard}
          onclick={() => overlays.showDialog({ id: 'keys' })}
        />
      {/if}
    {/if}
  </TopBar>
  {#if problem}
    <EmptyState
      icon={TriangleAlert}
      title={t('plugins.failed', { name: nameOf(problem.path) })}
      text={problem.cause}
      children={openButton}
    />
  {:else if isEmpty && plugin}
    <EmptyState icon={PLUGIN_ICONS[plugin]} {title} text={t(`plugin.${plugin}.text`)} children={openButton} />
  {:else}
    <div class="stage" role="group" aria-label={name} tabindex="-1" data-focus="fallback">
      {@render children?.()}
    </div>
  {/if}
</div>

<style>
  .frame,
  .stage {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    outline: none;
  }
</style>
