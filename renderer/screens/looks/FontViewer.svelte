<!-- @component A font's specimen, what it covers, and the way back to Spindle's. Showing it applies nothing. -->
<script lang="ts">
  import Type from '@lucide/svelte/icons/type';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import { onMount } from 'svelte';
  import type { WebFont } from '../../../shared/looks/calls.ts';
  import { t } from '../../../shared/messages/catalogue.ts';
  import { problemFrom, type Problem } from '../../../shared/problem.ts';
  import Button from '../../components/Button.svelte';
  import Card from '../../components/Card.svelte';
  import Heading from '../../components/Heading.svelte';
  import Notes from '../../components/Notes.svelte';
  import Page from '../../components/Page.svelte';
  import { loadWebFont } from '../../looks/web-font.ts';
  import PluginFrame from '../../plugins/PluginFrame.svelte';
  import type { App } from '../../state/app.ts';
  import { joinFacts } from '../../text/format.ts';
  import { nameOf } from '../../text/names.ts';

  const { app, path }: { app: App; path: string } = $props();

  const MAX_SAMPLE_PX = 34;
  const SPECIMEN = ['ABCDEFGHIJKLMNOPQRSTUVWXYZ', 'abcdefghijklmnopqrstuvwxyz', '0123456789 .,:;!?&()'];

  let loaded: (WebFont & { family: string }) | undefined = $state.raw();
  let problem: Problem | undefined = $state.raw();

  const title = $derived(nameOf(path).replace(/\.fnt$/i, ''));
  const { fontFile, openedFontFile, themeInWindow } = $derived(app.main.settings);
  const isInUse = $derived(fontFile === path && (themeInWindow || openedFontFile === path));

  async function load(): Promise<void> {
    const outcome = await app.bridge.call('fonts.convert', { path });
    if ('problem' in outcome) problem = outcome.problem;
    else loaded = { ...outcome.value, family: await loadWebFont(outcome.value) };
  }

  const factsOf = ({ heightPx, bitsPerPixel, characterCount }: WebFont): string =>
    joinFacts(
      t('font.height', { count: heightPx }),
      t(`font.depth.${bitsPerPixel}`),
      t('font.characters', { count: characterCount }),
    );

  function toggleUse(): void {
    const file = isInUse ? '' : path;
    app.main.updateSettings({ fontFile: file, openedFontFile: file });
  }

  onMount(() => void load().catch((error: unknown) => (problem = problemFrom(path, error))));
</script>

<PluginFrame {app} {path} {problem}>
  {#if loaded}
    {@const font = loaded}
    {@const sizePx = Math.min(font.emPx, MAX_SAMPLE_PX)}
    <Page label={t('font.view')}>
      {#snippet header()}
        <Heading {title} facts={factsOf(font)}>
          {#if !font.unfitness}
            <span class="way-back">
              <Button
                label={t(isInUse ? 'font.restore' : 'font.use')}
                icon={isInUse ? Undo2 : Type}
                onclick={toggleUse}
              />
            </span>
          {/if}
        </Heading>
        {#if font.unfitness}<Notes><p>{t(`font.unfit.${font.unfitness}`)}</p></Notes>{/if}
      {/snippet}
      <div style:--sample-font={font.family} style:--sample-size="{sizePx}px">
        {#if !font.unfitness}
          <p class="soft" role="status">{t(isInUse ? 'font.inUse' : 'font.notInUse')}</p>
          <Card title={t('font.specimen')}>
            <li class="sample" style:font-size="{sizePx * Math.floor(MAX_SAMPLE_PX / sizePx)}px">
              {t('font.pangram')}
            </li>
            <li class="sample lines">
              {#each SPECIMEN as line (line)}<span>{line}</span>{/each}
            </li>
          </Card>
        {/if}
        {#if font.coverage.length > 0}
          <Card title={t('font.coverage')}>
            {#each font.coverage as { script, count, sample } (script)}
              <li>
                <span class="script">{t(`font.script.${script}`)}</span>
                <span class="sample letters soft one-line">{sample}</span>
                <span class="figure">{count.toLocaleString('en')}</span>
              </li>
            {/each}
          </Card>
        {/if}
      </div>
    </Page>
  {:else}
    <Heading {title} facts={t('font.converting')} />
  {/if}
</PluginFrame>

<style>
  /* Legible whatever the font turns out to be. */
  .way-back {
    font: 13.5px var(--own-font);
  }

  .sample {
    font-family: var(--sample-font);
    font-size: var(--sample-size);
    overflow-wrap: anywhere;
  }

  .lines {
    flex-wrap: wrap;
  }

  .script {
    flex: 0 0 min(40%, 200px);
  }

  .letters {
    flex: 1;
  }
</style>
