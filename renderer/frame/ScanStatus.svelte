<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { ScanProgress } from '../../shared/library.ts';
  import { t } from '../../shared/messages/catalogue.ts';
  import IconButton from '../components/IconButton.svelte';
  import Lines from '../components/Lines.svelte';

  const { scan, oncancel }: { scan: ScanProgress; oncancel: () => void } = $props();

  const isReading = $derived(scan.phase === 'reading');
  const percent = $derived(isReading ? Math.floor((100 * scan.doneFiles) / Math.max(1, scan.totalFiles)) : 0);
  const detail = $derived(
    t(`scan.${scan.phase}`, { done: t('count.plain', { count: scan.doneFiles }), count: scan.totalFiles }),
  );
</script>

<div class="scan">
  <span class="words"><Lines first={t('scan.title')} second={detail} /></span>
  <IconButton label={t('scan.cancel')} icon={X} onclick={oncancel} />
  <div
    role="progressbar"
    aria-label={t('scan.title')}
    aria-valuenow={isReading ? percent : undefined}
    aria-valuetext={detail}
    title={detail}
    style:--done="{percent}%"
  ></div>
</div>

<style>
  .scan {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: center;
    gap: var(--space-2) 0;
    margin-top: var(--space-3);
    padding-block: var(--space-2) var(--space-3);
    padding-inline: var(--space-3) var(--space-1);
    border-radius: var(--radius);
    background: var(--fill-faint);
  }

  .words {
    flex: 1;
    font-variant-numeric: tabular-nums;
  }

  [role='progressbar'] {
    width: 100%;
    height: 4px;
    margin-inline-end: var(--space-2);
    border-radius: var(--radius-round);
    background: linear-gradient(
      var(--to-end),
      var(--accent-solid) max(4px, var(--done)),
      var(--fill-strong) 0
    );
  }

  @media (width < 980px) {
    .scan {
      gap: 0;
      padding: 2px 2px var(--space-2);
    }

    .words {
      display: none;
    }

    [role='progressbar'] {
      margin: 0 2px;
    }
  }
</style>
