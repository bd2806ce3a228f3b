<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { onMount, tick } from 'svelte';
  import { FOLDERS, typeFrom, UNKNOWN_TYPES } from '../../../shared/formats/colours.ts';
  import { wordBadLines } from '../../../shared/looks/bad-lines.ts';
  import { t } from '../../../shared/messages/catalogue.ts';
  import Button from '../../components/Button.svelte';
  import Card from '../../components/Card.svelte';
  import Heading from '../../components/Heading.svelte';
  import Notes from '../../components/Notes.svelte';
  import Page from '../../components/Page.svelte';
  import Switch from '../../components/Switch.svelte';
  import { chordOf } from '../../input/chords.ts';
  import { keepTypingKeys } from '../../input/focus.ts';
  import type { App } from '../../state/app.ts';
  import { joinFacts } from '../../text/format.ts';
  import { nameOf } from '../../text/names.ts';
  import ColourRow, { labelOfType } from './ColourRow.svelte';
  import type { ColoursDraft } from './colours-draft.svelte.ts';
  import ColoursPreview from './ColoursPreview.svelte';

  const { app, path, draft }: { app: App; path: string; draft: ColoursDraft } = $props();

  /** New types take these in turn. Each reads on black and on white. */
  const FIRST_COLOURS = [0x2f7fd0, 0x2c9150, 0xd0552c, 0x9a62d0, 0xa07c10, 0xd04a88];

  let list: HTMLElement;
  let addField: HTMLInputElement;
  let typed = $state('');

  const name = $derived(nameOf(path));
  const warning = $derived(wordBadLines(draft.saved.badLines));
  const isRefused = $derived(!/^\s*\*?\.?\?{0,2}$/.test(typed) && !typeFrom(typed));

  function focusRow(at: number): void {
    const field = list.querySelectorAll<HTMLInputElement>('input[type="text"]')[at];
    field?.focus();
    field?.select();
  }

  async function add(type: string | undefined): Promise<void> {
    if (!type) return addField.focus();
    if (!draft.has(type)) draft.set(type, FIRST_COLOURS[draft.entries.length % FIRST_COLOURS.length]!);
    typed = '';
    await tick();
    focusRow(draft.entries.findIndex((entry) => entry.type === type));
  }

  function remove(type: string, at: number): void {
    focusRow(at + 1);
    draft.remove(type);
  }

  function onAddKey(event: KeyboardEvent): void {
    if (event.key === 'Enter') void add(typeFrom(typed));
    if (event.key === 'ArrowUp') focusRow(draft.entries.length - 1);
    keepTypingKeys(event);
  }

  async function save(): Promise<void> {
    const outcome = await app.bridge.call('colours.save', { path, entries: draft.entries });
    if ('problem' in outcome) return app.toasts.showProblem(outcome.problem);
    draft.reset(outcome.value);
    app.toasts.showNotice(t('colours.saved', { name }));
  }

  async function saveAs(): Promise<void> {
    const savedPath = await app.bridge.call('colours.saveAs', { entries: draft.entries });
    if (!savedPath) return;
    if (savedPath === path) return save();
    draft.reset();
    app.navigation.viewFile(savedPath, 'colours');
  }

  /** Here the key saves the colours, and not the queue. */
  function saveByKey(event: KeyboardEvent): void {
    if (chordOf(event) !== 'Mod+S' || app.overlays.isOpen) return;
    event.preventDefault();
    void save();
  }

  onMount(() => {
    const { navigation, toasts } = app;
    const [leftPath, leftDraft] = [path, draft];
    return () => {
      if (!leftDraft.isChanged) return;
      const action = { label: t('colours.return'), run: () => navigation.viewFile(leftPath, 'colours') };
      toasts.showNotice(t('colours.draftKept', { name: nameOf(leftPath) }), action);
    };
  });
</script>

<svelte:document onkeydown={saveByKey} />

<Page label={t('colours.title')}>
  {#snippet header()}
    <Heading
      title={name.replace(/\.colours$/i, '')}
      facts={joinFacts(
        t('colours.count', { count: draft.entries.length }),
        draft.isChanged && t('colours.unsaved'),
      )}
    >
      {#if draft.isChanged}<Button label={t('colours.revert')} onclick={() => draft.reset()} />{/if}
      <Button label={t('colours.saveAs')} onclick={saveAs} />
      <Button label={t('colours.save')} isPrimary={draft.isChanged} onclick={save} />
    </Heading>
    {#if warning}<Notes><p>{warning}</p></Notes>{/if}
  {/snippet}
  <div class="columns">
    <section aria-label={t('colours.types')} bind:this={list}>
      <Card title={t('colours.types')}>
        {#each draft.entries as entry, at (entry.type)}
          <ColourRow
            {entry}
            palette={app.rowLooks.palette}
            onchange={(colour) => draft.set(entry.type, colour)}
            onremove={() => remove(entry.type, at)}
            onstep={(step) => focusRow(at + step)}
          />
        {/each}
        <li class="adding">
          <input
            type="text"
            class="text-field"
            aria-label={t('colours.add.field')}
            aria-invalid={isRefused}
            placeholder={t('colours.add.hint')}
            spellcheck="false"
            bind:this={addField}
            bind:value={typed}
            onkeydown={onAddKey}
          />
          <Button label={t('colours.add')} onclick={() => add(typeFrom(typed))} />
          {#if isRefused}<p class="refusal small" role="alert">{t('colours.add.invalid')}</p>{/if}
        </li>
      </Card>
      <div class="offers">
        {#each [FOLDERS, UNKNOWN_TYPES].filter((type) => !draft.has(type)) as type (type)}
          <Button label={labelOfType(type)} icon={Plus} onclick={() => add(type)} />
        {/each}
      </div>
    </section>
    <section class="preview" aria-label={t('colours.preview')}>
      <h2 class="eyebrow">{t('colours.preview')}</h2>
      <div class="use">
        <span>{t('colours.use')}</span>
        <Switch
          label={t('colours.use')}
          isOn={app.main.settings.coloursFile === path}
          onchange={(isOn) => app.main.updateSettings({ coloursFile: isOn ? path : '' })}
        />
      </div>
      <ColoursPreview entries={draft.entries} looks={app.rowLooks} />
    </section>
  </div>
</Page>

<style>
  .columns {
    display: grid;
    grid-template-columns: 3fr 2fr;
    align-items: start;
    gap: var(--space-4);
  }

  h2 {
    margin: var(--space-1) var(--space-4) var(--space-2);
  }

  .adding {
    flex-wrap: wrap;
  }

  input {
    flex: 1;
    width: 0;
    height: 34px;
  }

  .refusal {
    flex-basis: 100%;
    color: var(--warning);
  }

  .offers {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2);
    margin-top: var(--space-3);
  }

  .preview {
    position: sticky;
    top: 0;
  }

  .use {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2);
    margin-bottom: var(--space-2);
    padding-block: var(--space-3);
    padding-inline: var(--space-4) var(--space-3);
    border-radius: var(--radius-large);
    background: var(--fill-faint);
  }

  @container (width < 520px) {
    .columns {
      grid-template-columns: 1fr;
    }
  }
</style>
