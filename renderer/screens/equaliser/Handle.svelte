<!-- @component A band on the plot, which is its parent element. -->
<script lang="ts">
  import { clamp } from '../../../shared/clamp.ts';
  import { t } from '../../../shared/messages/catalogue.ts';
  import { EQ_LIMITS, type EqBand } from '../../../shared/settings/equaliser.ts';
  import { wordNumber } from '../../../shared/settings/wording.ts';
  import { chordOf } from '../../input/chords.ts';
  import { hzOfX, nudged, xOfHz, yOfDb, type BandNumber } from './plot.ts';

  interface Props {
    band: EqBand;
    number: number;
    rangeDb: number;
    isChosen: boolean;
    onchoose: () => void;
    onchange: (changes: Partial<EqBand>) => void;
    ondragging: (isDragging: boolean) => void;
  }

  const { band, number, rangeDb, isChosen, onchoose, onchange, ondragging }: Props = $props();

  /** Until the pointer has gone this far along an axis, that axis keeps its value. */
  const SLACK_PX = { x: 6, y: 2 };
  /** A touchpad sends many small turns where a wheel sends one of a hundred or so. */
  const WHEEL_STEP_PX = 30;
  const NUDGES: Record<string, [BandNumber, number]> = {
    ArrowUp: ['gainDb', 1],
    ArrowDown: ['gainDb', -1],
    'Alt+ArrowRight': ['cutoffHz', 1],
    'Alt+ArrowLeft': ['cutoffHz', -1],
    'Alt+ArrowUp': ['q', 1],
    'Alt+ArrowDown': ['q', -1],
    PageUp: ['q', 1],
    PageDown: ['q', -1],
  };

  let drag:
    { from: EqBand; x: number; y: number; plot: DOMRect; movesX?: boolean; movesY?: boolean } | undefined;
  let wheelPx = 0;

  function grab(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (event.button !== 0) return;
    const plot = event.currentTarget.parentElement!.getBoundingClientRect();
    drag = { from: band, x: event.clientX, y: event.clientY, plot };
    event.currentTarget.setPointerCapture(event.pointerId);
    ondragging(true);
  }

  function move(event: PointerEvent): void {
    if (!drag) return;
    const { from, plot } = drag;
    const [rightPx, upPx] = [event.clientX - drag.x, drag.y - event.clientY];
    drag.movesX ||= Math.abs(rightPx) > SLACK_PX.x;
    drag.movesY ||= Math.abs(upPx) > SLACK_PX.y;
    if (!drag.movesX && !drag.movesY) return;
    const hz = Number(hzOfX(xOfHz(from.cutoffHz) + rightPx / plot.width).toPrecision(3));
    const db = clamp(from.gainDb + (2 * rangeDb * upPx) / plot.height, -rangeDb, rangeDb);
    onchange({
      cutoffHz: drag.movesX && !event.shiftKey ? hz : from.cutoffHz,
      gainDb: drag.movesY ? db : from.gainDb,
    });
  }

  function release(): void {
    drag = undefined;
    ondragging(false);
  }

  function turn(event: WheelEvent): void {
    event.preventDefault();
    wheelPx += event.deltaY;
    if (Math.abs(wheelPx) < WHEEL_STEP_PX) return;
    onchoose();
    onchange(nudged(band, 'q', -Math.sign(wheelPx)));
    wheelPx = 0;
  }

  function handleKey(event: KeyboardEvent): void {
    const chord = chordOf(event);
    const nudge = NUDGES[chord];
    if (!nudge && chord !== 'Delete') return;
    event.preventDefault();
    onchange(nudge ? nudged(band, ...nudge) : { gainDb: 0 });
  }
</script>

<div
  role="slider"
  class:chosen={isChosen}
  tabindex={isChosen ? 0 : -1}
  data-focus={isChosen ? '' : undefined}
  aria-label={t('eq.band', { number })}
  aria-orientation="vertical"
  aria-valuemin={EQ_LIMITS.gainDb.min}
  aria-valuemax={EQ_LIMITS.gainDb.max}
  aria-valuenow={band.gainDb}
  aria-valuetext={t('eq.band.value', {
    gain: t('unit.decibels', { value: wordNumber(band.gainDb, { isSigned: true }) }),
    frequency: t('unit.hertz', { value: wordNumber(band.cutoffHz) }),
    q: wordNumber(band.q),
  })}
  aria-describedby="eq-help"
  style:left="{100 * xOfHz(band.cutoffHz)}%"
  style:top="{100 * yOfDb(band.gainDb, rangeDb)}%"
  onfocus={onchoose}
  onpointerdown={grab}
  onpointermove={move}
  onlostpointercapture={release}
  ondblclick={() => onchange({ gainDb: 0 })}
  onwheel={turn}
  onkeydown={handleKey}
>
  {number}
</div>

<style>
  div {
    position: absolute;
    display: grid;
    place-items: center;
    width: 24px;
    height: 24px;
    margin: -12px;
    border: 1.5px solid var(--ink);
    border-radius: var(--radius-round);
    background: var(--surface-raised);
    box-shadow: 0 1px 3px #00000030;
    font-size: var(--font-tiny);
    font-weight: var(--weight-bold);
    line-height: 1;
    cursor: grab;
    touch-action: none;
    transition: scale var(--quick);
  }

  div:hover {
    scale: 1.12;
  }

  div:active {
    cursor: grabbing;
  }

  .chosen {
    z-index: 1;
    background: var(--ink);
    color: var(--surface);
  }
</style>
