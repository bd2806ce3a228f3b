<script lang="ts">
  import { t } from '../../../shared/messages/catalogue.ts';
  import { extensionsOfPlugin, PLUGIN_IDS, PLUGINS, type PluginId } from '../../../shared/plugins.ts';
  import Card from '../../components/Card.svelte';
  import Heading from '../../components/Heading.svelte';
  import TopBar from '../../components/TopBar.svelte';
  import { walkButtons } from '../../input/focus.ts';
  import { PLUGIN_ICONS } from '../../plugins/plugins.ts';
  import type { App } from '../../state/app.ts';

  const { app }: { app: App } = $props();

  const GROUPS = ['viewers', 'games'] as const;
  const SHOWN_EXTENSIONS = 5;
  const HUES: Record<PluginId, number> = {
    text: 255,
    images: 155,
    video: 20,
    shortcuts: 210,
    firmware: 65,
    life: 130,
    chip8: 310,
  };

  const { navigation } = $derived(app);
  const focused = $derived(navigation.lastPlugin ?? PLUGIN_IDS[0]);

  function extensionsOf(id: PluginId): string {
    const all = extensionsOfPlugin(id).map((extension) => `.${extension}`);
    return all.slice(0, SHOWN_EXTENSIONS).join(' ') + (all.length > SHOWN_EXTENSIONS ? ' …' : '');
  }
</script>

<TopBar crumbs={[t('screen.plugins')]} {navigation} />
<!-- svelte-ignore a11y_no_static_element_interactions -->
<div class="plugins" onkeydown={walkButtons}>
  <Heading title={t('screen.plugins')} facts={t('plugins.facts')} />
  <div class="cards">
    {#each GROUPS as group (group)}
      <Card title={t(`plugins.group.${group}`)}>
        {#each PLUGIN_IDS.filter((id) => PLUGINS[id].group === group) as id (id)}
          {@const Icon = PLUGIN_ICONS[id]}
          <li class="plugin">
            <button
              type="button"
              style:--hue={HUES[id]}
              data-focus={id === focused ? '' : undefined}
              onclick={() => navigation.startPlugin(id)}
            >
              <span class="badge"><Icon size={22} strokeWidth={1.8} /></span><span class="words">
                <span class="name one-line">{t(`plugin.${id}`)}</span>
                <span class="soft one-line">{t(`plugin.${id}.text`)}</span>
              </span>
              <span class="extensions soft" dir="ltr">{extensionsOf(id)}</span>
            </button>
          </li>
        {/each}
      </Card>
    {/each}
  </div>
</div>

<style>
  .plugins {
    flex: 1;
    min-height: 0;
    overflow-y: auto;
  }

  .cards {
    max-width: var(--page-width);
    margin: 0 var(--gutter) var(--gutter);
  }

  .cards .plugin {
    padding: 0;
  }

  button {
    display: flex;
    align-items: center;
    gap: var(--space-4);
    width: 100%;
    padding: 10px var(--space-4);
    border-radius: calc(var(--radius-large) - 1px);
    outline-offset: -2px;
    text-align: var(--align-start);
    scroll-margin-block: 120px var(--space-5);
  }

  .cards .plugin:hover {
    background: var(--fill-faint);
  }

  .cards .plugin:focus-within {
    background: var(--accent-fill);
  }

  .badge {
    display: grid;
    flex: none;
    place-items: center;
    width: 42px;
    height: 42px;
    border-radius: 11px;
    background: linear-gradient(160deg, oklch(0.7 0.14 var(--hue)), oklch(0.54 0.15 calc(var(--hue) + 14)));
    color: var(--knob);
  }

  .words {
    display: grid;
    flex: 1;
    gap: 1px;
  }

  .name {
    font-weight: var(--weight-medium);
  }

  .extensions {
    flex: none;
    font-size: var(--font-small);
    word-spacing: var(--space-1);
  }

  @container (width < 600px) {
    .extensions {
      display: none;
    }
  }
</style>
