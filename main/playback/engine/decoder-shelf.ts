import type { Decoder, OpenDecoder } from '../../decoders/decoder.ts';
import type { TrackSpan } from './protocol.ts';

/** The track being heard, and the one being decoded ahead of it. */
const MAX_OPEN_DECODERS = 2;

/** Keeps the latest decoders open, so that a seek does not read the file's header and index again. */
export class DecoderShelf {
  readonly #open: OpenDecoder;
  readonly #byPassId = new Map<number, Promise<Decoder>>();

  constructor(open: OpenDecoder) {
    this.#open = open;
  }

  /** The decoder stays the shelf's. One that is not fresh may be anywhere in its file. */
  take({ passId, path }: TrackSpan): { decoder: Promise<Decoder>; isFresh: boolean } {
    const kept = this.#byPassId.get(passId);
    const decoder = kept ?? this.#open(path);
    this.#byPassId.delete(passId);
    this.#byPassId.set(passId, decoder);
    for (const stalePassId of [...this.#byPassId.keys()].slice(0, -MAX_OPEN_DECODERS)) this.drop(stalePassId);
    return { decoder, isFresh: !kept };
  }

  drop(passId: number): void {
    // A failure to open has already reached whoever took the decoder.
    this.#byPassId
      .get(passId)
      ?.then((decoder) => decoder.close())
      .catch(() => undefined);
    this.#byPassId.delete(passId);
  }

  clear(): void {
    for (const passId of this.#byPassId.keys()) this.drop(passId);
  }
}
