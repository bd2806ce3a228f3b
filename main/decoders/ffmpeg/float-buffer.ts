/** Memory that FFmpeg writes and JavaScript reads. It grows, and is otherwise reused. */
export class FloatBuffer {
  samples = new Float32Array(0);
  /** The same memory, as the one plane of an interleaved format. */
  planes: Buffer[] = [];

  constructor() {
    this.reserve(4096);
  }

  /** Growing loses the contents. */
  reserve(length: number): void {
    if (length <= this.samples.length) return;
    this.samples = new Float32Array(length * 2);
    this.planes = [Buffer.from(this.samples.buffer)];
  }
}
