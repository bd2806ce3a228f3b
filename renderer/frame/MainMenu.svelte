<script lang="ts">
  import Languages from '@lucide/svelte/icons/languages';
  import Search from '@lucide/svelte/icons/search';
  import { t } from '../../shared/messages/catalogue.ts';
  import { SCREEN_IDS } from '../../shared/screens.ts';
  import KeyCaps from '../components/KeyCaps.svelte';
  import { chordOf } from '../input/chords.ts';
  import { keepFocus, walkButtons } from '../input/focus.ts';
  import { SCREENS } from '../screens/screens.ts';
  import type { App } from '../state/app.ts';
  import BrandButton from './BrandButton.svelte';
  import ScanStatus from './ScanStatus.svelte';

  const { app }: { app: App } = $props();

  /** The menu is a list like the others: Space pauses, and there is nothing further back. */
  function handleKey(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    const chord = chordOf(event);
    if (chord === 'Space') app.transport.toggle();
    if (['Space', 'ArrowLeft', 'Backspace'].includes(chord)) event.preventDefault();
    else walkButtons(event);
  }
</script>

<nav aria-label={t('frame.mainMenu')} data-region="menu">
  <div class="brand"><BrandButton {app} /></div>
  <button
    type="button"
    class="search"
    title={t('search.title')}
    onmousedown={keepFocus}
    onclick={() => app.overlays.showDialog({ id: 'search' })}
  >
    <Search size={17} />
    <span class="label one-line">{t('search.short')}</span>
    <span class="hint" aria-hidden="true"><KeyCaps chord="Mod+K" isMac={app.main.isMac} /></span>
  </button>
  <!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
  <ul onkeydown={handleKey}>
    {#each SCREEN_IDS as id (id)}
      {@const { icon: Icon, count } = SCREENS[id]}
      {@const isCurrent = id === app.navigation.screen}
      {@const badge = count?.(app) ?? 0}
      <li>
        <button
          type="button"
          title={t(`screen.${id}`)}
          tabindex={isCurrent ? 0 : -1}
          aria-current={isCurrent ? 'page' : undefined}
          data-focus={isCurrent ? '' : undefined}
          onclick={() => app.navigation.show(id)}
        >
          <Icon size={17} />
          <span class="label one-line">{t(`screen.${id}`)}</span>
          {#if badge > 0}<span class="badge">{t('count.plain', { count: badge })}</span>{/if}
        </button>
      </li>
    {/each}
  </ul>
  {#if app.language.translation}
    <button
      type="button"
      class="english"
      lang="en"
      title={t('language.backToEnglish')}
      onmousedown={keepFocus}
      onclick={() => app.language.choose('')}
    >
      <Languages size={17} />
      <span class="label one-line">{t('language.english')}</span>
    </button>
  {/if}
  {#if app.main.library.scan}
    <ScanStatus scan={app.main.library.scan} oncancel={() => app.bridge.call('library.cancelScan')} />
  {/if}
</nav>

<style>
  nav {
    display: flex;
    flex-direction: column;
    grid-area: menu;
    width: 212px;
    padding: 0 var(--space-3) var(--space-3);
    overflow: hidden auto;
    border-inline-end: 1px solid var(--line);
    background: var(--surface-side);
  }

  .brand {
    display: flex;
    flex: none;
    align-items: center;
    height: var(--top-height);
  }

  ul {
    display: grid;
    gap: 2px;
    margin-bottom: auto;
  }

  button {
    position: relative;
    display: flex;
    flex: none;
    align-items: center;
    gap: 10px;
    width: 100%;
    height: 36px;
    padding: 0 10px;
    border-radius: var(--radius);
    outline-offset: -2px;
    color: var(--text-soft);
    font-weight: var(--weight-medium);
    text-align: var(--align-start);
  }

  button:hover {
    background: var(--fill-faint);
    color: var(--text);
  }

  button[aria-current] {
    background: var(--fill);
    color: var(--text);

    :global(svg) {
      color: var(--accent-solid);
    }
  }

  .search {
    margin-bottom: var(--space-3);
    padding-inline-end: 7px;
    box-shadow: inset 0 0 0 1px var(--line);
    font-weight: normal;
  }

  /* The way back stays in sight, however far the menu scrolls. */
  .english {
    position: sticky;
    bottom: 0;
    background: var(--surface-side);
    box-shadow: 0 var(--space-3) var(--surface-side);
  }

  .label {
    flex: 1;
  }

  .hint {
    display: flex;
  }

  .badge {
    min-width: 18px;
    padding: 0 5px;
    border-radius: var(--radius-round);
    background: var(--accent-solid);
    color: var(--on-accent);
    font-size: var(--font-tiny);
    line-height: 18px;
    text-align: center;
  }

  @media (width < 980px) {
    nav {
      width: 54px;
      padding-inline: var(--space-2);
      scrollbar-width: none;
    }

    .label {
      position: absolute;
      width: 1px;
      clip-path: inset(50%);
    }

    .hint {
      display: none;
    }

    .badge {
      position: absolute;
      top: -2px;
      inset-inline-end: -4px;
    }
  }

  @media (height < 640px) {
    button {
      height: 32px;
    }
  }

  @media (height < 560px) {
    ul {
      gap: 0;
    }

    nav:has(.english) button {
      height: 28px;
    }
  }

  @media (height < 440px) {
    nav {
      padding-block: var(--space-2);
    }

    .brand {
      display: none;
    }

    button {
      height: 30px;
    }

    .search {
      margin-bottom: 2px;
    }
  }
</style>
