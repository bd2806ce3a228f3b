import { extensionOf, type FileKind } from '../../../shared/file-types.ts';
import { isRemoteSkin } from '../../../shared/formats/skin/screen-size.ts';
import { problemFrom } from '../../../shared/problem.ts';
import { stat } from '../../files/file-system.ts';
import { kindOfFile } from '../../files/players/firmware-mod.ts';
import { rememberSheets } from '../../tags/cuesheets/folder-sheets.ts';
import { UsageError, type Invocation } from '../command.ts';
import { describeAudio } from '../describers/audio.ts';
import { describeBookmarks } from '../describers/bookmarks.ts';
import { describeChip8 } from '../describers/chip8.ts';
import { describeColours } from '../describers/colours.ts';
import { describeCuesheet } from '../describers/cuesheet.ts';
import type { Describer, DescriberContext } from '../describers/describer.ts';
import { describeFirmware } from '../describers/firmware.ts';
import { describeFmPresets } from '../describers/fm-presets.ts';
import { describeFont } from '../describers/font.ts';
import { describeImage } from '../describers/image.ts';
import { describeIqCapture } from '../describers/iq-capture.ts';
import { describeLanguage } from '../describers/language.ts';
import { describeLife } from '../describers/life.ts';
import { describeLyrics } from '../describers/lyrics.ts';
import { describePlaylist } from '../describers/playlist.ts';
import { describeRock } from '../describers/rock.ts';
import { describeSettings } from '../describers/settings.ts';
import { describeShortcuts } from '../describers/shortcuts.ts';
import { describeSkin } from '../describers/skin.ts';
import { describeText } from '../describers/text.ts';
import { describeThemeZip } from '../describers/theme.ts';
import { describeVideo } from '../describers/video.ts';
import { describeVoice } from '../describers/voice.ts';
import { pathsOf } from '../operands.ts';
import { selectionContext } from '../selection-context.ts';
import { printable } from '../text.ts';
import { withReader } from '../with-library.ts';

const DESCRIBERS: Record<FileKind, Describer> = {
  audio: describeAudio,
  chip8: describeChip8,
  colours: describeColours,
  cuesheet: describeCuesheet,
  playlist: describePlaylist,
  bookmarks: describeBookmarks,
  firmware: describeFirmware,
  'flash-image': describeFirmware,
  'fm-presets': describeFmPresets,
  font: describeFont,
  image: describeImage,
  'iq-capture': describeIqCapture,
  language: describeLanguage,
  plugin: describeRock,
  life: describeLife,
  settings: describeSettings,
  shortcuts: describeShortcuts,
  theme: describeThemeZip,
  skin: describeSkin,
  text: describeText,
  video: describeVideo,
  voice: describeVoice,
};

const KINDS_WITHOUT_SIZE: readonly FileKind[] = ['audio', 'cuesheet', 'playlist', 'bookmarks'];

export function run({ operands, flags, dataDir, print, fail }: Invocation): Promise<void> {
  if (operands.length === 0) throw new UsageError('info needs at least one file');
  return withReader({ dataDir, fail }, async (reader, prober) => {
    const common = selectionContext({ dataDir, fail, flags });
    const context = { ...common, dataDir, reader, prober, sheetsIn: rememberSheets(common.readText) };
    for (const path of await pathsOf(operands)) {
      try {
        const info = await describeFile(path, context);
        print({ path, ...info }, () => [printable(path), ...linesOf(info, '  ')].join('\n'));
      } catch (error) {
        const problem = problemFrom(path, error);
        if (flags.json) print({ path, error: problem.cause }, () => '');
        fail(problem);
      }
    }
  });
}

async function describeFile(path: string, context: DescriberContext): Promise<object> {
  const stats = await stat(path);
  if (stats.isDirectory()) return { type: 'folder' };
  // Lyrics open as text, but there is more to say of them.
  if (extensionOf(path) === 'lrc') return { type: 'lyrics', ...(await describeLyrics(path, context)) };
  // The skins of remote controls are not in the file-type table, since Spindle has no such screen.
  const kind = isRemoteSkin(path) ? 'skin' : (kindOfFile(path) ?? 'audio');
  const size = !KINDS_WITHOUT_SIZE.includes(kind) && { size: stats.size };
  return { type: kind, ...size, ...(await DESCRIBERS[kind](path, context)) };
}

/** The JSON's own names and values, one to a line. */
function linesOf(info: object, indent: string): string[] {
  return Object.entries(info).flatMap(([name, value]: [string, unknown]) => {
    if (value === undefined) return [];
    const label = `${indent}${Array.isArray(info) ? Number(name) + 1 : name}:`;
    if (Array.isArray(value) && typeof value[0] === 'string')
      return `${label} ${printable(value.join('; '))}`;
    if (typeof value === 'object' && value) return [label, ...linesOf(value, `${indent}  `)];
    return `${label} ${typeof value === 'string' ? printable(value) : JSON.stringify(value)}`;
  });
}
