import { type ByteFile, ByteWindow } from '../../../files/byte-file.ts';
import type { ChapterMark, PacketSource, SourcePacket } from '../../packet-source.ts';
import { Box } from './box.ts';
import { readMp4Chapters } from './chapters.ts';
import { audibleSpan, editsOf, type Span } from './gapless.ts';
import { type Sample, SampleTable } from './sample-table.ts';
import { describeSound, type SoundDescription } from './sound-description.ts';
import { soundTrackOf, trackTicksPerSecond, tracksOf } from './track.ts';

/** Far more than eight channels of ALAC need: a larger size is damage. */
const LARGEST_PACKET_BYTES = 4 * 1024 * 1024;
/** HE-AAC's noise table comes round after this many packets, so a seek that skips a multiple keeps its phase. */
const NOISE_PERIOD_PACKETS = 16;

interface SoundTrack {
  movie: Box;
  box: Box;
  sound: SoundDescription;
  table: SampleTable;
  last: Sample;
}

/** AAC or ALAC in MP4. FFmpeg's demuxer holds every packet's place in memory; this leaves them in the file. */
class Mp4Source implements PacketSource {
  readonly chapters: readonly ChapterMark[];
  readonly audioBytes: number | undefined;
  readonly durationSeconds: number;
  readonly #file: ByteFile;
  readonly #window: ByteWindow;
  readonly #sound: SoundDescription;
  readonly #table: SampleTable;
  readonly #ticksPerSecond: number;
  readonly #span: Span;
  #samples: Iterator<Sample, void>;
  #nextIndex = 0;
  /** After a seek in AAC, the first packet goes first: its headers start HE-AAC's high band at once. */
  #primer: Sample | undefined;

  constructor(file: ByteFile, { movie, box, sound, table, last }: SoundTrack) {
    this.#file = file;
    this.#window = new ByteWindow(file);
    this.#sound = sound;
    this.#table = table;
    this.#ticksPerSecond = trackTicksPerSecond(box);
    this.#samples = table.samplesFrom(0);
    this.chapters = readMp4Chapters(file);

    const listedSeconds = (last.startTicks + last.durationTicks) / this.#ticksPerSecond;
    const lastStartSeconds = this.#startSecondsOf(table.count - 1, last);
    const lastSeconds = Math.min(
      last.durationTicks / this.#ticksPerSecond,
      this.#packetSeconds() ?? Infinity,
    );
    const length = { listedSeconds, decodedSeconds: lastStartSeconds + lastSeconds };
    this.#span = audibleSpan(movie, box, length, sound.packet?.rateHz);
    this.#span.startSeconds ||= this.#unlistedDelaySeconds();

    const presentSeconds = this.#isPresent(last) ? Infinity : this.#cutSeconds();
    this.durationSeconds = Math.min(this.#span.endSeconds, presentSeconds) - this.#span.startSeconds;
    const data = Box.root(file).find('mdat');
    const hasVideo = tracksOf(movie).some((track) => track.find('mdia/minf/vmhd'));
    this.audioBytes = data && !hasVideo ? data.end - data.start : undefined;
    this.seek(0);
  }

  read(): SourcePacket | undefined {
    const primer = this.#primer;
    this.#primer = undefined;
    if (primer) return { data: this.#bytesOf(primer), codec: this.#sound.codec };
    const sample = this.#samples.next().value;
    if (!sample || !this.#isPresent(sample)) return undefined;
    const startSeconds = this.#startSecondsOf(this.#nextIndex++, sample) - this.#span.startSeconds;
    if (startSeconds >= this.durationSeconds) return undefined;
    const data = this.#bytesOf(sample);
    const fileOffset = this.#file.startOffset + sample.offset;
    return { data, codec: this.#sound.codec, startSeconds, endSeconds: this.durationSeconds, fileOffset };
  }

  seek(seconds: number): void {
    const target = Math.max(0, seconds + this.#span.startSeconds - this.#sound.preRollSeconds);
    const packetSeconds = this.#packetSeconds();
    if (packetSeconds) {
      const periods = Math.floor((target / packetSeconds - 1) / NOISE_PERIOD_PACKETS);
      this.#primer = periods > 0 ? this.#table.sampleAt(0) : undefined;
      this.#nextIndex = periods > 0 ? periods * NOISE_PERIOD_PACKETS + 1 : 0;
    } else {
      this.#nextIndex = this.#table.indexAt(target * this.#ticksPerSecond);
    }
    this.#samples = this.#table.samplesFrom(this.#nextIndex);
  }

  indexSome(): boolean {
    return false;
  }

  close(): void {
    this.#file.close();
  }

  #packetSeconds(): number | undefined {
    const { packet } = this.#sound;
    return packet && packet.frames / packet.rateHz;
  }

  #startSecondsOf(index: number, sample: Sample): number {
    const packetSeconds = this.#packetSeconds();
    return packetSeconds ? index * packetSeconds : sample.startTicks / this.#ticksPerSecond;
  }

  /** FAAC signs its first packet, which is all delay. FFmpeg's codec drops that packet unasked. */
  #unlistedDelaySeconds(): number {
    const first = this.#table.sampleAt(0);
    const isFaac = first && this.#bytesOf(first).includes('libfaac ');
    return isFaac ? (this.#packetSeconds() ?? 0) : 0;
  }

  #bytesOf({ offset, sizeBytes }: Sample): Buffer {
    return this.#window.view(offset, Math.min(sizeBytes, LARGEST_PACKET_BYTES));
  }

  #isPresent({ offset, sizeBytes }: Sample): boolean {
    return offset + sizeBytes <= this.#file.sizeBytes;
  }

  /** When the first packet starts that a file cut short has lost. */
  #cutSeconds(): number {
    let [low, high] = [0, this.#table.count - 1];
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if (this.#isPresent(this.#table.sampleAt(middle)!)) low = middle + 1;
      else high = middle;
    }
    return this.#startSecondsOf(low, this.#table.sampleAt(low)!);
  }
}

/** Takes over the file, but leaves fragments, spliced edits, other codecs and broken tables to FFmpeg. */
export function openMp4(file: ByteFile): PacketSource | undefined {
  if (!/^(ftyp|moov|mdat|free|skip|wide)$/.test(file.read(4, 4).toString('latin1'))) return undefined;
  const movie = Box.root(file).find('moov');
  const box = movie && soundTrackOf(movie);
  if (!box || movie.find('mvex') || editsOf(box).length > 1 || !trackTicksPerSecond(box)) return undefined;
  const sound = describeSound(box);
  const table = SampleTable.of(file, box);
  const last = table?.sampleAt(table.count - 1);
  return sound && table && last && new Mp4Source(file, { movie, box, sound, table, last });
}
