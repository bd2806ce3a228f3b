<!-- @component One part of the report on a file of settings. Without rows, it is left out. -->
<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import { t } from '../../../shared/messages/catalogue.ts';
  import type { ReportRow } from './report-rows.ts';

  const { title, text, rows }: { title: string; text?: string; rows: ReportRow[] } = $props();

  /** More than a player has settings. */
  const MAX_ROWS = 500;
</script>

{#if rows.length > 0}
  <section aria-label={title}>
    <h2 class="eyebrow">{title}</h2>
    {#if text}<p class="soft small">{text}</p>{/if}
    <ul>
      {#each rows.slice(0, MAX_ROWS) as { label, from, value }, index (index)}
        <li>
          <span class="label">{label}</span>
          <span class="values">
            {#if from === undefined}
              <span class="soft">{value}</span>
            {:else}
              <span class="soft">{from}</span>
              <ArrowRight size={13} role="img" aria-label={t('cfg.report.to')} />
              <span class="to">{value}</span>
            {/if}
          </span>
        </li>
      {/each}
    </ul>
    {#if rows.length > MAX_ROWS}<p class="soft">
        {t('cfg.report.more', { count: rows.length - MAX_ROWS })}
      </p>{/if}
  </section>
{/if}

<style>
  section {
    margin-block: var(--space-4) var(--space-5);
  }

  ul {
    margin-top: var(--space-2);
  }

  li {
    display: flex;
    justify-content: space-between;
    gap: var(--space-4);
    padding: var(--space-2) 0;
    border-top: 1px solid var(--line);
    overflow-wrap: anywhere;
    user-select: text;
  }

  .label {
    flex: none;
    max-width: 55%;
  }

  .values {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: end;
    column-gap: var(--space-2);
    font-variant-numeric: tabular-nums;
    text-align: var(--align-end);
  }

  .to {
    font-weight: var(--weight-medium);
  }
</style>
