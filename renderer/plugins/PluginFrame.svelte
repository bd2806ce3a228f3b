<!-- @component What every plugin, and every viewer that is no list, stands in: Back, the file's name, its tools, its keys and its failure. -->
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
    /** It comes before `keys`, and takes a key with `preventDefault`. */
    onkeydown?: (event: KeyboardEvent) => void;
    /** Buttons for the top bar. */
    tools?: Snippet;
    /** They fill a flex column. The one that takes the keys has `tabindex="0"` and `data-focus`. */
    children?: Snippet;
  }

  const { app, path, keys = [], problem, isEmpty, onkeydown, tools, children }: Props = $props();

  const { navigation, overlays } = $derived(app);
  const { plugin } = $derived(navigation);
  const title = $derived(t(plugin ? `plugin.${plugin}` : `screen.${navigation.screen}`));
  const name = $derived(path === undefined ? title : nameOf(path));
  const isRunning = $derived(!problem && !isEmpty);
  const allKeys: PluginKey[] = $derived([
    ...(isRunning ? keys : []),
    ...(plugin ? [{ label: 'plugins.openFile', chords: ['Mod+O'], run: pickFile } satisfies PluginKey] : []),
    { label: 'plugins.leave', chords: ['Escape'] },
  ]);
  /** The content nearly always has the focus, so it is ringed only when Tab has just led there. */
  let isTabbedTo = $state(false);

  function pickFile(): void {
    if (plugin) void pickFileFor(app, plugin);
  }

  function handleKey(event: KeyboardEvent): void {
    if (isRunning) onkeydown?.(event);
    runPluginKey(allKeys, event);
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

  $effect(() => plugin && overlays.listKeys({ title: `plugin.${plugin}`, shortcuts: allKeys }));

  // A dialog or a menu would open unseen, behind what fills the screen.
  $effect(() => {
    if (overlays.isOpen && document.fullscreenElement) void document.exitFullscreen();
  });
</script>

<svelte:window onkeydown={leaveByEscape} />

{#snippet openButton()}
  {#if plugin}
    <Button label={t('plugins.openFile')} icon={FolderOpen} isPrimary={!problem} onclick={pickFile} />
  {/if}
{/snippet}

<!-- svelte-ignore a11y_no_static_element_interactions -->
<div
  class="frame"
  data-plugin={plugin}
  onkeydown={handleKey}
  onkeyup={({ key }) => (isTabbedTo ||= key === 'Tab')}
  onfocusout={() => (isTabbedTo = false)}
>
  <TopBar crumbs={[t(`screen.${navigation.screen}`), name]} {navigation}>
    {#if isRunning}
      {@render tools?.()}
      {#if plugin}<IconButton label={t('plugins.openFile')} icon={FolderOpen} onclick={pickFile} />{/if}
      {#if plugin && keys.length > 0}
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
    <div
      class="stage"
      class:tabbed-to={isTabbedTo}
      role="group"
      aria-label={name}
      tabindex="-1"
      data-focus="fallback"
    >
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

  .tabbed-to:has(:global([data-focus]:focus:not([role='listbox'])))::after {
    content: '';
    position: absolute;
    inset: 0;
    border: var(--focus-ring);
    pointer-events: none;
  }
</style>
