<!-- @component A skin, live, in the middle of all the room that it is given. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { coverUrl } from '../../shared/api.ts';
  import { contains } from '../../shared/skin/evaluate/geometry.ts';
  import type { Frame, Size } from '../../shared/skin/frame.ts';
  import { sampleState } from '../../shared/skin/sample-state.ts';
  import type { SkinState } from '../../shared/skin/state.ts';
  import type { SkinKind, ThemeBundle } from '../../shared/themes.ts';
  import { isAddress } from '../../shared/track.ts';
  import { tunedStation } from '../screens/radio/station.ts';
  import type { Point } from '../state/overlays.svelte.ts';
  import { runAction } from './actions.ts';
  import { readCover, sampleCover } from './cover.ts';
  import { describeState } from './describe.ts';
  import { SkinDisplay, type Scene } from './display.ts';
  import { scrubbing } from './facts.ts';
  import { feedState, lastAnswer } from './feed.svelte.ts';
  import { framePace } from './frame-pace.ts';
  import { NO_PEAKS, type PeakReader, type SkinHost } from './host.ts';
  import { actsAt, Press } from './presses.ts';
  import { scaleToFit } from './scale.ts';

  interface Props {
    host: SkinHost;
    bundle: ThemeBundle;
    kind: SkinKind;
    /** Laid over the app's state. */
    extra: Pick<SkinState, 'screen' | 'list'>;
    /** Shows a made-up track in place of the player's. */
    isSample?: boolean;
    /** A press on which no region acts. */
    onbarepress?: (event: PointerEvent, at: Point, frame: Frame) => void;
    oncontext: (at: Point) => void;
  }

  const { host, bundle, kind, extra, isSample = false, onbarepress, oncontext }: Props = $props();

  const pace = framePace();

  let canvas: HTMLCanvasElement;
  let visibility = $state(document.visibilityState);
  let room: Size & { ratio: number } = $state.raw({ width: 0, height: 0, ratio: 1 });
  let meter: PeakReader | undefined = $state.raw();
  let scrubbedShare: number | undefined = $state();
  let isOverRegion = $state(false);
  let press: Press | undefined;

  const isAwake = $derived(visibility === 'visible');
  const display = $derived(new SkinDisplay(bundle, pace));
  const shows = $derived(display.shows(kind));
  const { size } = $derived(bundle);
  const cssScale = $derived(scaleToFit(size, room) / room.ratio);
  const multiple = $derived(Math.max(1, scaleToFit(size, room)));
  const feed = untrack(() =>
    feedState(host, () => ({
      isAwake,
      showsQueue: shows.queue,
      showsQueueTime: shows.queueTime,
      showsRadio: kind === 'fms',
    })),
  );

  const pictureUrl = $derived.by(() => {
    const path = host.main.player.current?.path;
    if (kind === 'fms') return host.radio.state && tunedStation(host.radio.state, host.fmPresets.rows).artUrl;
    return path && !isAddress(path) ? coverUrl(path) : undefined;
  });
  const cover = lastAnswer(() => {
    if (!isAwake || !shows.cover) return undefined;
    if (isSample) return Promise.resolve(sampleCover());
    return pictureUrl ? readCover(pictureUrl, size) : Promise.resolve(undefined);
  });

  const shown = $derived.by(() => {
    const fed = feed.state;
    if (isSample) return sampleState({ settings: fed.settings, isRightToLeft: fed.isRightToLeft, ...extra });
    const lengthSeconds = fed.track?.durationSeconds;
    if (scrubbedShare === undefined || !lengthSeconds) return { ...fed, ...extra, peaks: NO_PEAKS };
    return {
      ...fed,
      ...extra,
      peaks: NO_PEAKS,
      ...scrubbing(fed.positionSeconds, scrubbedShare * lengthSeconds),
    };
  });
  const isMetering = $derived(
    isAwake && shows.peaks && [host.main.player.status, host.radio.state?.status].includes('playing'),
  );

  $effect(() => {
    if (!isMetering) return;
    const reader = untrack(() => host.openPeaks());
    meter = reader;
    return () => {
      reader.close();
      meter = undefined;
    };
  });

  $effect(() => {
    if (!isAwake) return;
    const scene: Scene = { state: shown, cover: cover.value, meter, sleepEndsAtMs: host.sleepTimer.endsAtMs };
    return display.show(canvas, multiple, scene);
  });

  $effect(() => end);

  function measure(element: HTMLElement): () => void {
    const observer = new ResizeObserver(([entry]) => {
      const { inlineSize: width, blockSize: height } = entry!.devicePixelContentBoxSize[0]!;
      room = { width, height, ratio: devicePixelRatio };
    });
    observer.observe(element, { box: 'device-pixel-content-box' });
    return () => observer.disconnect();
  }

  function pointOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = canvas.getBoundingClientRect();
    return { x: Math.floor((clientX - left) / cssScale), y: Math.floor((clientY - top) / cssScale) };
  }

  function begin(event: PointerEvent): void {
    const { frame } = display;
    if (event.button !== 0 || !frame) return;
    const at = pointOf(event);
    const regions = frame.list && contains(frame.list.rect, at.x, at.y) ? [] : frame.touchRegions;
    canvas.setPointerCapture(event.pointerId);
    end();
    if (!actsAt(regions, at)) {
      display.touch(at, 'click');
      return onbarepress?.(event, at, frame);
    }
    press = new Press(regions, at, {
      fire(region, share) {
        display.touch(at, region.press);
        if (region.action === 'contextmenu') oncontext({ x: event.clientX, y: event.clientY });
        else runAction(host, region, share);
      },
      scrub: (share) => (scrubbedShare = share),
    });
  }

  function move(event: PointerEvent): void {
    if (press) press.move(pointOf(event));
    else isOverRegion = actsAt(display.frame?.touchRegions ?? [], pointOf(event));
  }

  function end(): void {
    press?.cancel();
    press = undefined;
  }

  function showMenu(event: MouseEvent): void {
    event.preventDefault();
    oncontext({ x: event.clientX, y: event.clientY });
  }
</script>

<svelte:document bind:visibilityState={visibility} />

<div class="room" role="img" aria-label={isAwake ? describeState(shown) : ''} {@attach measure}>
  <div class="bezel">
    <canvas
      bind:this={canvas}
      class:crisp={cssScale * room.ratio >= 1}
      class:pointing={isOverRegion}
      style:width="{size.width * cssScale}px"
      style:height="{size.height * cssScale}px"
      onpointerdown={begin}
      onpointermove={move}
      onpointerup={(event) => press?.release(pointOf(event))}
      onlostpointercapture={end}
      oncontextmenu={showMenu}
    ></canvas>
  </div>
</div>

<style>
  .room {
    display: grid;
    place-content: center;
    width: 100%;
    height: 100%;
    contain: size;
  }

  .bezel {
    display: flex;
    box-shadow: var(--skin-bezel, none);
  }

  /* In a layer of its own, so that a new frame does not have the shadow behind it drawn again. */
  canvas {
    will-change: transform;
    touch-action: none;
  }

  .crisp {
    image-rendering: pixelated;
  }

  .pointing {
    cursor: pointer;
  }
</style>
