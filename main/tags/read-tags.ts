import type { TagInfo } from '../../shared/audio-info.ts';
import { fileTypeOf } from '../../shared/file-types.ts';
import { type ByteFile, withByteFile } from '../files/byte-file.ts';
import { type Fields, fieldsOf } from './fields.ts';
import { fingerprintOf } from './fingerprint.ts';
import type { Layout, NativeTag } from './layout/layout.ts';
import { readLayout } from './layout/read-layout.ts';
import { readNativeTags } from './native-tags.ts';
import { firstPictureIn, type Picture, pictureDataIn } from './pictures.ts';

export interface FingerprintedTagInfo extends TagInfo {
  /** The same for files with the same audio, whatever their tags. */
  fingerprint: string;
}

function withoutAbsent<Values extends object>(values: Values): Values {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Values;
}

/** The table's tag type comes first. Its row is chosen by the content, and failing that by the name. */
function byPrecedence(tags: NativeTag[], path: string, layout: Layout): NativeTag[] {
  const preferred = fileTypeOf(layout.extension === undefined ? path : `.${layout.extension}`)?.tagType;
  return tags.toSorted((a, b) => Number(b.type === preferred) - Number(a.type === preferred));
}

async function tagInfoOf(file: ByteFile, layout: Layout): Promise<TagInfo> {
  const native = await readNativeTags(file, layout, { withPictures: false });
  const found = byPrecedence(native.tags, file.path, layout)
    .map(({ type, entries }) => ({ type, fields: fieldsOf(entries) }))
    .filter(({ fields }) => Object.keys(fields).length > 0);
  const merged = found.reduce<Fields>((better, { fields }) => ({ ...fields, ...better }), {});
  const { trackGainDb, trackPeak, albumGainDb, albumPeak, lyrics, ...tags } = merged;
  const replayGain = withoutAbsent({ trackGainDb, trackPeak, albumGainDb, albumPeak });
  const seconds = native.durationSeconds ?? 0;
  return withoutAbsent({
    tags,
    tagType: found[0]?.type,
    hasCover: layout.hasCover || pictureDataIn(native.tags).length > 0,
    replayGain: Object.keys(replayGain).length > 0 ? replayGain : undefined,
    lyrics,
    durationSeconds: seconds > 0 && Number.isFinite(seconds) ? seconds : undefined,
  });
}

/**
 * What the file's tags and header say. Damaged tags give what can be read; only a file that cannot be
 * opened or read is a `FileError`. Like all of this folder it blocks, so it belongs in a worker thread.
 */
export function readTags(path: string): Promise<TagInfo> {
  return withByteFile(path, (file) => tagInfoOf(file, readLayout(file)));
}

export function readFingerprintedTags(path: string): Promise<FingerprintedTagInfo> {
  return withByteFile(path, async (file) => {
    const layout = readLayout(file);
    return { ...(await tagInfoOf(file, layout)), fingerprint: fingerprintOf(file, layout) };
  });
}

/** The embedded front cover, or else the first embedded picture that is an image. */
export function readEmbeddedCover(path: string): Promise<Picture | undefined> {
  return withByteFile(path, async (file) => {
    const layout = readLayout(file);
    const { tags } = await readNativeTags(file, layout, { withPictures: true });
    // The layout finds those that music-metadata does not: ASF's, and MP4's in types other than JPEG and PNG.
    const ranges = layout.pictures.toSorted((a, b) => Number(b.isFront ?? 0) - Number(a.isFront ?? 0));
    return (
      firstPictureIn(pictureDataIn(byPrecedence(tags, path, layout))) ??
      firstPictureIn(ranges.map(({ start, end }) => file.bytes(start, end - start)))
    );
  });
}
