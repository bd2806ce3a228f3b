import type { FileKind } from '../../../shared/file-types.ts';
import { ASSOCIATIONS, type Association } from '../associations.ts';

/** The extensions that shared-mime-info 2.2 gives to each of its types. */
const SYSTEM_TYPES: Record<string, string> = {
  'application/vnd.apple.mpegurl': 'm3u m3u8',
  'application/vnd.ms-asf': 'asf',
  'application/vnd.ms-works': 'wps',
  'application/vnd.rn-realmedia': 'rm rmvb',
  'application/vnd.smaf': 'mmf',
  'application/x-cue': 'cue',
  'application/x-shorten': 'shn',
  'application/zip': 'zip',
  'audio/aac': 'aac',
  'audio/ac3': 'ac3',
  'audio/basic': 'au snd',
  'audio/flac': 'flac',
  'audio/mp2': 'mp2',
  'audio/mp4': 'm4a',
  'audio/mpeg': 'mp3',
  'audio/ogg': 'ogg oga opus',
  'audio/prs.sid': 'sid',
  'audio/vnd.rn-realaudio': 'ra',
  'audio/x-aifc': 'aifc',
  'audio/x-aiff': 'aif aiff',
  'audio/x-ape': 'ape',
  'audio/x-dff': 'dff',
  'audio/x-dsf': 'dsf',
  'audio/x-flac+ogg': 'ogg oga',
  'audio/x-it': 'it',
  'audio/x-m4b': 'm4b',
  'audio/x-matroska': 'mka',
  'audio/x-mod': 'mod',
  'audio/x-mpegurl': 'm3u m3u8',
  'audio/x-ms-wma': 'wma',
  'audio/x-musepack': 'mpc',
  'audio/x-opus+ogg': 'opus',
  'audio/x-s3m': 's3m',
  'audio/x-speex': 'spx',
  'audio/x-speex+ogg': 'spx ogg oga',
  'audio/x-tta': 'tta',
  'audio/x-vorbis+ogg': 'ogg oga',
  'audio/x-wav': 'wav',
  'audio/x-wavpack': 'wv',
  'audio/x-xm': 'xm',
  'image/bmp': 'bmp',
  'image/gif': 'gif',
  'image/jpeg': 'jpg jpeg',
  'image/png': 'png',
  'text/plain': 'txt',
  'text/x-log': 'log',
  'text/x-nfo': 'nfo',
  'video/mp4': 'mp4',
  'video/mpeg': 'mpg mpeg',
  'video/x-ms-wmv': 'wmv',
};

/** How a file begins, for the extensions whose other owners must keep their files. */
const SIGNATURES: Record<string, string> = {
  nsf: 'NESM\\x1a',
  sap: 'SAP\\r\\n',
  spc: 'SNES-SPC700 Sound File Data',
};

/** Text editors go on offering to open these. */
const TEXT_KINDS: FileKind[] = ['bookmarks', 'fm-presets', 'skin', 'colours', 'life'];

/** Under the default of 50, so that any other package's claim to an extension comes first. */
const GLOB_WEIGHT = 40;

function systemTypesOf({ extension }: Association): string[] {
  return Object.keys(SYSTEM_TYPES).filter((name) => SYSTEM_TYPES[name]!.split(' ').includes(extension));
}

/** A generic extension gets no type of Spindle's unless a signature tells, or every such file would become Spindle's. */
function ownTypeOf(association: Association): string | undefined {
  const { extension, type, isGeneric } = association;
  if (systemTypesOf(association).length > 0 || (isGeneric && !SIGNATURES[extension])) return undefined;
  return type.kind === 'audio' ? `audio/x-${extension}` : `application/x-spindle-${extension}`;
}

/** The MIME types to offer: those that Spindle is made for, and those that are other programs' first. */
export function mimeTypes(): { own: string[]; generic: string[] } {
  const own = new Set<string>();
  const generic = new Set<string>();
  for (const association of ASSOCIATIONS) {
    for (const name of [...systemTypesOf(association), ownTypeOf(association) ?? []].flat()) {
      (association.isGeneric && !name.startsWith('audio/') ? generic : own).add(name);
    }
  }
  return { own: [...own].sort(), generic: [...generic].sort() };
}

/** A shared-mime-info package of the types that the system lacks. */
export function mimePackage(): string {
  const types = ASSOCIATIONS.flatMap((association) => {
    const name = ownTypeOf(association);
    if (!name) return [];
    const { extension, type } = association;
    const signature = SIGNATURES[extension];
    return [
      `  <mime-type type="${name}">`,
      `    <comment>${type.name}</comment>`,
      ...(TEXT_KINDS.includes(type.kind) ? ['    <sub-class-of type="text/plain"/>'] : []),
      ...(signature ? [`    <magic><match type="string" offset="0" value="${signature}"/></magic>`] : []),
      `    <glob pattern="*.${extension}" weight="${GLOB_WEIGHT}"/>`,
      '  </mime-type>',
    ];
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">',
    ...types,
    '</mime-info>\n',
  ].join('\n');
}
