<!-- @component The lines of the Themes card in Settings. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import { t } from '../../../shared/messages/catalogue.ts';
  import type { ThemeEntry } from '../../../shared/themes.ts';
  import Button from '../../components/Button.svelte';
  import type { App } from '../../state/app.ts';
  import { folderOf, nameOf } from '../../text/names.ts';
  import { updateWithUndo } from '../settings/reset.ts';
  import { restoreOwnLook } from './actions.ts';
  import OwnPreview from './OwnPreview.svelte';
  import ThemePreview from './ThemePreview.svelte';
  import ThemeTile from './ThemeTile.svelte';

  const { app }: { app: App } = $props();

  let entries: ThemeEntry[] = $state.raw([]);

  const { bridge, main, theme } = $derived(app);

  function isActive({ look }: ThemeEntry): boolean {
    const names = look.themeFile ? (['themeFile'] as const) : (['wpsFile', 'sbsFile', 'fmsFile'] as const);
    return names.some((name) => look[name] && look[name] === main.settings[name]);
  }

  function originOf({ origin, path, place }: ThemeEntry): string {
    const folder = folderOf(path.replace(/(?<=[/\\]\.rockbox)[/\\].*/i, ''));
    return t(`themes.origin.${origin}`, { place: place ?? nameOf(folder) });
  }

  async function refresh(): Promise<void> {
    entries = await bridge.call('themes.list');
  }

  async function add(): Promise<void> {
    const path = await bridge.call('themes.pick');
    if (path) await app.files.open([path]);
  }

  function askToRemove({ name, path }: ThemeEntry): void {
    const remove = (): Promise<void> => bridge.call('themes.remove', { path }).then(refresh);
    app.overlays.showDialog({
      id: 'confirm',
      title: t('themes.remove.title', { name }),
      text: t('themes.remove.text'),
      verb: t('themes.remove.button'),
      run: remove,
    });
  }

  $effect(() => void refresh());
</script>

<svelte:window onfocus={refresh} />

<li data-row="settings.group.themes">
  <ul aria-label={t('settings.group.themes')}>
    <ThemeTile
      name={t('themes.own')}
      origin={t('themes.origin.own')}
      isActive={theme.isOwnLook}
      onapply={() => restoreOwnLook(app)}
    >
      <OwnPreview />
    </ThemeTile>
    {#each entries as entry (entry.path)}
      <ThemeTile
        name={entry.name}
        origin={originOf(entry)}
        isActive={isActive(entry)}
        onapply={() => updateWithUndo(app, entry.look, t('themes.applied', { name: entry.name }))}
        onremove={entry.origin === 'player' ? undefined : () => askToRemove(entry)}
      >
        <ThemePreview {bridge} path={entry.path} />
      </ThemeTile>
    {/each}
  </ul>
</li>
<li class="buttons">
  <span class="soft small">{t('themes.hint')}</span>
  {#if !theme.isOwnLook}
    <Button label={t('themes.restore')} icon={RotateCcw} onclick={() => restoreOwnLook(app)} />
  {/if}
  <Button label={t('themes.add')} icon={Plus} onclick={add} />
</li>

<style>
  ul {
    display: grid;
    flex: 1;
    grid-template-columns: repeat(auto-fill, minmax(150px, 1fr));
    gap: var(--space-1);
    margin-inline-start: calc(-1 * var(--space-2));
    margin-inline-end: calc(-1 * var(--space-1));
  }

  .buttons {
    flex-wrap: wrap;
    justify-content: end;
    gap: var(--space-2);
  }

  .buttons span {
    flex: 1 1 160px;
  }
</style>
