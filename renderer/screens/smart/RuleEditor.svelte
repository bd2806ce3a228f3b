<!-- @component Makes or changes a smart playlist, and counts its tracks meanwhile. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { tick, untrack } from 'svelte';
  import { t } from '../../../shared/messages/catalogue.ts';
  import type { SmartPlaylist } from '../../../shared/smart/playlists.ts';
  import { MAX_RULES, type RuleSet } from '../../../shared/smart/rules.ts';
  import Button from '../../components/Button.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import { chordOf } from '../../input/chords.ts';
  import type { App } from '../../state/app.ts';
  import NameField from '../playlists/NameField.svelte';
  import { blankPlaylist, faultOfSmartName, saveSmart, showSmart } from './actions.ts';
  import { draftOf, faultOf, newRule, ruleOf, wholeNumberOf, type DraftRule } from './draft.ts';
  import { LiveSummary } from './live.svelte.ts';
  import OrderFields from './OrderFields.svelte';
  import RuleRow from './RuleRow.svelte';
  import Select from './Select.svelte';

  const { app, playlist }: { app: App; playlist?: SmartPlaylist } = $props();

  const isNew = untrack(() => playlist === undefined);
  const start = untrack(() => playlist) ?? blankPlaylist();

  let name = $state(start.name);
  let match = $state(start.match);
  let rules: DraftRule[] = $state.raw(isNew ? [newRule()] : start.rules.map(draftOf));
  let sort = $state.raw(start.sort);
  let limitText = $state(String(start.limit?.count ?? ''));
  let limitUnit = $state(start.limit?.unit ?? 'tracks');
  /** Nothing is marked as wrong before the first try to save. */
  let showsFaults = $state(false);
  let dialog: Dialog | undefined = $state();
  let form: HTMLFormElement;

  const limitCount = $derived(wholeNumberOf(limitText));
  const hasLimit = $derived(Number.isSafeInteger(limitCount) && limitCount > 0);
  const nameFault = $derived(faultOfSmartName(app, name.trim(), start.id));
  const ruleFaults = $derived(rules.map((rule, at) => faultOf(rule, at + 1)?.text));
  const limitFault = $derived(hasLimit || limitText.trim() === '' ? undefined : t('smart.fault.limit'));
  const fault = $derived(nameFault ?? ruleFaults.find(Boolean) ?? limitFault);
  /** Without what is not finished yet. */
  const ruleSet: RuleSet = $derived({
    match,
    rules: rules.filter((_, at) => !ruleFaults[at]).map(ruleOf),
    sort,
    limit: hasLimit ? { ...start.limit, count: limitCount, unit: limitUnit } : undefined,
  });
  const summary = untrack(() => new LiveSummary(app, () => ruleSet));

  /** On the rule at that place or, where there is none, on the button that adds one. */
  async function focusRule(at: number): Promise<void> {
    await tick();
    const holder = form.querySelectorAll('[role="group"]')[at] ?? form.querySelector('.add');
    holder?.querySelector<HTMLElement>('select, button')?.focus();
  }

  function addRule(): void {
    rules = [...rules, newRule()];
    void focusRule(rules.length - 1);
  }

  function removeRule(at: number): void {
    rules = rules.toSpliced(at, 1);
    void focusRule(at);
  }

  async function submit(event: Event): Promise<void> {
    event.preventDefault();
    if (fault) {
      showsFaults = true;
      await tick();
      return form.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
    }
    const saved = { ...start, ...ruleSet, name: name.trim() };
    await saveSmart(app, [saved]);
    dialog?.close();
    if (isNew) showSmart(app, saved);
  }
</script>

<svelte:window onkeydown={(event) => chordOf(event) === 'Mod+Enter' && submit(event)} />

<Dialog
  label={t(isNew ? 'smart.new' : 'smart.edit.title')}
  widthPx={680}
  onclose={() => app.overlays.close()}
  bind:this={dialog}
>
  <form novalidate onsubmit={submit} bind:this={form}>
    <NameField
      label={t('playlists.name')}
      aria-invalid={showsFaults && nameFault !== undefined}
      bind:value={name}
    />
    <div class="fields">
      <div class="match">
        <span class="soft" aria-hidden="true">{t('smart.match')}</span>
        <Select
          label={t('smart.match')}
          value={match}
          options={['all', 'any'] as const}
          nameOf={(option) => t(`smart.match.${option}`)}
          onchoose={(option) => (match = option)}
        />
      </div>
      {#each rules as rule, at (at)}
        <RuleRow
          {rule}
          number={at + 1}
          showsFault={showsFaults}
          onchange={(changed) => (rules = rules.with(at, changed))}
          onremove={() => removeRule(at)}
        />
      {:else}
        <p class="soft">{t('smart.noRules')}</p>
      {/each}
      <div class="add">
        <Button
          label={t('smart.rule.add')}
          icon={Plus}
          disabled={rules.length >= MAX_RULES}
          onclick={addRule}
        />
      </div>
      <OrderFields bind:sort bind:limitText bind:limitUnit isLimitInvalid={showsFaults && !!limitFault} />
    </div>
    <div class="end">
      <p role="status" class:fault={showsFaults && fault}>{(showsFaults && fault) || summary.text}</p>
      <Button label={t('action.cancel')} onclick={() => dialog?.close()} />
      <Button type="submit" label={t(isNew ? 'playlists.create' : 'playlists.save')} isPrimary />
    </div>
  </form>
</Dialog>

<style>
  form,
  .fields {
    display: flex;
    flex-direction: column;
    min-height: 0;
  }

  .fields {
    padding: var(--space-2) var(--space-5) var(--space-4);
    overflow-y: auto;
    gap: var(--space-2);
  }

  .match,
  .end {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }

  .add {
    margin-bottom: var(--space-2);
  }

  .end {
    padding: var(--space-3) var(--space-5);
    border-top: 1px solid var(--line);
    background: var(--fill-faint);
  }

  .end p {
    flex: 1;
    font-variant-numeric: tabular-nums;
    font-weight: var(--weight-medium);
  }

  .fault {
    color: var(--warning);
  }
</style>
