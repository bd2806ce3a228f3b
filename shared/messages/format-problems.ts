import type { Message } from './message.ts';

/** Why a decoder or a parser refuses a file. */
export const FORMAT_PROBLEM_MESSAGES = {
  'audio.problem.address': 'Is a network address, and Spindle plays only files',
  'audio.problem.notAudio': 'Not an audio file, or too damaged to recognise',
  'audio.problem.noAudioStream': 'The file has no audio track',
  'audio.problem.nothingDecodes':
    'The file holds no playable audio: it is damaged, cut short or copy-protected',
  'audio.problem.damagedHeader':
    'The file is damaged: its header gives an impossible rate, block size or number of channels',
  'audio.problem.onlyScore': 'The file holds only a score for a synthesiser, and no recorded sound',
  'audio.problem.firmware': 'The file is a player’s firmware, not a tracker module',
  'audio.problem.encrypted': 'The file is encrypted',
  'audio.problem.changed': 'The file was changed or removed while it was playing',
  'audio.problem.crashed': 'The decoder crashed on this file',
  'audio.problem.hung': 'The decoder stopped responding on this file',
  'audio.problem.cancelled': 'Reading was cancelled',
  'audio.problem.noSubsong': 'The file has no subsong {number}: its last is {last}',
  'audio.problem.noDecoder': 'Spindle has no decoder for this format ({format})',
  'audio.problem.failed': 'The decoder failed: {cause}',

  'video.problem.notMpeg': 'Not an MPEG-1 or MPEG-2 video, or too damaged to recognise',
  'video.problem.noPicture': 'The file holds no picture: it is damaged, cut short or copy-protected',
  'video.problem.notRvf':
    'Not a Rockbox video, or cut short: it has no header, and is not made of whole frames',
  'video.problem.cutShort': 'The video is cut short',
  'video.problem.damaged': 'The video is damaged: its header gives an impossible size or frame rate',
  'video.problem.empty': 'The file holds neither pictures nor sound',
  'video.problem.unknownFormat': 'The video is in a format that Spindle does not know',

  'tune.problem.crashed': 'The tune crashed',
  'tune.problem.hung': 'The tune’s {routine} routine never returns',
  'tune.problem.needsBasic': 'The tune needs the Commodore 64’s BASIC ROM, which is not included',
  'tune.problem.needsSidplayer':
    'The tune is a score for Compute!’s Sidplayer, a program which is not included',
  'tune.problem.foreign': 'The file is not in the {format} format',
  'tune.problem.cutHeader': 'The file ends within its header',
  'tune.problem.noHeader': 'The header of the tune is missing',
  'tune.problem.damagedHeader': 'The header is damaged',
  'tune.problem.noProgram': 'The file ends before its program',

  'tune.problem.cutDump': 'The file ends before its memory dump does',
  'tune.problem.nsfeFeature': 'The tune needs an NSFe feature that is not supported ({feature})',
  'tune.problem.sidVersion': 'Version {version} of the SID format is not supported',
  'tune.problem.sapEmpty': 'The file has a SAP header but no music',
  'tune.problem.sapType': 'The SAP header gives none of the types B, C, D, S and R',
  'tune.problem.sapAddress': 'The SAP header gives no {tag} address',
  'tune.problem.notModule': 'The file is not an Atari module',
  'tune.problem.otherModule': 'The file is not a {tracker} module',
  'tune.problem.emptyModule': 'The module holds no music',
  'tune.problem.cutModule': 'The module is cut short',

  'bmp.problem.foreign': 'Not a BMP file',
  'bmp.problem.empty': 'The bitmap has no pixels',
  'bmp.problem.cutShort': 'The bitmap is cut short',
  'bmp.problem.huge': 'The bitmap is too large ({width}×{height})',
  'bmp.problem.kind': 'Unsupported kind of BMP ({bitsPerPixel} bits, compression {compression})',

  'fnt.problem.foreign': 'Not a Rockbox font',
  'fnt.problem.cutShort': 'The font’s header is cut short',
  'fnt.problem.damaged': 'The font’s header is damaged',
  'fnt.problem.version': 'Unsupported font version {version}',
  'fnt.problem.depth': 'Unsupported font depth {depth}',

  'lng.problem.foreign': 'Not a Rockbox language file',
  'lng.problem.damaged': 'The language file is damaged',
  'lng.problem.cutShort': 'The language file is cut short',
  'lng.problem.noPhrases': 'Not a Rockbox language: it has no <phrase> with a translation',
  'lng.problem.version': 'A language file of version {version}. Only version {known} can be read',

  'voice.problem.foreign': 'Not a Rockbox voice file',
  'voice.problem.cutShort': 'The voice file is cut short',
  'voice.problem.damaged': 'The voice file is damaged: a clip lies in its table',
  'voice.problem.version': 'The voice file is of version {version}, and Spindle reads {known}',
  'voice.problem.notClip': 'Not a spoken clip: it holds neither wideband Speex nor MP3',
  'voice.problem.longClip': 'Too long for a spoken clip: over {seconds} seconds',
} as const satisfies Record<string, Message>;
