import type { Message } from './message.ts';

export const SUBSONG_MESSAGES = {
  'subsongs.untitled': '{name} #{number}',
  'subsongs.count': { one: '1 subsong', other: '{count} subsongs' },
  'subsongs.list': 'Subsongs',
  'subsongs.show': 'Show subsongs',
  'subsongs.none': 'No subsongs to show',
  'subsongs.none.text': 'The file holds a single tune, or cannot be read.',
  'fact.hardware': 'Hardware',
  'fact.subsong': 'Subsong',
  'fact.subsong.place': '{number} of {count}',
  'setting.defaultPlaySeconds': 'Play time',
  'setting.defaultPlaySeconds.text': 'For a tune that states no length. One that falls silent ends sooner',
  'setting.defaultFadeSeconds': 'Fade-out',
  'setting.defaultFadeSeconds.text': 'Follows the play time, unless the tune says how it ends',
} as const satisfies Record<string, Message>;
