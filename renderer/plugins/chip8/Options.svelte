<!-- @component The choices that are kept for each game. -->
<script lang="ts">
  import { ARROW_LAYOUTS } from '../../../shared/chip8/keys.ts';
  import { PLATFORMS, SPEEDS, type Platform } from '../../../shared/chip8/platforms.ts';
  import { t } from '../../../shared/messages/catalogue.ts';
  import MenuButton from '../../components/MenuButton.svelte';
  import Switch from '../../components/Switch.svelte';
  import type { MenuItem, Overlays } from '../../state/overlays.svelte.ts';
  import type { Session } from './session.svelte.ts';

  const { session, overlays }: { session: Session; overlays: Overlays } = $props();

  function itemsOf<Value>(
    values: readonly Value[],
    current: Value,
    word: (value: Value) => string,
    choose: (value: Value) => void,
  ): MenuItem[] {
    return values.map((value) => ({
      label: word(value),
      isChecked: value === current,
      run: () => choose(value),
    }));
  }

  function wordPlatform(platform: Platform): string {
    const name = t(`chip8.platform.${platform}`);
    return platform === session.survey.platform ? t('chip8.guessed', { name }) : name;
  }

  const wordSpeed = (count: number): string => t('chip8.speed.value', { count });

  const menus = $derived([
    {
      name: t('chip8.quirks'),
      value: t(`chip8.platform.${session.platform}`),
      items: itemsOf(PLATFORMS, session.platform, wordPlatform, (chosen) => session.choosePlatform(chosen)),
    },
    {
      name: t('chip8.speed'),
      value: wordSpeed(session.speed),
      items: itemsOf(
        SPEEDS.includes(session.speed) ? SPEEDS : [session.speed, ...SPEEDS],
        session.speed,
        wordSpeed,
        (speed) => session.remember({ speed }),
      ),
    },
    {
      name: t('chip8.arrows'),
      value: t(`chip8.arrows.${session.arrows}`),
      items: itemsOf(
        ARROW_LAYOUTS.filter((layout) => layout !== 'file' || session.game.keyMap),
        session.arrows,
        (layout) => t(`chip8.arrows.${layout}`),
        (arrows) => session.remember({ arrows }),
      ),
    },
  ]);
</script>

<div class="options">
  {#each menus as { name, value, items }, at (at)}
    <div>
      <span class="soft one-line">{name}</span>
      <MenuButton {overlays} {name} {items} {value} />
    </div>
  {/each}
  <div>
    <span class="soft one-line">{t('chip8.reducesFlicker')}</span>
    <Switch
      label={t('chip8.reducesFlicker')}
      isOn={session.reducesFlicker}
      onchange={(reducesFlicker) => session.remember({ reducesFlicker })}
    />
  </div>
  <div>
    <span class="soft one-line">{t('chip8.beep')}</span>
    <Switch
      label={t('chip8.beep')}
      isOn={!session.memory.isMuted}
      onchange={(isOn) => session.setMuted(!isOn)}
    />
  </div>
</div>

<style>
  .options {
    display: grid;
    flex: 0 1 300px;
    grid-template: repeat(5, minmax(0, 1fr)) / minmax(0, 1fr);
    min-width: 0;
  }

  .options > div {
    display: flex;
    gap: var(--space-2);
    align-items: center;
    justify-content: space-between;
  }

  .options :global(button) {
    max-height: 100%;
  }

  /* The rows are then hardly higher than a switch. */
  @media (height < 660px) {
    .options :global([role='switch']) {
      scale: 0.8;
    }
  }
</style>
