import { isUtf8 } from 'node:buffer';
import type { FileHandle } from 'node:fs/promises';
import { errorAbout } from '../../../../shared/problem.ts';
import type { TextEncoding } from '../../../../shared/text-encoding.ts';
import { openPlainFile } from '../../plain-file.ts';
import { chooseReading, decodeNarrow, type NarrowEncoding } from '../choose-reading.ts';
import { decodeUtf16 } from '../decode-text.ts';
import { type EncodingChoice } from '../read-text-file.ts';
import { Cuts, isWide, REACH_BYTES, type ReadBytes } from './cuts.ts';
import { detectForm, type TextForm } from './detect.ts';

/** Stored places count in chunks, so changing this needs a new version of their file. */
export const CHUNK_BYTES = 16_384;

/** A terminal's colours, control codes other than white space, and the byte order marks of joined files. */
// eslint-disable-next-line no-control-regex
const UNPRINTABLE = /\x1b\[[\d;]{0,32}[A-Za-z]|[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufeff]/g;

export type ReadChunk = (chunk: number) => Promise<string>;

const readerOf =
  (file: FileHandle): ReadBytes =>
  async (offset, length) => {
    const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(length), 0, length, offset);
    return buffer.subarray(0, bytesRead);
  };

async function withBytes<Result>(
  path: string,
  work: (read: ReadBytes, sizeBytes: number) => Promise<Result>,
): Promise<Result> {
  try {
    const { file, sizeBytes } = await openPlainFile(path);
    return await work(readerOf(file), sizeBytes).finally(() => file.close());
  } catch (error) {
    throw errorAbout(path, error);
  }
}

/**
 * A text file of any size. Chunk n starts at the first good cut after n × `CHUNK_BYTES`, so there is no index to
 * build or keep. The file is held open only while it is read. Every failure is a `FileError`.
 */
export class ChunkedText {
  readonly path: string;
  /** As it was when opened. */
  readonly sizeBytes: number;
  readonly chunkCount: number;
  readonly #form: TextForm;
  readonly #choice: EncodingChoice;
  readonly #cuts: Cuts;
  /** For lines that are not UTF-8 in a file whose samples all were. */
  #strayEncoding: NarrowEncoding | undefined;

  private constructor(path: string, sizeBytes: number, form: TextForm, choice: EncodingChoice) {
    this.path = path;
    this.sizeBytes = sizeBytes;
    this.chunkCount = Math.ceil((sizeBytes - form.bomBytes) / CHUNK_BYTES);
    this.#form = form;
    this.#choice = choice;
    this.#cuts = new Cuts(form.isMixed ? 'utf-8' : form.encoding);
  }

  static open(path: string, choice: EncodingChoice): Promise<ChunkedText> {
    return withBytes(
      path,
      async (read, sizeBytes) =>
        new ChunkedText(path, sizeBytes, await detectForm(read, sizeBytes, choice), choice),
    );
  }

  get encoding(): TextEncoding {
    return this.#form.encoding;
  }

  /** Lines end in LF. A chunk outside the file is empty, and the last may be. */
  read(chunk: number): Promise<string> {
    return this.reading((read) => read(chunk));
  }

  /** For many chunks, with the file opened once. */
  reading<Result>(work: (read: ReadChunk) => Promise<Result>): Promise<Result> {
    return withBytes(this.path, (read) => work((chunk) => this.#textOf(chunk, read)));
  }

  readAll(): Promise<string> {
    return this.reading(async (read) => {
      let text = '';
      for (let chunk = 0; chunk < this.chunkCount; chunk++) text += await read(chunk);
      return text;
    });
  }

  async #textOf(chunk: number, read: ReadBytes): Promise<string> {
    if (chunk < 0 || chunk >= this.chunkCount) return '';
    const offset = this.#form.bomBytes + chunk * CHUNK_BYTES;
    const bytes = await read(offset, Math.min(CHUNK_BYTES + REACH_BYTES, this.sizeBytes - offset));
    const start = chunk === 0 ? 0 : await this.#cuts.within(bytes, offset, read);
    const end =
      CHUNK_BYTES + (await this.#cuts.within(bytes.subarray(CHUNK_BYTES), offset + CHUNK_BYTES, read));
    const text = await this.#decode(bytes.subarray(start, end));
    return text.replace(UNPRINTABLE, '').replace(/\r{1,2}\n|\r/g, '\n');
  }

  async #decode(bytes: Buffer): Promise<string> {
    const { encoding, isMixed } = this.#form;
    if (isWide(encoding)) return decodeUtf16(bytes, encoding === 'utf-16be');
    if (encoding !== 'utf-8' || this.#choice.encoding || isUtf8(bytes))
      return decodeNarrow(bytes, encoding, isMixed);
    this.#strayEncoding ??= (
      await chooseReading(bytes, { codePage: this.#choice.codePage, hasBom: false })
    ).encoding;
    return decodeNarrow(bytes, this.#strayEncoding, true);
  }
}
