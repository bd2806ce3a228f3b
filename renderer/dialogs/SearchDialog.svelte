<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import SearchX from '@lucide/svelte/icons/search-x';
  import { tick } from 'svelte';
  import type { LibraryTrack } from '../../shared/library.ts';
  import { t } from '../../shared/messages/catalogue.ts';
  import { itemOf, type Track } from '../../shared/track.ts';
  import Dialog from '../components/Dialog.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import KeyCaps from '../components/KeyCaps.svelte';
  import TrackList from '../components/TrackList.svelte';
  import { chordOf } from '../input/chords.ts';
  import { ListState } from '../list/list-state.svelte.ts';
  import { PagedRows } from '../list/paged-rows.svelte.ts';
  import type { App } from '../state/app.ts';

  const { app }: { app: App } = $props();

  const LIST_CHORDS = ['ArrowUp', 'ArrowDown', 'PageUp', 'PageDown'];
  const MAX_SEARCH_LENGTH = 200;
  /** What a chord does with the track under the cursor. */
  const ACTIONS = [
    { chord: 'Enter', label: t('action.play'), run: play },
    {
      chord: 'Mod+E',
      label: t('action.addToQueue'),
      run: (track: Track) => app.files.enqueue([itemOf(track)], 'last'),
    },
    {
      chord: 'Mod+Shift+E',
      label: t('action.playNext'),
      run: (track: Track) => app.files.enqueue([itemOf(track)], 'next'),
    },
    {
      chord: 'Mod+P',
      label: t('playlists.addTo.short'),
      // Its dialog opens once this one has closed.
      run: (track: Track) =>
        tick().then(() => app.overlays.showDialog({ id: 'addToPlaylist', items: [itemOf(track)] })),
    },
  ];

  let search = $state('');
  let dialog: Dialog;
  let results: TrackList | undefined = $state();
  const list = new ListState();
  const tracks = new PagedRows<LibraryTrack>((page) =>
    app.bridge.call('library.tracks', { ...page, search }),
  );
  const { revision, trackCount } = $derived(app.main.library);

  $effect(() => {
    void revision;
    tracks.refresh();
  });

  function restart(): void {
    list.moveTo(0);
    tracks.refresh();
  }

  function play(track: Track): Promise<void> {
    return app.files.playFromLibrary(search, track);
  }

  async function act(index: number, run: (track: Track) => Promise<void>): Promise<void> {
    const [track] = await tracks.collect([index]);
    if (!track) return;
    void run(track);
    dialog.close();
  }

  function handleKey(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const chord = chordOf(event);
    const action = ACTIONS.find((each) => each.chord === chord);
    if (LIST_CHORDS.includes(chord)) results?.handleKey(event);
    if (!action) return;
    event.preventDefault();
    void act(list.cursor, action.run);
  }
</script>

<Dialog
  hasHeading={false}
  label={t('search.title')}
  widthPx={700}
  onclose={() => app.overlays.close()}
  bind:this={dialog}
>
  <label class="field">
    <Search size={19} />
    <input
      role="combobox"
      aria-label={t('search.title')}
      aria-expanded={Boolean(tracks.total)}
      aria-controls="results"
      aria-activedescendant={tracks.total ? `results-${list.cursor}` : undefined}
      placeholder={t('search.placeholder')}
      spellcheck="false"
      maxlength={MAX_SEARCH_LENGTH}
      bind:value={search}
      oninput={restart}
      onkeydown={handleKey}
    />
  </label>
  <div class="results">
    {#if trackCount === 0}
      <EmptyState icon={Search} title={t('database.empty.title')} text={t('search.noLibrary')} />
    {:else if tracks.total === 0}
      <EmptyState icon={SearchX} title={t('search.none.title')} text={t('search.none.text')} />
    {:else if tracks.total}
      <TrackList
        id="results"
        label={t('search.results')}
        {app}
        {tracks}
        {list}
        isSuggestions
        onopen={(index) => act(index, play)}
        bind:this={results}
      />
    {/if}
  </div>
  <div class="foot soft small">
    <span class="count one-line" role="status">
      {t('count.tracks', { count: tracks.total ?? trackCount })}
    </span>
    {#each ACTIONS as { chord, label } (chord)}
      <span class="hint"><KeyCaps {chord} isMac={app.main.isMac} />{label}</span>
    {/each}
  </div>
</Dialog>

<style>
  .field,
  .foot,
  .hint {
    display: flex;
    flex: none;
    align-items: center;
  }

  .field {
    gap: var(--space-3);
    padding: 0 var(--gutter);
    border-bottom: 1px solid var(--line);
    color: var(--text-soft);
  }

  input {
    flex: 1;
    height: 52px;
    outline: none;
    color: var(--text);
    font-size: var(--font-large);
    caret-color: var(--accent-solid);
  }

  input::placeholder {
    color: var(--text-soft);
  }

  .results {
    display: flex;
    flex: 0 1 384px;
    flex-direction: column;
    min-height: 0;
    padding-top: var(--space-2);
  }

  .foot {
    gap: var(--space-4);
    padding: var(--space-2) var(--gutter);
    border-top: 1px solid var(--line);
  }

  .count {
    flex: 1;
  }

  .hint {
    gap: 6px;
  }

  @media (width < 700px) {
    .hint {
      display: none;
    }
  }
</style>
