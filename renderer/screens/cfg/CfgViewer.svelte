<!-- @component What loading a .cfg file or an AutoEq preset did. Showing it applies nothing. -->
<script lang="ts">
  import LayoutTemplate from '@lucide/svelte/icons/layout-template';
  import Radio from '@lucide/svelte/icons/radio';
  import Redo2 from '@lucide/svelte/icons/redo-2';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import type { CfgReport } from '../../../shared/cfg.ts';
  import { t } from '../../../shared/messages/catalogue.ts';
  import { wordSetting } from '../../../shared/settings/wording.ts';
  import Button from '../../components/Button.svelte';
  import Heading from '../../components/Heading.svelte';
  import Notes from '../../components/Notes.svelte';
  import Page from '../../components/Page.svelte';
  import { chordOf } from '../../input/chords.ts';
  import PluginFrame from '../../plugins/PluginFrame.svelte';
  import type { App } from '../../state/app.ts';
  import { nameOf } from '../../text/names.ts';
  import MiniCurve from '../equaliser/MiniCurve.svelte';
  import { entryRows, settingRows } from './report-rows.ts';
  import ReportSection from './ReportSection.svelte';

  const { app, path }: { app: App; path: string } = $props();

  const MAX_WARNINGS = 30;

  let report: CfgReport | undefined = $state.raw();

  const title = $derived(nameOf(path).replace(/( ParametricEQ)?\.(cfg|cfg\.new|txt)$/i, '') || nameOf(path));
  const changes = $derived(report ? settingRows(report.after, report.before) : []);
  const hasEffect = $derived(changes.length > 0 || report?.presetsPath !== undefined);
  const canUndo = $derived(hasEffect && !report?.isUndone);

  function factsOf({ format, source, isUndone, presetsPath }: CfgReport): string {
    const outcome =
      changes.length === 0 ? (presetsPath ? 'onlyPresets' : 'none') : isUndone ? 'undone' : 'changed';
    const origin =
      source === path ? t(`cfg.format.${format}`) : t('cfg.report.source', { name: nameOf(source) });
    return `${t(`cfg.report.facts.${outcome}`, { count: changes.length })} · ${origin}`;
  }

  const isEmpty = ({ after, unchanged, warnings, theme, unknown, refusedVolumeDb }: CfgReport): boolean =>
    refusedVolumeDb === undefined &&
    [after, unchanged, warnings, theme, unknown].every((part) => Object.keys(part).length === 0);

  async function refresh(): Promise<void> {
    report = await app.bridge.call('cfg.report', { path });
  }

  function onkeydown(event: KeyboardEvent): void {
    if (chordOf(event) !== 'Mod+Z' || !hasEffect) return;
    event.preventDefault();
    void app.bridge.call('cfg.undo', { path });
  }

  $effect(() => {
    void refresh();
    return app.bridge.listen('cfgReport', (changed) => changed.path === path && refresh());
  });
</script>

<PluginFrame {app} {path} {onkeydown}>
  {#if report}
    {@const { after, isUndone, presetsPath, refusedVolumeDb, warnings } = report}
    {@const bands = after.eqBands ?? report.unchanged.eqBands}
    {@const facts = factsOf(report)}
    <Page label={t('cfg.report')}>
      {#snippet header()}
        <Heading {title} {facts}>
          <div class="actions">
            {#if bands}
              <button
                type="button"
                class="curve"
                title={t('eq.title')}
                aria-label={t('eq.title')}
                onclick={() => app.navigation.visitEqualiser()}
              >
                <MiniCurve {bands} />
              </button>
            {/if}
            {#if presetsPath && !isUndone}
              <Button
                label={t('fmPresets.report.show')}
                icon={Radio}
                onclick={() => app.navigation.viewFile(presetsPath, 'fm-presets')}
              />
            {/if}
            {#if after.wpsFile && !isUndone}
              <Button
                label={t('themes.show')}
                icon={LayoutTemplate}
                onclick={() => app.navigation.visit('nowPlaying')}
              />
            {/if}
            {#if hasEffect}
              <Button
                label={t(canUndo ? 'action.undo' : 'cfg.applyAgain')}
                icon={canUndo ? Undo2 : Redo2}
                onclick={() => app.bridge.call(canUndo ? 'cfg.undo' : 'cfg.applyAgain', { path })}
              />
            {/if}
          </div>
        </Heading>
        {#if warnings.length > 0 || refusedVolumeDb !== undefined}
          <Notes>
            {#if refusedVolumeDb !== undefined}
              <p>{t('cfg.report.volume', { volume: wordSetting('volumeDb', refusedVolumeDb) })}</p>
            {/if}
            {#each warnings.slice(0, MAX_WARNINGS) as { line, text }, index (index)}
              <p>{t('cfg.report.warning', { line, text })}</p>
            {/each}
            {#if warnings.length > MAX_WARNINGS}
              <p class="soft">{t('cfg.report.more', { count: warnings.length - MAX_WARNINGS })}</p>
            {/if}
          </Notes>
        {/if}
      {/snippet}
      {#if !hasEffect && isEmpty(report)}<p class="soft">{t('cfg.report.empty')}</p>{/if}
      <ReportSection title={t(isUndone ? 'cfg.report.undone' : 'cfg.report.changed')} rows={changes} />
      <ReportSection title={t('cfg.report.unchanged')} rows={settingRows(report.unchanged)} />
      <ReportSection
        title={t('cfg.report.theme')}
        text={t('cfg.report.theme.text')}
        rows={entryRows(report.theme)}
      />
      <ReportSection
        title={t('cfg.report.unknown')}
        text={t('cfg.report.unknown.text')}
        rows={entryRows(report.unknown)}
      />
    </Page>
  {/if}
</PluginFrame>

<style>
  /* They go to a line of their own together, before the title is squeezed. */
  .actions {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-2);
  }

  .curve {
    width: 120px;
    height: 44px;
    padding: var(--space-1) var(--space-2);
    border-radius: var(--radius);
    color: var(--accent);
  }

  .curve:hover {
    background: var(--fill);
  }

  @container (width < 480px) {
    .curve {
      width: 56px;
    }
  }
</style>
