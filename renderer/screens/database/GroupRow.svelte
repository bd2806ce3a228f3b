<!-- @component An artist, an album or any other row that leads to tracks. -->
<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Cover from '../../components/Cover.svelte';
  import Lines from '../../components/Lines.svelte';
  import { folderOf } from '../../text/names.ts';

  interface Props {
    title: string;
    facts: string;
    coverPath?: string;
    icon: LucideIcon;
    /** As people's pictures are. */
    isRound?: boolean;
  }

  const { title, facts, coverPath, icon, isRound = false }: Props = $props();
</script>

<span class="group" class:round={isRound} data-opens>
  {#key coverPath}<Cover path={coverPath} name={coverPath && folderOf(coverPath)} {icon} />{/key}
  <Lines first={title} second={facts} />
  <ChevronRight size={14} color="var(--text-soft)" />
</span>

<style>
  .group {
    display: flex;
    flex: 1;
    align-items: center;
    gap: var(--space-3);
    height: 100%;
  }

  .round {
    --cover-radius: var(--radius-round);
  }
</style>
