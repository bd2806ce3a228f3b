<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import type { SortField, TrackSort } from '../../../shared/database.ts';
  import { t } from '../../../shared/messages/catalogue.ts';
  import { keepFocus } from '../../input/focus.ts';
  import { COLUMNS, flexOf, sortAfterChoosing } from './columns.ts';

  interface Props {
    fields: SortField[];
    sort?: TrackSort;
    onsort?: (sort: TrackSort) => void;
    widthPx: number;
  }

  let { fields, sort, onsort, widthPx = $bindable() }: Props = $props();
</script>

<div class="bar">
  <div role="group" aria-label={t('sort.title')} bind:clientWidth={widthPx}>
    {#each fields as field (field)}
      {@const name = t(`column.${field}`)}
      {@const isSorted = sort?.by === field}
      {@const Arrow = sort?.descending ? ChevronDown : ChevronUp}
      <button
        type="button"
        class="small"
        class:sorted={isSorted}
        class:figures={!COLUMNS[field].growth && field !== 'rating'}
        class:centred={field === 'rating'}
        style:flex={flexOf(field)}
        disabled={!onsort}
        aria-label={isSorted ? t(sort?.descending ? 'sort.descending' : 'sort.ascending', { name }) : name}
        onmousedown={keepFocus}
        onclick={() => onsort?.(sortAfterChoosing(field, sort))}
      >
        <span class="one-line">{name}</span>
        {#if isSorted}<Arrow size={13} />{/if}
      </button>
    {/each}
  </div>
</div>

<style>
  .bar {
    margin: 0 var(--space-3);
    border-bottom: 1px solid var(--line);
  }

  [role='group'] {
    display: flex;
    gap: var(--space-3);
  }

  button {
    display: flex;
    align-items: center;
    gap: 2px;
    height: 30px;
    border-radius: var(--radius-small);
    outline-offset: -2px;
    opacity: 1;
    color: var(--text-soft);
    font-weight: var(--weight-medium);
  }

  .figures {
    flex-direction: row-reverse;
  }

  .centred {
    justify-content: center;
  }

  .sorted,
  button:hover:enabled {
    color: var(--text);
  }
</style>
