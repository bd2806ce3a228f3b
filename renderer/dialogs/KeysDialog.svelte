<script lang="ts">
  import { t } from '../../shared/messages/catalogue.ts';
  import Dialog from '../components/Dialog.svelte';
  import KeyCaps from '../components/KeyCaps.svelte';
  import { SHORTCUT_GROUPS } from '../input/shortcuts.ts';
  import type { App } from '../state/app.ts';
  import type { KeyGroup } from '../state/overlays.svelte.ts';

  const { app }: { app: App } = $props();

  const { pluginKeys } = $derived(app.overlays);
  const groups: readonly KeyGroup[] = $derived(
    pluginKeys ? [pluginKeys, ...SHORTCUT_GROUPS] : SHORTCUT_GROUPS,
  );
</script>

<Dialog label={t('keys.title')} widthPx={1080} onclose={() => app.overlays.close()}>
  <!-- It scrolls, so the keyboard starts here. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_autofocus -->
  <div class="groups" role="group" aria-label={t('keys.title')} tabindex="0" autofocus>
    <div class="columns">
      {#each groups as { title, shortcuts } (title)}
        <div>
          <h3 class="eyebrow">{t(title)}</h3>
          <dl>
            {#each shortcuts as { label, chords, shownChords } (label)}
              <div>
                <dt>{t(label)}</dt>
                <dd dir="ltr">
                  {#each shownChords ?? chords as chord (chord)}<KeyCaps
                      {chord}
                      isMac={app.main.isMac}
                    />{/each}
                </dd>
              </div>
            {/each}
          </dl>
        </div>{/each}
    </div>
  </div>
</Dialog>

<style>
  .groups {
    padding: var(--space-2) var(--space-5) 0;
    overflow: auto;
    outline: none;
  }

  .columns {
    columns: 280px;
    column-gap: var(--space-6);
  }

  .columns > div {
    padding-bottom: var(--space-5);
    break-inside: avoid;
  }

  h3 {
    margin-bottom: var(--space-1);
  }

  dl div {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-3);
    min-height: 28px;
  }

  dd {
    display: flex;
    flex: none;
    gap: var(--space-1);
  }
</style>
