import type { TrackDetails } from '../../shared/audio-info.ts';
import type { QueueEntry } from '../../shared/player.ts';
import { FM_REGIONS } from '../../shared/radio/regions.ts';
import type { SkinRadio, SkinState, SkinTrack } from '../../shared/skin/state.ts';
import { isAddress, replayGainOf } from '../../shared/track.ts';
import { livePlace } from '../screens/database/live.svelte.ts';
import { isVariableCodec, queueNameOf, queueTimeOf } from './facts.ts';
import type { SkinHost } from './host.ts';

/** Enough for the playlist view of the tallest screen. */
const TRACKS_BEFORE = 4;
const TRACKS_NEARBY = 32;
/** The lengths of a longer queue are not worth reading for one percentage. */
const MAX_TIMED_TRACKS = 200;
/** About a pixel of a song's progress bar, so most position events wake no skin. */
const POSITION_STEP_SECONDS = 0.5;

/** What changes without an event is added when a frame is drawn. */
export type FedState = Omit<SkinState, 'screen' | 'hasCover' | 'peaks' | 'clockMs' | 'sleepSecondsLeft'>;

/** The last answer, which stands until the next has come. Nothing is asked while `ask` gives no promise. */
export function lastAnswer<Value>(ask: () => Promise<Value> | undefined): {
  readonly value: Value | undefined;
} {
  let value: Value | undefined = $state.raw();
  $effect(() => {
    let isWanted = true;
    void ask()?.then((answer) => isWanted && (value = answer));
    return () => (isWanted = false);
  });
  return {
    get value() {
      return value;
    },
  };
}

function radioOf({ radio: { state }, main, fmPresets }: SkinHost): SkinRadio | undefined {
  if (!state) return undefined;
  const { minHz, maxHz } = FM_REGIONS[main.settings.fmRegion];
  const { frequencyHz, isTuned, isStereo, signal } = state;
  return {
    ...{ frequencyHz, minHz, maxHz, isTuned, isStereo, signal },
    isMuted: state.status !== 'playing',
    isScanMode: !fmPresets.rows.some((preset) => preset.frequencyHz === frequencyHz),
    rdsName: state.stationName,
    rdsText: state.radioText,
    presets: fmPresets.rows,
  };
}

interface Wants {
  /** False while the skin is hidden. */
  readonly isAwake: boolean;
  readonly showsQueue: boolean;
  readonly showsQueueTime: boolean;
  readonly showsRadio: boolean;
}

/** The app's state as skins read it. Call it while a component starts. */
export function feedState(host: SkinHost, wantsOf: () => Wants): { readonly state: FedState } {
  const { isAwake, showsQueue, showsQueueTime, showsRadio } = $derived(wantsOf());
  const { bridge, main, summaries, transport } = host;
  const { current, next, stream, status, currentIndex, queueLength, queueRevision, playlistPath } = $derived(
    main.player,
  );
  const awakePath = $derived(isAwake ? current?.path : undefined);
  const nextPath = $derived(isAwake ? next?.path : undefined);
  const filePath = $derived(awakePath && !isAddress(awakePath) ? awakePath : undefined);

  const place = livePlace(host, () => (filePath ? current : undefined));
  const details = lastAnswer(() => (filePath ? bridge.call('files.details', { path: filePath }) : undefined));
  const nearby = lastAnswer(() => {
    if (!isAwake || !showsQueue) return undefined;
    void queueRevision;
    const offset = Math.max(0, currentIndex - TRACKS_BEFORE);
    return bridge.call('queue.page', { offset, limit: TRACKS_NEARBY }).then(({ rows }) => ({ offset, rows }));
  });
  const timed = lastAnswer(() => {
    if (!isAwake || !showsQueueTime || queueLength > MAX_TIMED_TRACKS) return undefined;
    void queueRevision;
    return bridge.call('queue.page', { offset: 0, limit: MAX_TIMED_TRACKS });
  });
  const timedRows = $derived(timed.value?.rows.length === queueLength ? timed.value.rows : undefined);

  $effect(() => summaries.watch(awakePath));
  $effect(() => summaries.watch(nextPath));
  $effect(() => {
    const unwatchers = [...(nearby.value?.rows ?? []), ...(timedRows ?? [])].map(({ path }) =>
      summaries.watch(path),
    );
    return () => unwatchers.forEach((unwatch) => unwatch?.());
  });
  $effect(() => {
    if (showsRadio) void host.fmPresets.fetch();
  });

  function trackOf(entry: QueueEntry): SkinTrack {
    const { tags = {}, durationSeconds, sizeBytes } = summaries.of(entry) ?? {};
    return { path: entry.path, tags, durationSeconds, sizeBytes };
  }

  function currentTrack(entry: QueueEntry): SkinTrack {
    const read = details.value && 'value' in details.value ? details.value.value : undefined;
    const file: Partial<TrackDetails> = read?.path === entry.path ? read : {};
    return {
      ...trackOf(entry),
      durationSeconds: transport.durationSeconds,
      stream: stream ?? file.stream,
      isVariableBitrate: file.isVariableBitrate ?? isVariableCodec((stream ?? file.stream)?.codec),
      tagVersions: file.tagVersions,
      replayGain: replayGainOf(entry, file.replayGain),
      playCount: place.value?.track.playCount,
      rating: place.value?.track.rating,
      markSeconds: transport.chapters.map(({ startSeconds }) => startSeconds).filter((start) => start > 0),
    };
  }

  const positionSeconds = $derived(
    Math.floor(main.position.fineSeconds / POSITION_STEP_SECONDS) * POSITION_STEP_SECONDS,
  );
  const steady = $derived({
    status,
    seeking: transport.winding.direction,
    track: current && currentTrack(current),
    loop: main.player.loop,
    nextTrack: next && trackOf(next),
    queue: {
      index: currentIndex,
      length: queueLength,
      name: queueNameOf(playlistPath),
      time:
        timedRows &&
        queueTimeOf(
          timedRows.map((entry) => summaries.of(entry)?.durationSeconds),
          currentIndex,
        ),
      nearby: nearby.value && { firstIndex: nearby.value.offset, tracks: nearby.value.rows.map(trackOf) },
    },
    settings: main.settings,
    radio: showsRadio ? radioOf(host) : undefined,
    isRightToLeft: host.language.isRightToLeft,
  });
  return {
    get state() {
      return { ...steady, positionSeconds };
    },
  };
}
