/** Why a file does not play, in words for the user. */
export const CAUSES = {
  notAudio: 'Not an audio file, or too damaged to recognise',
  noAudioStream: 'The file has no audio track',
  nothingDecodes: 'The file holds no playable audio: it is damaged, cut short or copy-protected',
  changed: 'The file was changed or removed while it was playing',
  crashed: 'The decoder crashed on this file',
  hung: 'The decoder stopped responding on this file',
  cancelled: 'Reading was cancelled',
  noDecoder: (format: string): string => `Spindle has no decoder for this format (${format})`,
} as const;
