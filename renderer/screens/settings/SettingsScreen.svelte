<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import SearchX from '@lucide/svelte/icons/search-x';
  import { tick, untrack } from 'svelte';
  import { t } from '../../../shared/messages/catalogue.ts';
  import { blockerOf } from '../../../shared/settings/needs.ts';
  import EmptyState from '../../components/EmptyState.svelte';
  import TopBar from '../../components/TopBar.svelte';
  import { chordOf, typedLetter } from '../../input/chords.ts';
  import { keepTypingKeys } from '../../input/focus.ts';
  import type { App } from '../../state/app.ts';
  import GroupCard from './GroupCard.svelte';
  import { OWN_ROWS } from './own-rows.ts';
  import { focusControl, walkRows } from './row-keys.ts';
  import { isFoundBy, SECTION_OF, SECTIONS, settingRows, type Row, type Section } from './rows.ts';
  import SectionTabs from './SectionTabs.svelte';

  const { app }: { app: App } = $props();

  /** A section is the current one once its top is this near the top of the page. */
  const READING_LINE_PX = 80;
  const allRows = $derived(settingRows(OWN_ROWS));

  let search = $state('');
  let current: Section = $state(SECTIONS[0]);
  let page: HTMLElement;
  let field: HTMLInputElement;

  const { main, navigation } = $derived(app);
  const isSearching = $derived(search.trim() !== '');
  const applies = ({ id, name }: Row): boolean =>
    !name || id === navigation.soughtSetting || !blockerOf(name, main.settings);
  const rows = $derived(allRows.filter((row) => (isSearching ? isFoundBy(row, search) : applies(row))));
  const sections = $derived(Map.groupBy(rows, (row) => SECTION_OF[row.group]));

  $effect(() => {
    const row = untrack(() => allRows.find(({ id }) => id === navigation.soughtSetting));
    if (navigation.focusRequest.region === 'screen' && row) void goToRow(row);
  });

  async function clearSearch(): Promise<void> {
    search = '';
    await tick();
  }

  async function goToRow({ id, group }: Row): Promise<void> {
    await clearSearch();
    const element =
      page?.querySelector(`[data-row="${id}"]`) ?? page?.querySelector(`[data-group="${group}"]`);
    focusControl(element, 'center');
  }

  async function goToSection(section: Section): Promise<void> {
    await clearSearch();
    page.querySelector(`[data-section="${section}"]`)?.scrollIntoView();
    page.focus({ preventScroll: true });
  }

  /** The event can come after the screen has gone, when `page` is unset. */
  function followScroll({ currentTarget: scroller }: { currentTarget: HTMLElement }): void {
    const linePx = scroller.getBoundingClientRect().top + READING_LINE_PX;
    const passed = [...scroller.querySelectorAll('section')].filter(
      (one) => one.getBoundingClientRect().top < linePx,
    );
    current = (passed.at(-1)?.dataset.section as Section | undefined) ?? SECTIONS[0];
  }

  function handlePageKey(event: KeyboardEvent): void {
    const chord = chordOf(event);
    if (chord === 'Escape' && isSearching) void clearSearch();
    if (chord !== 'Mod+F' && !typedLetter(event)) return;
    // The letter lands in the field.
    event.stopPropagation();
    field.select();
    field.focus();
  }

  function handleFieldKey(event: KeyboardEvent): void {
    keepTypingKeys(event);
    if (event.isComposing || !['Escape', 'Enter', 'ArrowDown'].includes(chordOf(event))) return;
    event.preventDefault();
    if (event.key !== 'Escape') return focusControl(page, 'end');
    search = '';
    page.focus();
  }
</script>

<TopBar crumbs={[t('screen.settings')]} {navigation}>
  <label class="text-field">
    <Search size={15} />
    <input
      type="search"
      aria-label={t('settings.search')}
      placeholder={t('settings.search')}
      spellcheck="false"
      maxlength="100"
      bind:value={search}
      bind:this={field}
      oninput={() => page.scrollTo(0, 0)}
      onkeydown={handleFieldKey}
    />
  </label>
</TopBar>
<h1 class="spoken-only">{t('screen.settings')}</h1>
<p class="spoken-only" role="status">{isSearching ? t('settings.found', { count: rows.length }) : ''}</p>
<SectionTabs current={isSearching ? undefined : current} onchoose={goToSection} />
<!-- svelte-ignore a11y_no_static_element_interactions -->
<div
  class="page"
  class:searching={isSearching}
  tabindex="-1"
  data-focus
  bind:this={page}
  onkeydowncapture={walkRows}
  onkeydown={handlePageKey}
  onscroll={followScroll}
>
  {#each sections as [section, sectionRows] (section)}
    <section data-section={section}>
      <h2>{t(`settings.section.${section}`)}</h2>
      {#each Map.groupBy(sectionRows, (row) => row.group) as [group, groupRows] (group)}
        <GroupCard {app} {group} rows={groupRows} />
      {/each}
    </section>
  {:else}
    <EmptyState icon={SearchX} title={t('search.none.title')} text={t('settings.none.text')} />
  {/each}
</div>

<style>
  label {
    display: flex;
    flex: 0 1 240px;
    align-items: center;
    gap: var(--space-2);
    height: 32px;
    margin-inline-end: var(--space-2);
    color: var(--text-soft);
  }

  label:focus-within {
    outline: var(--focus-ring);
  }

  input {
    flex: 1;
    outline: none;
    color: var(--text);
  }

  input::-webkit-search-cancel-button {
    filter: grayscale(1);
  }

  .page {
    display: flex;
    flex: 1;
    flex-direction: column;
    padding: 0 var(--gutter);
    overflow: auto;
    scrollbar-gutter: stable;
  }

  section {
    flex: none;
    max-width: var(--page-width);
    padding: var(--space-5) 0 var(--space-4);
  }

  /* So that its tab can bring the last section to the top. */
  .page:not(.searching) section:last-child {
    min-height: 100%;
  }

  h2 {
    font-size: var(--font-title);
    letter-spacing: -0.015em;
  }
</style>
