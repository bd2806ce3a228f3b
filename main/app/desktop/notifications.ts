import type { SettingsStore } from '../../files/settings-store.ts';
import { artistLineOf } from './items.ts';
import type { NowPlaying, Playing } from './now-playing.ts';

/** Plain text. */
export interface Notice {
  title: string;
  body: string;
  coverFile?: string;
}

/** Shows it silently, in place of the one before. */
export type Notify = (notice: Notice) => void;

interface Parts {
  nowPlaying: Pick<NowPlaying, 'follow'>;
  settings: Pick<SettingsStore, 'current' | 'changed'>;
  window: { isFocused: () => boolean };
  notify: Notify;
}

/** A station's name may scroll, and a video is being watched, so only music counts. */
function playingTrackOf({ deck, status, item }: Playing): string | undefined {
  return deck === 'music' && status === 'playing' ? `${item?.id} ${item?.chapterIndex ?? 0}` : undefined;
}

/** Names each track or chapter once, when it first plays. */
export function announceTracks({ nowPlaying, settings, window, notify }: Parts): void {
  let unfollow: (() => void) | undefined;
  let named: string | undefined;

  function announce(playing: Playing): void {
    const { item, coverFile, isComplete } = playing;
    const track = playingTrackOf(playing);
    if (!item || !track || !isComplete || track === named) return;
    named = track;
    if (window.isFocused()) return;
    notify({
      title: item.title,
      body: [artistLineOf(item), item.album].filter(Boolean).join('\n'),
      coverFile,
    });
  }

  function followSetting(): void {
    const isOn = settings.current.notifyOfTracks;
    if (isOn === (unfollow !== undefined)) return;
    unfollow?.();
    unfollow = isOn ? nowPlaying.follow(announce) : undefined;
  }
  settings.changed.listen(followSetting);
  followSetting();
}
