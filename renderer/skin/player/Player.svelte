<!-- @component The whole page of the torn-off player. -->
<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import X from '@lucide/svelte/icons/x';
  import { untrack } from 'svelte';
  import { t } from '../../../shared/messages/catalogue.ts';
  import { contains } from '../../../shared/skin/evaluate/geometry.ts';
  import type { Frame } from '../../../shared/skin/frame.ts';
  import IconButton from '../../components/IconButton.svelte';
  import { chordOf, typedLetter } from '../../input/chords.ts';
  import { pressesButton } from '../../input/focus.ts';
  import { findByPrefix, TypeAhead } from '../../list/type-ahead.ts';
  import type { Point } from '../../state/overlays.svelte.ts';
  import { isRadioOn, runAction } from '../actions.ts';
  import { withBuiltInSkins } from '../built-in.ts';
  import { describeState } from '../describe.ts';
  import type { SkinHost } from '../host.ts';
  import { onScreenOf } from '../scale.ts';
  import SkinCanvas from '../SkinCanvas.svelte';
  import SkinFault from '../SkinFault.svelte';
  import { toggleTornOff } from '../switches.ts';
  import { actionOfChord } from './keys.ts';
  import type { PlayerMenu } from './menu.svelte.ts';

  const { host, menu }: { host: SkinHost; menu: PlayerMenu } = $props();

  /** A press that moves less than this is a click. */
  const DRAG_FROM_PX = 4;
  /** One notch of a mouse's wheel is at least this, and a touchpad adds up to it. */
  const WHEEL_STEP_PX = 40;
  const MOUSE_BACK_BUTTON = 3;

  const typeAhead = new TypeAhead();
  let grip: { pressed: Point; corner: Point; rowIndex?: number; hasMoved: boolean } | undefined;
  let wheeledPx = 0;

  const { bridge, main, theme } = $derived(host);
  const isReady = $derived(theme.isOwnLook || theme.bundle !== undefined);
  const completed = $derived(withBuiltInSkins(theme.bundle));
  const { list, screen } = $derived(menu);
  const isEmpty = $derived(!main.player.current);
  const kind = $derived(list ? 'sbs' : isRadioOn(host) ? 'fms' : 'wps');
  const bundle = $derived(onScreenOf(kind, completed));
  const { width, height } = $derived(bundle.size);
  const isSample = $derived(kind === 'wps' && isEmpty);
  const fault = $derived(bundle.faults[kind]);
  const { queueRevision } = $derived(main.player);

  $effect(() => {
    if (isReady) void bridge.call('playerWindow.fit', { width, height });
  });

  $effect(() => {
    void queueRevision;
    if (screen === 'playlist') untrack(() => void menu.readQueue());
  });

  const showMenu = (): void => void bridge.call('playerWindow.showMenu');

  async function jumpTo(letter: string, atMs: number): Promise<void> {
    if (!list) return;
    const { items, selectedIndex } = list;
    const found = await typeAhead.type(letter, atMs, selectedIndex, (prefix, from) =>
      findByPrefix(items.length, (index) => [items[index]!.text], prefix, from),
    );
    if (found !== undefined) menu.select(found);
  }

  function handleKey(event: KeyboardEvent): void {
    const [chord, letter] = [chordOf(event), typedLetter(event)];
    if (pressesButton(event)) return;
    const action = letter ? () => jumpTo(letter, event.timeStamp) : actionOfChord(chord, host, menu);
    if (!action) return;
    event.preventDefault();
    action();
  }

  function turnWheel({ deltaY }: WheelEvent): void {
    wheeledPx += deltaY;
    if (Math.abs(wheeledPx) < WHEEL_STEP_PX) return;
    if (list) menu.select(list.selectedIndex + Math.sign(wheeledPx));
    else runAction(host, { action: wheeledPx < 0 ? 'volup' : 'voldown' });
    wheeledPx = 0;
  }

  function takeGrip({ screenX, screenY }: PointerEvent, at: Point, frame: Frame): void {
    const bar = frame.list?.scrollbar;
    if (list && bar && list.items.length > frame.list.rows.length && contains(bar, at.x, at.y))
      return menu.select(Math.round(((at.y - bar.y) / bar.height) * list.items.length));
    grip = {
      pressed: { x: screenX, y: screenY },
      corner: { x: window.screenX, y: window.screenY },
      rowIndex: frame.list?.rows.find(({ rect }) => contains(rect, at.x, at.y))?.index,
      hasMoved: false,
    };
  }

  // A region that the system drags by would take no clicks, so the page moves its window itself.
  function drag({ screenX, screenY }: PointerEvent): void {
    if (!grip) return;
    const [acrossPx, downPx] = [screenX - grip.pressed.x, screenY - grip.pressed.y];
    grip.hasMoved ||= Math.hypot(acrossPx, downPx) >= DRAG_FROM_PX;
    const place = { x: Math.round(grip.corner.x + acrossPx), y: Math.round(grip.corner.y + downPx) };
    if (grip.hasMoved) void bridge.call('playerWindow.move', place);
  }

  function letGo({ button }: PointerEvent): void {
    if (button === MOUSE_BACK_BUTTON) menu.back();
    else if (grip?.rowIndex !== undefined && !grip.hasMoved) {
      menu.select(grip.rowIndex);
      menu.open();
    }
    grip = undefined;
  }
</script>

<svelte:window
  onkeydown={handleKey}
  onwheel={turnWheel}
  onpointermove={drag}
  onpointerup={letGo}
  onpointercancel={() => (grip = undefined)}
/>

<main>
  <h1 class="spoken-only">{t('playerWindow.title')}</h1>
  <p class="spoken-only">{t(list ? 'skin.listKeys' : 'skin.playerKeys')}</p>
  <p class="spoken-only" role="status">{list ? describeState({ list }) : ''}</p>
  {#if isReady}
    <SkinCanvas
      {host}
      {bundle}
      {kind}
      extra={{ screen: kind === 'fms' ? 'radio' : screen, list }}
      {isSample}
      onbarepress={takeGrip}
      oncontext={showMenu}
    />
  {/if}
  {#if fault}<SkinFault {fault} />{:else if isSample}<p class="note raised small">{t('skin.sample')}</p>{/if}
  <!-- Where programs cannot place their windows, as under Wayland, the system drags it by this edge. -->
  <div class="edge"></div>
  <div class="tools raised">
    <IconButton label={t('frame.back')} icon={ChevronLeft} onclick={() => menu.back()} />
    <IconButton label={t('playerWindow.menu')} icon={Ellipsis} aria-haspopup="menu" onclick={showMenu} />
    <IconButton label={t('playerWindow.close')} icon={X} onclick={() => toggleTornOff(host)} />
  </div>
</main>

<style>
  main {
    position: relative;
    height: 100%;
    background: #000000;
  }

  .note {
    position: absolute;
    inset: auto var(--space-1) var(--space-1);
    border-radius: var(--radius);
    text-align: center;
    pointer-events: none;
  }

  .edge {
    position: absolute;
    inset: 0 0 auto;
    height: 5px;
    -webkit-app-region: drag;
  }

  .tools {
    position: absolute;
    top: 6px;
    right: 6px;
    display: flex;
    border-radius: var(--radius);
    opacity: 0;
    transition: opacity var(--quick);
  }

  main:hover .tools,
  .tools:has(:global(:focus-visible)) {
    opacity: 1;
  }

  .tools :global(button) {
    width: 26px;
    height: 24px;
    outline-offset: -2px;
  }
</style>
