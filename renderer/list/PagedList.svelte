<!-- @component A list or a grid whose rows are fetched as they come into view. -->
<script lang="ts" generics="Row">
  import type { ComponentProps, Snippet } from 'svelte';
  import { t } from '../../shared/messages/catalogue.ts';
  import type { PagedRows } from './paged-rows.svelte.ts';
  import VirtualList from './VirtualList.svelte';

  interface Props extends Omit<ComponentProps<typeof VirtualList>, 'count' | 'row'> {
    rows: PagedRows<Row>;
    /** Draws a row that has arrived. */
    loaded: Snippet<[Row, number]>;
  }

  const { rows, loaded, onshow, ...listProps }: Props = $props();

  function show(first: number, end: number): void {
    rows.show(first, end);
    onshow?.(first, end);
  }
</script>

<VirtualList {...listProps} count={rows.total ?? 0} onshow={show}>
  {#snippet row(index)}
    {@const found = rows.at(index)}
    {#if found}
      {@render loaded(found, index)}
    {:else}
      <span class="spoken-only">{t('frame.loading')}</span>
    {/if}
  {/snippet}
</VirtualList>
