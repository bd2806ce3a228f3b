import { clamp } from '../../../../shared/clamp.ts';
import { percentFromVolumeDb, volumeDbFromPercent } from '../../../../shared/dsp/volume.ts';
import { roundedSpeedOf, withSpeed } from '../../../../shared/pitch-and-speed.ts';
import type { RepeatMode } from '../../../../shared/settings.ts';
import type { SettingsStore } from '../../../files/settings-store.ts';
import type { Controls } from '../../controls.ts';
import type { NowPlaying, Playing } from '../now-playing.ts';
import type { Members, Property } from './bus.ts';
import { metadataOf, microsecondsOf, trackIdOf } from './mpris-metadata.ts';

const STATUSES = { playing: 'Playing', paused: 'Paused', stopped: 'Stopped' } as const;
const LOOP_OF_MODE = {
  off: 'None',
  all: 'Playlist',
  shuffle: 'Playlist',
  one: 'Track',
  ab: 'Track',
} as const;
const MODE_OF_LOOP = new Map<string, RepeatMode>([
  ['None', 'off'],
  ['Playlist', 'all'],
  ['Track', 'one'],
]);

export interface PlayerParts {
  nowPlaying: Pick<NowPlaying, 'current' | 'follow'>;
  controls: Controls;
  settings: Pick<SettingsStore, 'current' | 'update'>;
}

const secondsOf = (microseconds: bigint): number => Number(microseconds) / 1e6;

function settingProperties({ nowPlaying, controls, settings }: PlayerParts): Record<string, Property> {
  const isMusic = (): boolean => controls.deck() === 'music';
  const nearestSpeedTo = (speed: number): number =>
    isMusic() ? roundedSpeedOf({ ...settings.current, ...withSpeed(settings.current, speed) }) : 1;
  return {
    Shuffle: {
      signature: 'b',
      get: () => settings.current.shuffle,
      set: (shuffle: boolean) => settings.update({ shuffle }),
    },
    LoopStatus: {
      signature: 's',
      get: () => LOOP_OF_MODE[settings.current.repeat],
      set: (loop: string) => {
        const repeat = MODE_OF_LOOP.get(loop);
        if (repeat && loop !== LOOP_OF_MODE[settings.current.repeat]) settings.update({ repeat });
      },
    },
    // The position of Spindle's own slider.
    Volume: {
      signature: 'd',
      get: () => (settings.current.muted ? 0 : percentFromVolumeDb(settings.current.volumeDb) / 100),
      set: (volume: number) => {
        if (Number.isNaN(volume)) return;
        settings.update({ volumeDb: volumeDbFromPercent(100 * clamp(volume, 0, 1)), muted: false });
      },
    },
    Rate: {
      signature: 'd',
      get: () => nowPlaying.current.speed,
      set: (speed: number) => {
        if (speed === 0) controls.pause();
        else if (speed > 0 && isMusic()) settings.update(withSpeed(settings.current, speed));
      },
    },
    MinimumRate: { signature: 'd', get: () => nearestSpeedTo(0) },
    MaximumRate: { signature: 'd', get: () => nearestSpeedTo(Infinity) },
  };
}

/** Of org.mpris.MediaPlayer2.Player, all that concerns what plays. */
export function playerMembers(parts: PlayerParts): Required<Pick<Members, 'properties' | 'methods'>> {
  const { nowPlaying, controls } = parts;
  const read = (signature: string, get: (playing: Playing) => unknown): Property => ({
    signature,
    get: () => get(nowPlaying.current),
  });
  const hasItem = read('b', ({ item }) => item !== undefined);

  function seekBy(offset: bigint): void {
    const { item, positionSeconds } = nowPlaying.current;
    if (!item?.durationSeconds) return;
    const seconds = Math.max(0, positionSeconds + secondsOf(offset));
    const isSkippable = controls.deck() === 'music' && item.chapterIndex === undefined;
    if (seconds > item.durationSeconds && isSkippable) controls.next();
    else controls.seek(seconds);
  }

  /** The id keeps a late request from acting on the next track. */
  function setPosition(trackId: string, position: bigint): void {
    const { item } = nowPlaying.current;
    const seconds = secondsOf(position);
    if (trackId === trackIdOf(item) && seconds >= 0 && seconds <= (item?.durationSeconds ?? -1))
      controls.seek(seconds);
  }

  return {
    properties: {
      ...settingProperties(parts),
      PlaybackStatus: read('s', ({ status }) => STATUSES[status]),
      Metadata: read('a{sv}', metadataOf),
      Position: read('x', ({ positionSeconds }) => microsecondsOf(positionSeconds)),
      CanPlay: hasItem,
      CanPause: hasItem,
      CanGoPrevious: hasItem,
      CanGoNext: read('b', ({ item, deck }) => item !== undefined && deck !== 'video'),
      CanSeek: read('b', ({ item }) => Boolean(item?.durationSeconds)),
      CanControl: read('b', () => true),
    },
    methods: {
      Play: { run: controls.play },
      Pause: { run: controls.pause },
      PlayPause: { run: controls.toggle },
      Stop: { run: controls.stop },
      Next: { run: controls.next },
      Previous: { run: controls.previous },
      Seek: { inSignature: 'x', run: seekBy },
      SetPosition: { inSignature: 'ox', run: setPosition },
    },
  };
}
