<!-- @component The image viewer. -->
<script lang="ts">
  import Maximize from '@lucide/svelte/icons/maximize';
  import Minimize from '@lucide/svelte/icons/minimize';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { untrack } from 'svelte';
  import { t } from '../../../shared/messages/catalogue.ts';
  import EmptyState from '../../components/EmptyState.svelte';
  import IconButton from '../../components/IconButton.svelte';
  import { nameOf } from '../../text/names.ts';
  import PluginFrame from '../PluginFrame.svelte';
  import { toggleFullScreen } from '../full-screen.ts';
  import type { PluginProps } from '../plugins.ts';
  import Controls from './Controls.svelte';
  import { Gallery } from './gallery.svelte.ts';
  import { imageKeys } from './keys.ts';
  import { PictureView } from './picture-view.svelte.ts';
  import Picture from './Picture.svelte';

  const { app, path }: PluginProps = $props();

  /** A slideshow lingers no longer than this on a picture that cannot be shown. */
  const PROBLEM_SECONDS = 2;

  const gallery = new Gallery(untrack(() => app.bridge));
  const view = new PictureView();
  const keys = imageKeys(gallery, view, () => toggleFullScreen(stage));
  let stage: HTMLElement | undefined = $state();
  let visibilityState = $state(document.visibilityState);

  const { slide } = $derived(gallery);
  const image = $derived(slide && 'value' in slide.outcome ? slide.outcome.value : undefined);
  const problem = $derived(slide && 'problem' in slide.outcome ? slide.outcome.problem : undefined);

  $effect(() => {
    if (path !== undefined) void gallery.open(path);
  });

  $effect.pre(() => {
    if (image) view.show({ width: image.naturalWidth, height: image.naturalHeight });
    else view.fit();
  });

  $effect(() => {
    if (!slide || !gallery.isPlaying || visibilityState === 'hidden') return;
    const seconds = Math.min(gallery.intervalSeconds, problem ? PROBLEM_SECONDS : Infinity);
    const timer = setTimeout(() => gallery.step(1), seconds * 1000);
    return () => clearTimeout(timer);
  });
</script>

<svelte:document bind:visibilityState />

<!-- Among other pictures, a failure shows on the stage, so that the keys and the slideshow go on. -->
<PluginFrame
  {app}
  {keys}
  path={slide?.path ?? path}
  isEmpty={path === undefined}
  problem={gallery.paths.length === 1 ? problem : undefined}
>
  {#snippet tools()}
    <IconButton label={t('plugins.fullScreen')} icon={Maximize} onclick={() => toggleFullScreen(stage)} />
  {/snippet}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="stage" role="group" aria-label={t('plugin.images')} tabindex="0" data-focus bind:this={stage}>
    {#if slide && image}
      <Picture {image} name={nameOf(slide.path)} {view} />
    {:else if problem}
      <div class="problem" role="alert">
        <EmptyState
          icon={TriangleAlert}
          title={t('plugins.failed', { name: nameOf(problem.path) })}
          text={problem.cause}
        />
      </div>
    {/if}
    <div class="leave raised">
      <IconButton
        label={t('plugins.leaveFullScreen')}
        icon={Minimize}
        onclick={() => toggleFullScreen(stage)}
      />
    </div>
  </div>
  {#if slide}<Controls overlays={app.overlays} {gallery} {view} hasPicture={image !== undefined} />{/if}
</PluginFrame>

<style>
  .stage {
    position: relative;
    flex: 1;
    min-height: 0;
    outline: none;
    border-block: 1px solid var(--line);
    background: var(--fill-faint);
  }

  .stage:fullscreen {
    border: none;
    background: black;
    color: var(--text);
    color-scheme: dark;
  }

  .leave {
    position: absolute;
    inset-block-start: var(--space-4);
    inset-inline-end: var(--space-4);
    border-radius: var(--radius);
    opacity: 0.6;
  }

  .leave:is(:hover, :focus-within) {
    opacity: 1;
  }

  .stage:not(:fullscreen) .leave {
    display: none;
  }

  /* A click must leave the focus on the stage. */
  .problem {
    position: absolute;
    inset: 0;
    display: flex;
    flex-direction: column;
    pointer-events: none;
  }
</style>
