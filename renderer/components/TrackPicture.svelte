<!-- @component A track's cover in a row, which shows that it is playing, or that a click would play it. -->
<script lang="ts">
  import AudioLines from '@lucide/svelte/icons/audio-lines';
  import Play from '@lucide/svelte/icons/play';
  import { folderOf } from '../text/names.ts';
  import Cover from './Cover.svelte';

  const { path, coverPath, isCurrent }: { path: string; coverPath?: string; isCurrent: boolean } = $props();
</script>

<span class="picture" class:current={isCurrent} data-opens>
  <Cover path={coverPath} name={folderOf(path)} />
  <span class="sign">
    {#if isCurrent}<AudioLines size={17} />{:else}<Play size={14} fill="currentColor" />{/if}
  </span>
</span>

<style>
  .picture {
    position: relative;
    flex: none;
  }

  .sign {
    position: absolute;
    inset: 0;
    display: none;
    place-items: center;
    border-radius: var(--radius-small);
    background: #0008;
    color: #fff;
  }

  .current .sign,
  :global([role='option']:hover) .sign {
    display: grid;
  }
</style>
