<!-- @component A rating from 0 to 10, as five stars with halves. A click on the present rating clears it. -->
<script lang="ts">
  import Star from '@lucide/svelte/icons/star';
  import { clamp } from '../../shared/clamp.ts';
  import { MAX_RATING } from '../../shared/database.ts';
  import { t } from '../../shared/messages/catalogue.ts';
  import { chordOf } from '../input/chords.ts';
  import { formatRating } from '../text/format.ts';

  interface Props {
    rating: number;
    /** In a list's row it takes no focus, and shows its empty stars only under the pointer or the cursor. */
    isInRow?: boolean;
    onrate: (rating: number) => void;
  }

  const { rating, isInRow = false, onrate }: Props = $props();

  const STAR_COUNT = MAX_RATING / 2;

  let pointed: number | undefined = $state();
  const shown = $derived(pointed ?? rating);
  const sizePx = $derived(isInRow ? 13 : 18);
  const semantics = $derived(
    isInRow
      ? { role: 'img', 'aria-label': formatRating(rating), 'aria-hidden': rating === 0 }
      : {
          role: 'slider',
          tabindex: 0,
          'aria-label': t('rating.title'),
          'aria-valuemin': 0,
          'aria-valuemax': MAX_RATING,
          'aria-valuenow': rating,
          'aria-valuetext': formatRating(rating),
        },
  );

  function ratingAt({ clientX, currentTarget }: MouseEvent & { currentTarget: HTMLElement }): number {
    const { left, width } = currentTarget.getBoundingClientRect();
    return clamp(Math.ceil(((clientX - left) / width) * MAX_RATING), 1, MAX_RATING);
  }

  function click(event: MouseEvent & { currentTarget: HTMLElement }): void {
    if (event.shiftKey || event.ctrlKey || event.metaKey) return;
    event.stopPropagation();
    pointed = undefined;
    if (event.detail <= 1) onrate(ratingAt(event) === rating ? 0 : ratingAt(event));
  }

  function handleKey(event: KeyboardEvent): void {
    const [less, more] = [Math.max(0, rating - 1), Math.min(MAX_RATING, rating + 1)];
    const ratings: Record<string, number> = {
      ArrowLeft: less,
      ArrowDown: less,
      ArrowRight: more,
      ArrowUp: more,
      Home: 0,
      End: MAX_RATING,
    };
    const wanted = ratings[chordOf(event)];
    if (wanted === undefined) return;
    event.preventDefault();
    onrate(wanted);
  }
</script>

<span
  class="stars"
  dir="ltr"
  class:quiet={isInRow}
  class:pointed={pointed !== undefined}
  {...semantics}
  onmousedown={(event) => !isInRow && event.preventDefault()}
  onpointermove={(event) => (pointed = ratingAt(event))}
  onpointerleave={() => (pointed = undefined)}
  onclick={click}
  onkeydown={handleKey}
>
  {#each { length: STAR_COUNT }, star (star)}
    <span class="star" class:empty={shown <= 2 * star} class:half={shown === 2 * star + 1}>
      <Star size={sizePx} strokeWidth={1.6} />
      {#if shown > 2 * star}<Star size={sizePx} strokeWidth={1.6} fill="currentColor" />{/if}
    </span>
  {/each}
</span>

<style>
  .stars {
    display: inline-flex;
    flex: none;
    padding: 6px 0;
    border-radius: var(--radius-small);
    color: var(--accent-solid);
    vertical-align: middle;
  }

  .pointed {
    opacity: 0.75;
  }

  .star {
    display: grid;
    padding: 0 1px;
  }

  .star > :global(svg) {
    grid-area: 1 / 1;
  }

  .half > :global(svg + svg) {
    clip-path: inset(0 50% 0 0);
  }

  .empty {
    color: var(--text-soft);
    opacity: 0.7;
  }

  :global([role='option']:not(:hover, .cursor)) .quiet .empty {
    visibility: hidden;
  }
</style>
