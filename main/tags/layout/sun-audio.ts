import { untilNul } from '../../../shared/bytes.ts';
import type { ByteFile } from '../../files/byte-file.ts';
import { textBytesIn } from '../readers/text.ts';
import { type Layout, startTag } from './layout.ts';

const HEADER_BYTES = 24;
const NAMED_LINE = /^(title|artist|album|track|genre|year|date|composer|comment)=(.*)$/is;

/** The annotation is free text, in which SoX and FFmpeg write `Name=value` lines. */
export function readSunAudio(file: ByteFile, layout: Layout): void {
  const { start, end } = layout.container;
  const audioStart = start + file.bytes(start, HEADER_BYTES).readUInt32BE(4);
  if (audioStart > end) return;
  layout.audio.start = audioStart;
  const annotation = untilNul(textBytesIn(file, { start: start + HEADER_BYTES, end: audioStart })).toString(
    'latin1',
  );
  // Some programs keep binary data of their own here.
  if (/[^\t\n\r -\xff]/.test(annotation)) return;
  const entries = startTag(layout, { type: 'header', name: 'Sun Audio annotation' });
  const add = (id: string, text: string): number => entries.push({ id, value: Buffer.from(text, 'latin1') });
  const remarks: string[] = [];
  for (const line of annotation.split('\n')) {
    const [, name, value = ''] = NAMED_LINE.exec(line) ?? [];
    if (name) add(name, value);
    else remarks.push(line);
  }
  add('comment', remarks.join('\n'));
}
