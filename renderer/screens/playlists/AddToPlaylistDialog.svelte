<!-- @component Finds a playlist by name, or makes one of that name, and adds the items to it. -->
<script lang="ts">
  import ListMusic from '@lucide/svelte/icons/list-music';
  import Plus from '@lucide/svelte/icons/plus';
  import { onMount } from 'svelte';
  import { t } from '../../../shared/messages/catalogue.ts';
  import { faultOfName, isSameName, playlistNameOf } from '../../../shared/playlists.ts';
  import type { Item } from '../../../shared/track.ts';
  import Dialog from '../../components/Dialog.svelte';
  import { chordOf } from '../../input/chords.ts';
  import { ListState } from '../../list/list-state.svelte.ts';
  import { fold } from '../../list/type-ahead.ts';
  import VirtualList from '../../list/VirtualList.svelte';
  import type { App } from '../../state/app.ts';
  import { addToPlaylist, createPlaylist } from './actions.ts';
  import NameField from './NameField.svelte';

  const { app, items }: { app: App; items: Item[] } = $props();

  const LIST_CHORDS = ['ArrowUp', 'ArrowDown', 'PageUp', 'PageDown'];

  const list = new ListState();
  let typed = $state('');
  let dialog: Dialog | undefined = $state();
  let choices: VirtualList | undefined = $state();
  let listing: Promise<void>;

  const name = $derived(playlistNameOf(typed.trim()).trim());
  /** The one of that very name, then the last changed, which is likeliest to be wanted again. */
  const matches = $derived(
    app.playlists.all
      .filter((playlist) => fold(playlist.name).includes(fold(name)))
      .sort(
        (a, b) =>
          Number(isSameName(b.name, name)) - Number(isSameName(a.name, name)) ||
          b.modifiedAtMs - a.modifiedAtMs,
      ),
  );
  const mayCreate = $derived(!faultOfName(name) && !matches.some((other) => isSameName(other.name, name)));
  const count = $derived(matches.length + Number(mayCreate));

  onMount(() => void (listing = app.playlists.refresh()));

  async function choose(index: number): Promise<void> {
    await listing;
    if (!dialog || index >= count) return;
    const playlist = matches[index];
    const adding = playlist ? addToPlaylist(app, playlist.path, items) : createPlaylist(app, name, items);
    const { toasts } = app;
    dialog.close();
    const problem = await adding;
    if (problem) toasts.showProblem(problem);
  }

  function handleKey(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (LIST_CHORDS.includes(chordOf(event))) choices?.handleKey(event);
    if (chordOf(event) !== 'Enter') return;
    event.preventDefault();
    void choose(list.cursor);
  }
</script>

<Dialog label={t('playlists.addTo')} widthPx={440} onclose={() => app.overlays.close()} bind:this={dialog}>
  <NameField
    label={t('playlists.addTo.field')}
    role="combobox"
    aria-expanded={count > 0}
    aria-controls="choices"
    aria-activedescendant={count > 0 ? `choices-${list.cursor}` : undefined}
    bind:value={typed}
    oninput={() => list.moveTo(0)}
    onkeydown={handleKey}
  />
  <div class="choices">
    {#if count === 0}
      <p class="soft" role="status">{name === '' ? t('playlists.addTo.none') : faultOfName(name)}</p>
    {:else}
      <VirtualList
        id="choices"
        label={t('screen.playlists')}
        {list}
        {count}
        rowPx={38}
        isSuggestions
        onopen={choose}
        bind:this={choices}
      >
        {#snippet row(index)}
          {@const Icon = matches[index] ? ListMusic : Plus}
          <Icon size={16} color="var(--accent-solid)" />
          <span class="one-line">{matches[index]?.name ?? t('playlists.newNamed', { name })}</span>
        {/snippet}
      </VirtualList>
    {/if}
  </div>
</Dialog>

<style>
  .choices {
    --gutter: 36px;

    display: flex;
    flex: 0 1 250px;
    flex-direction: column;
    min-height: 0;
  }

  p {
    margin: auto var(--space-5);
    text-align: center;
  }
</style>
