<!-- @component Spindle's mark, which opens the system's menu: on Windows and Linux its bar is hidden until Alt is pressed. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import logoUrl from '../../build/icons/icon.svg';
  import { t } from '../../shared/messages/catalogue.ts';
  import { keepFocus } from '../input/focus.ts';
  import type { App } from '../state/app.ts';

  const { app }: { app: App } = $props();

  function showMenu({ currentTarget }: { currentTarget: HTMLElement }): void {
    const { left, bottom } = currentTarget.getBoundingClientRect();
    void app.bridge.call('shell.showMenu', { x: Math.round(left), y: Math.round(bottom) });
  }
</script>

<button
  type="button"
  tabindex="-1"
  aria-haspopup="menu"
  aria-label={t('menu.title')}
  title={t('menu.title')}
  onmousedown={keepFocus}
  onclick={showMenu}
>
  <img src={logoUrl} alt="" width="28" height="28" draggable="false" />
  <span>{t('system.appName')}<ChevronDown size={15} color="var(--text-soft)" /></span>
</button>

<style>
  button,
  span {
    display: flex;
    align-items: center;
    gap: var(--space-1);
  }

  button {
    padding: var(--space-1);
    border-radius: var(--radius);
    font-size: var(--font-large);
    font-weight: var(--weight-bold);
    letter-spacing: -0.02em;
  }

  button:hover {
    background: var(--fill-faint);
  }

  span {
    padding-inline: var(--space-1);
  }

  @media (width < 980px) {
    span {
      display: none;
    }
  }
</style>
