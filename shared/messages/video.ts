import type { Message } from './message.ts';

export const VIDEO_MESSAGES = {
  'video.picture': 'Video',
  'video.position': 'Position in the video',
  'video.restart': 'Play from beginning',
  'video.keys.seek': 'Seek 5 seconds',
  'video.keys.seekFar': 'Seek a minute',
  'video.keys.step': 'Previous or next frame',
} satisfies Record<string, Message>;
