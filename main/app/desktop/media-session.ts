import type { WebContents } from 'electron';
import type { MediaSessionState } from '../../../shared/desktop.ts';
import { sendEvent } from '../ipc.ts';
import { artistLineOf } from './items.ts';
import type { NowPlaying, Playing } from './now-playing.ts';

function sessionStateOf({
  item,
  status,
  coverFile,
  positionSeconds,
  speed,
}: Playing): MediaSessionState | undefined {
  if (!item) return undefined;
  return {
    isPlaying: status === 'playing',
    title: item.title,
    artist: artistLineOf(item),
    album: item.album ?? '',
    coverOf: coverFile && item.coverOf,
    positionSeconds,
    durationSeconds: item.durationSeconds,
    speed,
  };
}

/** Only a page can reach the controls of Windows and macOS. Returns the function that tells a new one what plays. */
export function feedMediaSession(nowPlaying: NowPlaying, page: WebContents): () => void {
  const tell = (playing: Playing): void => sendEvent(page, 'mediaSession', sessionStateOf(playing));
  nowPlaying.follow(tell);
  return () => tell(nowPlaying.current);
}
