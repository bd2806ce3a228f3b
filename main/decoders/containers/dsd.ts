import { countSetBits } from '../../../shared/bits.ts';
import type { ByteFile } from '../../files/byte-file.ts';
import type { ChapterMark, CodecSetup, PacketSource, SourcePacket } from '../packet-source.ts';

/** Eight one-bit samples become one of PCM, so a byte of each channel is a sample frame. */
const BITS_PER_FRAME = 8;
const PACKET_FRAMES = 4096;
/** The filter that turns DSD into PCM remembers less than this. */
const PRE_ROLL_FRAMES = 64;
const MOST_CHANNELS = 8;
const DSF_HEADER_BYTES = 92;
/** By DSF's channel type. */
const DSF_SPEAKER_MASKS = [0, 0x4, 0x3, 0x7, 0x33, 0xf, 0x37, 0x3f];
const CHUNK_HEADER_BYTES = 12;
const MOST_DFF_CHUNKS = 64;

interface DsdStream {
  codec: CodecSetup & { sampleRateHz: number; channels: number };
  startOffset: number;
  totalFrames: number;
}

/** Sony's format gives each channel 4096 bytes in turn, and fills the last up. */
function readDsf(file: ByteFile): DsdStream | undefined {
  if (file.latin1(0, 4) !== 'DSD ' || file.latin1(80, 4) !== 'data') return undefined;
  const header = file.read(0, DSF_HEADER_BYTES);
  if (header.readUInt32LE(72) !== PACKET_FRAMES) return undefined;
  const [mask = 0, channels] = [DSF_SPEAKER_MASKS[header.readUInt32LE(48)], header.readUInt32LE(52)];
  const listedBytes = Number(header.readBigUInt64LE(84)) - CHUNK_HEADER_BYTES;
  const dataBytes = Math.min(listedBytes > 0 ? listedBytes : Infinity, file.sizeBytes - DSF_HEADER_BYTES);
  const presentFrames = Math.floor(dataBytes / (channels * PACKET_FRAMES)) * PACKET_FRAMES;
  const declaredFrames = Math.floor(Number(header.readBigUInt64LE(64)) / BITS_PER_FRAME);
  // Some writers count bytes here instead of bits, so the count is heeded only where it trims the filling.
  const isInLastPacket = declaredFrames > presentFrames - PACKET_FRAMES && declaredFrames < presentFrames;
  return {
    codec: {
      decoder: header.readUInt32LE(60) === 1 ? 'dsd_lsbf_planar' : 'dsd_msbf_planar',
      sampleRateHz: Math.floor(header.readUInt32LE(56) / BITS_PER_FRAME),
      channels,
      speakerMask: countSetBits(mask) === channels ? mask : 0,
    },
    startOffset: DSF_HEADER_BYTES,
    totalFrames: isInLastPacket ? declaredFrames : presentFrames,
  };
}

/** Philips's format interleaves single bytes. Its compressed kind, DST, is left to FFmpeg. */
function readDff(file: ByteFile): DsdStream | undefined {
  if (file.latin1(0, 4) !== 'FRM8' || file.latin1(12, 4) !== 'DSD ') return undefined;
  const codec = { decoder: 'dsd_msbf', sampleRateHz: 0, channels: 0 };
  for (let at = 16, left = MOST_DFF_CHUNKS; left > 0; left--) {
    const [chunk, body] = [file.read(at, CHUNK_HEADER_BYTES + 4), at + CHUNK_HEADER_BYTES];
    if (chunk.length < CHUNK_HEADER_BYTES + 4) break;
    const [id, sizeBytes] = [chunk.toString('latin1', 0, 4), Number(chunk.readBigUInt64BE(4))];
    if (id === 'FS  ') codec.sampleRateHz = Math.floor(chunk.readUInt32BE(12) / BITS_PER_FRAME);
    if (id === 'CHNL') codec.channels = chunk.readUInt16BE(12);
    if (id === 'DSD ') {
      const presentBytes = Math.min(sizeBytes || Infinity, file.sizeBytes - body);
      return { codec, startOffset: body, totalFrames: Math.floor(presentBytes / codec.channels) };
    }
    // The properties are chunks inside one chunk, after its four-letter type.
    at = body + (id === 'PROP' ? 4 : sizeBytes + (sizeBytes % 2));
  }
  return undefined;
}

/** Uncompressed DSD. To seek in it, FFmpeg's demuxers read all that comes before: 40 MB for each minute. */
class DsdSource implements PacketSource {
  readonly chapters: readonly ChapterMark[] = [];
  readonly durationSeconds: number;
  readonly audioBytes: number;
  readonly #file: ByteFile;
  readonly #stream: DsdStream;
  #frame = 0;

  constructor(file: ByteFile, stream: DsdStream) {
    this.#file = file;
    this.#stream = stream;
    this.durationSeconds = stream.totalFrames / stream.codec.sampleRateHz;
    this.audioBytes = stream.totalFrames * stream.codec.channels;
  }

  read(): SourcePacket | undefined {
    const { codec, startOffset, totalFrames } = this.#stream;
    if (this.#frame >= totalFrames) return undefined;
    const data = this.#file.read(startOffset + this.#frame * codec.channels, PACKET_FRAMES * codec.channels);
    const startSeconds = this.#frame / codec.sampleRateHz;
    this.#frame += PACKET_FRAMES;
    return { data, codec, startSeconds, endSeconds: this.durationSeconds };
  }

  seek(seconds: number): void {
    const frame = Math.max(0, seconds * this.#stream.codec.sampleRateHz - PRE_ROLL_FRAMES);
    this.#frame = Math.floor(frame / PACKET_FRAMES) * PACKET_FRAMES;
  }

  indexSome(): boolean {
    return false;
  }

  close(): void {
    this.#file.close();
  }
}

export function openDsd(file: ByteFile): PacketSource | undefined {
  const stream = file.sizeBytes > DSF_HEADER_BYTES ? (readDsf(file) ?? readDff(file)) : undefined;
  const { channels = 0, sampleRateHz = 0 } = stream?.codec ?? {};
  const isPlausible = channels > 0 && channels <= MOST_CHANNELS && sampleRateHz > 0;
  return stream && isPlausible ? new DsdSource(file, stream) : undefined;
}
