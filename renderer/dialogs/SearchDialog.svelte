<script lang="ts">
  import FolderPlus from '@lucide/svelte/icons/folder-plus';
  import Search from '@lucide/svelte/icons/search';
  import SearchX from '@lucide/svelte/icons/search-x';
  import { t } from '../../shared/messages/catalogue.ts';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import KeyCaps from '../components/KeyCaps.svelte';
  import PopupMenu from '../frame/PopupMenu.svelte';
  import { chordOf, MENU_CHORDS } from '../input/chords.ts';
  import type { Section } from '../list/layout.ts';
  import { ListState } from '../list/list-state.svelte.ts';
  import { PagedRows } from '../list/paged-rows.svelte.ts';
  import VirtualList from '../list/VirtualList.svelte';
  import { goTo } from '../screens/database/track-actions.ts';
  import type { App } from '../state/app.ts';
  import { locateItems, playableRowActions, groupItems } from '../state/menus.ts';
  import type { Menu, MenuItem, Point } from '../state/overlays.svelte.ts';
  import { searchPage, type SearchRow } from './search-rows.ts';
  import SearchResult from './SearchResult.svelte';

  const { app }: { app: App } = $props();

  const LIST_CHORDS = ['ArrowUp', 'ArrowDown', 'PageUp', 'PageDown', ...MENU_CHORDS];
  /** The keys of a row's menu that the text field can do without. */
  const ITEM_CHORDS = ['Mod+E', 'Mod+Shift+E', 'Mod+P', 'Mod+G', 'Mod+Shift+G', 'Mod+I'];
  const MAX_SEARCH_LENGTH = 200;

  let search = $state('');
  /** The search that the rows belong to. */
  let answered = $state('');
  let sections: Section[] = $state.raw([]);
  let foundCount = $state(0);
  /** A menu outside a modal dialog could not be reached, so the dialog has its own. */
  let menu: Menu | undefined = $state.raw();
  let dialog: Dialog;
  let results: VirtualList | undefined = $state();
  const list = new ListState();
  const rows = new PagedRows<SearchRow>(async (request) => {
    const asked = search;
    const page = await searchPage(app.bridge, asked, request);
    answered = asked;
    ({ sections, trackCount: foundCount } = page);
    return page;
  });
  const { revision, trackCount } = $derived(app.main.library);
  const isBlank = $derived(search.trim() === '');
  const hasRows = $derived(!isBlank && Boolean(rows.total));
  const hints = $derived(
    rows.at(list.cursor)?.kind === 'setting'
      ? [{ chord: 'Enter', label: t('search.open') }]
      : [
          ...(rows.at(list.cursor)?.kind === 'track'
            ? [
                { chord: 'Enter', label: t('action.play') },
                { chord: 'Mod+G', label: t('database.goToAlbum') },
              ]
            : [
                { chord: 'Enter', label: t('search.open') },
                { chord: 'Shift+Enter', label: t('action.play') },
              ]),
          { chord: 'Mod+E', label: t('action.addToQueue') },
        ],
  );

  $effect(() => {
    void revision;
    rows.refresh();
  });

  function restart(): void {
    list.moveTo(0);
    rows.refresh();
  }

  function itemsOf(row: SearchRow | undefined): MenuItem[] {
    if (!row || row.kind === 'more' || row.kind === 'setting') return [];
    if (row.kind !== 'track') return groupItems(app, { query: row.query });
    const { path, part } = row.track;
    return playableRowActions(
      app,
      () => [{ path, part }],
      () => locateItems(app, row.track),
    ).itemsFor([0]);
  }

  function actionOf(row: SearchRow, chord: string): MenuItem['run'] | undefined {
    if (ITEM_CHORDS.includes(chord)) return itemsOf(row).find((item) => item.chord === chord)?.run;
    if (row.kind === 'setting') return () => app.navigation.showSetting(row.setting.id);
    if (row.kind === 'track')
      return () => app.files.play([{ query: { search }, firstTrackId: row.track.id }]);
    if (row.kind === 'more' || chord === 'Enter') return () => goTo(app, row.place);
    return () => app.files.play([{ query: row.query }]);
  }

  function closeAndRun(run: MenuItem['run'], at?: Point): void {
    dialog.close();
    run(at);
  }

  /** Waits for the answer to what was typed last. */
  async function act(index: number, chord: string): Promise<void> {
    const [row] = await rows.collect([index]);
    const run = row && actionOf(row, chord);
    if (run) closeAndRun(run);
  }

  function showMenu(items: MenuItem[], at: Point): void {
    const closing = items.map((item) => ({ ...item, run: () => closeAndRun(item.run, at) }));
    if (items.length > 0) menu = { label: t('action.menu'), items: closing, at, corner: 'left' };
  }

  function handleKey(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const chord = chordOf(event);
    if (LIST_CHORDS.includes(chord)) results?.handleKey(event);
    if (!['Enter', 'Shift+Enter', ...ITEM_CHORDS].includes(chord)) return;
    event.preventDefault();
    void act(list.cursor, chord);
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
      aria-expanded={hasRows}
      aria-controls="results"
      aria-activedescendant={hasRows ? `results-${list.cursor}` : undefined}
      placeholder={t('search.placeholder')}
      spellcheck="false"
      maxlength={MAX_SEARCH_LENGTH}
      bind:value={search}
      oninput={restart}
      onkeydown={handleKey}
    />
  </label>
  <div class="results">
    {#if trackCount === 0 && !hasRows}
      <EmptyState icon={Search} title={t('database.empty.title')} text={t('search.noLibrary')}>
        <Button
          label={t('action.addFolder')}
          icon={FolderPlus}
          isPrimary
          onclick={() => closeAndRun(() => app.files.pickAndShow())}
        />
      </EmptyState>
    {:else if hasRows}
      <VirtualList
        id="results"
        label={t('search.results')}
        {list}
        count={rows.total ?? 0}
        rowPx={46}
        {sections}
        isSuggestions
        actions={{ itemsFor: () => itemsOf(rows.at(list.cursor)), showMenu }}
        onopen={(index) => act(index, 'Enter')}
        onshow={(first, end) => rows.show(first, end)}
        bind:this={results}
      >
        {#snippet row(index)}<SearchResult {app} row={rows.at(index)} />{/snippet}
      </VirtualList>
    {:else if isBlank || answered.trim() === ''}
      <EmptyState icon={Search} title={t('search.start.title')} text={t('search.start.text')} />
    {:else}
      <EmptyState icon={SearchX} title={t('search.none.title')} text={t('search.none.text')} />
    {/if}
  </div>
  <div class="foot soft small">
    <span class="count one-line" role="status">
      {t('count.tracks', { count: isBlank ? trackCount : foundCount })}
    </span>
    {#each hasRows ? hints : [] as { chord, label } (chord)}
      <span class="hint"><KeyCaps {chord} isMac={app.main.isMac} />{label}</span>
    {/each}
  </div>
  {#if menu}<PopupMenu {menu} isMac={app.main.isMac} onclose={() => (menu = undefined)} />{/if}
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

  .results {
    display: flex;
    flex: 0 1 480px;
    flex-direction: column;
    min-height: 0;
  }

  .foot {
    gap: var(--space-4);
    padding: var(--space-2) var(--gutter);
    min-height: 37px;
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
