<!-- @component A track's lyrics. Timed ones follow the music, and seek. -->
<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import type { LyricLine } from '../../../shared/formats/lrc.ts';
  import { t } from '../../../shared/messages/catalogue.ts';
  import { keepFocus, walkButtons } from '../../input/focus.ts';
  import type { App } from '../../state/app.ts';
  import { lineIndexAt, shownRange } from './lyric-lines.ts';

  /** `startSeconds` is where in its file the track starts. */
  const { app, lines, startSeconds }: { app: App; lines: LyricLine[]; startSeconds: number } = $props();

  const HOLD_MS = 4000;
  /** How far down the pane the current line rests. */
  const REST_SHARE = 0.4;

  let pane: HTMLElement | undefined = $state();
  let paneBox: DOMRectReadOnly | undefined = $state.raw();
  let isHeld = $state(false);
  let holdTimer: ReturnType<typeof setTimeout> | undefined;
  let hasScrolled = false;

  const isTimed = $derived(lines[0]?.seconds !== undefined);
  const fileSeconds = $derived(startSeconds + (isTimed ? app.main.position.fineSeconds : 0));
  const currentIndex = $derived(lineIndexAt(lines, fileSeconds));
  const [from, to] = $derived(shownRange(lines.length, currentIndex));

  $effect(() => {
    void paneBox;
    const line = pane?.querySelectorAll('button')[Math.max(0, currentIndex) - from];
    if (!pane || !line || isHeld) return;
    const top = line.offsetTop + line.offsetHeight / 2 - REST_SHARE * pane.clientHeight;
    const isNear = hasScrolled && Math.abs(top - pane.scrollTop) < 2 * pane.clientHeight;
    pane.scrollTo({ top, behavior: isNear ? 'auto' : 'instant' });
    hasScrolled = true;
  });

  $effect(() => () => clearTimeout(holdTimer));

  function hold(): void {
    isHeld = true;
    clearTimeout(holdTimer);
    holdTimer = setTimeout(() => (isHeld = false), HOLD_MS);
  }

  function walk(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    if (!/^(Arrow(Up|Down)|Page(Up|Down)|Home|End)$/.test(event.key)) return;
    hold();
    walkButtons(event);
  }

  function seek({ seconds = 0 }: LyricLine): void {
    app.transport.seekTo(seconds - startSeconds);
    isHeld = false;
  }
</script>

{#if isTimed}
  <!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
  <section
    class="timed"
    aria-label={t('lyrics.title')}
    bind:this={pane}
    bind:contentRect={paneBox}
    onwheel={hold}
    ontouchmove={hold}
    onpointerdown={hold}
    onscroll={() => isHeld && hold()}
    onkeydown={walk}
  >
    {#each lines.slice(from, to) as line, at (line)}
      {@const isCurrent = line.seconds === lines[currentIndex]?.seconds}
      <button
        type="button"
        dir="auto"
        tabindex={from + at === Math.max(0, currentIndex) ? 0 : -1}
        aria-current={isCurrent}
        aria-label={line.text ? undefined : t('lyrics.pause')}
        onmousedown={keepFocus}
        onclick={() => seek(line)}
      >
        {#if isCurrent && line.words}
          {#each line.words as word (word)}<span class:soft={word.seconds > fileSeconds}>
              {word.text}
            </span>{/each}
        {:else if line.text}
          {line.text}
        {:else}
          <Ellipsis size={20} />
        {/if}
      </button>
    {/each}
  </section>
{:else}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <section class="plain" aria-label={t('lyrics.title')} tabindex="0">
    {#each lines as line (line)}<p dir="auto">{line.text}</p>{/each}
  </section>
{/if}

<style>
  section {
    --fade: min(44px, 6cqh);

    position: relative;
    flex: 1;
    margin-inline: calc(-1 * var(--space-2));
    padding-block: calc(var(--fade) * 0.6) var(--fade);
    overflow: hidden auto;
    overflow-wrap: anywhere;
    mask: linear-gradient(
      transparent,
      #000 calc(var(--fade) * 0.8),
      #000 calc(100% - var(--fade)),
      transparent
    );
    contain: strict;
  }

  section:not(:hover, :focus-within)::-webkit-scrollbar-thumb {
    background: none;
  }

  /* The mask would cut a ring away. */
  section:focus-visible {
    outline-offset: -2px;
    mask: none;
  }

  button {
    display: block;
    width: 100%;
    padding: 0.25em var(--space-2);
    border-radius: var(--radius);
    outline-offset: -2px;
    color: var(--text-soft);
    font-size: clamp(var(--font-body), 2.2cqw, 23px);
    letter-spacing: -0.01em;
    line-height: 1.3;
    text-align: var(--align-start);
    scroll-margin-block: var(--fade);
  }

  button :global(svg) {
    display: block;
  }

  button:hover {
    background: var(--fill-faint);
  }

  /* A stroke is bolder without wrapping the line anew. */
  button[aria-current='true'] {
    color: var(--cover-ink);
    -webkit-text-stroke: 0.045em;
  }

  p {
    min-height: 0.9em;
    padding-inline: var(--space-2);
    font-size: clamp(var(--font-body), 2cqw, 19px);
    line-height: 1.55;
    user-select: text;
  }

  @media (prefers-reduced-motion: no-preference) {
    .timed {
      scroll-behavior: smooth;
    }
  }
</style>
