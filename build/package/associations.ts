import { FILE_TYPES, type FileKind, type FileType } from '../../shared/file-types.ts';

/** An extension that Spindle offers to open. */
export interface Association {
  extension: string;
  type: FileType;
  /** Other programs have the better claim to it, so Spindle stays under "Open with". */
  isGeneric: boolean;
}

const GENERIC_KINDS: FileKind[] = [
  'text',
  'image',
  'video',
  'theme',
  'settings',
  'font',
  'language',
  'shortcuts',
];

/** Mostly video, or better known as something else: certificates, documents, models, macros, logs. */
const GENERIC_EXTENSIONS = 'mp4 wmv asf rm rmvb mod spc sap nsf wps mac vox cms mpt mpd dlt iq'.split(' ');

/** Every extension of the file-type table, once: the first row that has it names it. */
export const ASSOCIATIONS: readonly Association[] = FILE_TYPES.flatMap((type) =>
  type.extensions.map((extension) => ({
    extension,
    type,
    isGeneric: GENERIC_KINDS.includes(type.kind) || GENERIC_EXTENSIONS.includes(extension),
  })),
).filter(({ extension }, index, all) => all.findIndex((each) => each.extension === extension) === index);
