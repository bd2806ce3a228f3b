import type { ByteFile } from '../../../files/byte-file.ts';
import { LARGEST_PAGE_BYTES } from '../../../files/framing/ogg.ts';
import type { ChapterMark, PacketSource, SourcePacket } from '../../packet-source.ts';
import { ChainIndex } from './chain-index.ts';
import { linkPackets } from './link-packets.ts';
import { type Link, readLink, secondsAt } from './link.ts';
import { PageCursor } from './page-cursor.ts';

/** The time at which the file's last page ends, which is the length unless the file is a chain. */
function likelyDurationSeconds(file: ByteFile, link: Link): number | undefined {
  const cursor = new PageCursor(file, Math.max(link.audioOffset, file.sizeBytes - LARGEST_PAGE_BYTES));
  let granule: number | undefined;
  for (let page = cursor.next(); page; page = cursor.next()) {
    granule = page.serial === link.serial ? (page.granule ?? granule) : undefined;
  }
  return granule === undefined ? undefined : secondsAt(link, granule);
}

/** Vorbis, Opus, FLAC or Speex in Ogg. A chain's links play as one stream, each trimmed by itself. */
class OggSource implements PacketSource {
  readonly audioBytes: number | undefined;
  readonly #file: ByteFile;
  readonly #index: ChainIndex;
  readonly #likelyDurationSeconds: number | undefined;
  #packets: Iterator<SourcePacket, void>;

  constructor(file: ByteFile, first: Link) {
    this.#file = file;
    this.audioBytes = file.sizeBytes - first.audioOffset;
    this.#index = new ChainIndex(file, first);
    this.#likelyDurationSeconds = likelyDurationSeconds(file, first);
    this.#packets = this.#packetsFrom(first, 0);
  }

  get durationSeconds(): number | undefined {
    return this.#index.durationSeconds ?? this.#likelyDurationSeconds;
  }

  /** Each link of a chain is a chapter, unless it has chapters of its own. */
  get chapters(): readonly ChapterMark[] {
    const { links } = this.#index;
    return links.flatMap(({ title, chapters, startSeconds }, index) => {
      if (chapters.length === 0) return links.length > 1 ? [{ title, startSeconds }] : [];
      return chapters
        .map((chapter) => ({ ...chapter, startSeconds: startSeconds + chapter.startSeconds }))
        .filter((chapter) => chapter.startSeconds < (links[index + 1]?.startSeconds ?? Infinity));
    });
  }

  read(): SourcePacket | undefined {
    return this.#packets.next().value ?? undefined;
  }

  seek(seconds: number): void {
    const { link, offset } = this.#index.find(seconds);
    this.#packets = this.#packetsFrom(link, seconds, offset);
  }

  indexSome(untilSeconds?: number): boolean {
    return this.#index.extendSome(untilSeconds);
  }

  close(): void {
    this.#file.close();
  }

  *#packetsFrom(first: Link, seconds: number, offset?: number): Generator<SourcePacket, void> {
    yield* linkPackets(this.#file, first, seconds, offset);
    for (let link = this.#index.linkAfter(first); link; link = this.#index.linkAfter(link)) {
      yield* linkPackets(this.#file, link, link.startSeconds);
    }
  }
}

/** Takes over the file if Ogg pages start at `offset`, and one of their streams has a mapping. */
export function openOgg(file: ByteFile, offset: number): PacketSource | undefined {
  if (file.read(offset, 4).toString('latin1') !== 'OggS') return undefined;
  const cursor = new PageCursor(file, offset);
  for (let page = cursor.next(); page?.isFirst; page = cursor.next()) {
    const link = readLink(file, page.offset, 0);
    if (link) return new OggSource(file, link);
  }
  return undefined;
}
