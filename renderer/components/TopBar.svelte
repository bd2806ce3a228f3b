<!-- @component The strip above a screen: Back, the breadcrumb and the screen's tools. -->
<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Snippet } from 'svelte';
  import { t } from '../../shared/messages/catalogue.ts';
  import { keepFocus } from '../input/focus.ts';
  import type { Navigation } from '../state/navigation.svelte.ts';
  import IconButton from './IconButton.svelte';

  interface Props {
    /** The last is where the user is. */
    crumbs: string[];
    navigation: Navigation;
    /** Without it, a crumb leads back. */
    oncrumb?: (depth: number) => void;
    children?: Snippet;
  }

  const { crumbs, navigation, oncrumb = () => navigation.back(), children }: Props = $props();

  /** Of a longer trail, the middle folds into one crumb. */
  const TAIL_CRUMBS = 3;
  const foldedDepth = $derived(crumbs.length - TAIL_CRUMBS - 1);
</script>

<div class="bar">
  <IconButton
    label={t('frame.back')}
    icon={ChevronLeft}
    disabled={!navigation.canGoBack}
    onclick={() => navigation.back()}
  />
  <nav aria-label={t('frame.breadcrumb')}>
    <ol>
      {#each crumbs.slice(0, -1) as crumb, depth (depth)}
        {#if depth === 0 || depth >= foldedDepth}
          <li class="above">
            <button
              type="button"
              class="one-line"
              title={crumb}
              aria-label={crumb}
              onmousedown={keepFocus}
              onclick={() => oncrumb(depth)}
            >
              {depth === foldedDepth && depth > 1 ? '…' : crumb}
            </button>
            <ChevronRight size={13} />
          </li>
        {/if}
      {/each}
      <li class="here one-line" aria-current="page">{crumbs.at(-1)}</li>
    </ol>
  </nav>
  {@render children?.()}
</div>

<style>
  .bar {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-1);
    height: var(--top-height);
    padding: 0 calc(var(--gutter) - var(--space-2));
  }

  nav {
    flex: 1;
  }

  /* Where room is short, the longest names give way first. */
  ol {
    display: grid;
    grid-auto-columns: minmax(0, max-content);
    grid-auto-flow: column;
  }

  .above {
    display: flex;
    align-items: center;
    color: var(--text-soft);
  }

  button,
  .here {
    padding: var(--space-1) 6px;
    border-radius: var(--radius-small);
  }

  button:hover {
    background: var(--fill);
    color: var(--text);
  }

  .here {
    font-weight: var(--weight-medium);
  }

  @container (width < 480px) {
    .above:not(:nth-last-child(2)) {
      display: none;
    }
  }
</style>
