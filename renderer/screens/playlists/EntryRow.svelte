<!-- @component An entry of a playlist: a track, or what the playlist says of one that cannot be played. -->
<script lang="ts">
  import FileQuestionMark from '@lucide/svelte/icons/file-question-mark';
  import Globe from '@lucide/svelte/icons/globe';
  import { t } from '../../../shared/messages/catalogue.ts';
  import type { PlaylistRow } from '../../../shared/playlists.ts';
  import Lines from '../../components/Lines.svelte';
  import QueueRow from '../../frame/QueueRow.svelte';
  import type { Summaries } from '../../state/summaries.svelte.ts';
  import { titleOf } from '../../text/names.ts';

  const { summaries, row, isCurrent }: { summaries: Summaries; row: PlaylistRow; isCurrent: boolean } =
    $props();

  const isMissing = $derived(row.state === 'missing');
</script>

{#if row.state === 'present'}
  <QueueRow {summaries} track={row} {isCurrent} />
{:else}
  <span class="icon-tile" class:missing={isMissing} data-opens>
    {#if isMissing}<FileQuestionMark size={17} />{:else}<Globe size={17} />{/if}
  </span>
  <span class="words soft" title={row.location}>
    <Lines
      first={row.title ?? (isMissing ? titleOf(row.path, undefined) : t('playlist.address'))}
      second={row.location}
    />
  </span>
  <span class="figure" class:missing={isMissing}>
    {t(isMissing ? 'playlist.missing' : 'playlist.unsupported')}
  </span>
{/if}

<style>
  .icon-tile {
    width: 36px;
    height: 36px;
    border-radius: var(--radius-small);
  }

  .words {
    display: flex;
    flex: 1;
  }

  .missing {
    color: var(--warning);
  }
</style>
