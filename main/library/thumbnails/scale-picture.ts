import {
  AV_CODEC_FLAG_QSCALE,
  AV_CODEC_ID_BMP,
  AV_CODEC_ID_GIF,
  AV_CODEC_ID_MJPEG,
  AV_CODEC_ID_PNG,
  AV_CODEC_ID_WEBP,
  AV_PIX_FMT_YUVJ444P,
  FF_ENCODER_MJPEG,
  SWS_BICUBIC,
  type AVCodecID,
  type AVPixelFormat,
} from 'node-av/constants';
import { Codec, CodecContext, Frame, Packet, Rational, SoftwareScaleContext } from 'node-av/lib';
import { checked } from '../../decoders/ffmpeg/library.ts';
import type { Picture } from '../../tags/pictures.ts';

const DECODERS: Record<string, AVCodecID> = {
  'image/jpeg': AV_CODEC_ID_MJPEG,
  'image/png': AV_CODEC_ID_PNG,
  'image/gif': AV_CODEC_ID_GIF,
  'image/webp': AV_CODEC_ID_WEBP,
  'image/bmp': AV_CODEC_ID_BMP,
};
const MAX_PIXELS = 100_000_000;
/** A longer picture is squeezed, so that no thumbnail is large. */
const MAX_ASPECT = 4;
/** JPEG's quantiser scale 3, in FFmpeg's lambda units. */
const QUALITY = 3 * 118;

/** Takes a native object to free when the work is over. */
type Own = <Native extends Disposable>(native: Native) => Native;

function decode({ mimeType, bytes }: Picture, own: Own): Frame {
  const codec = Codec.findDecoder(DECODERS[mimeType]!);
  const [context, packet, frame] = [own(new CodecContext()), own(new Packet()), own(new Frame())];
  context.allocContext3(codec);
  context.threadCount = 1;
  context.setOption('max_pixels', String(MAX_PIXELS));
  checked(context.open2Sync(codec, null));
  packet.alloc();
  packet.data = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  checked(context.sendPacketSync(packet));
  context.sendPacketSync(null);
  frame.alloc();
  checked(context.receiveFrameSync(frame));
  return frame;
}

function shrink(source: Frame, sidePx: number, own: Own): Frame {
  const factor = Math.min(1, sidePx / Math.min(source.width, source.height));
  const scaled = (px: number): number => Math.min(Math.round(px * factor), sidePx * MAX_ASPECT);
  const [scaler, frame] = [own(new SoftwareScaleContext()), own(new Frame())];
  frame.alloc();
  frame.width = scaled(source.width);
  frame.height = scaled(source.height);
  frame.format = AV_PIX_FMT_YUVJ444P;
  checked(frame.getBuffer());
  const from = [source.width, source.height, source.format as AVPixelFormat] as const;
  scaler.getContext(...from, frame.width, frame.height, AV_PIX_FMT_YUVJ444P, SWS_BICUBIC);
  checked(scaler.scaleFrameSync(frame, source));
  return frame;
}

function encode(frame: Frame, own: Own): Uint8Array {
  const codec = Codec.findEncoderByName(FF_ENCODER_MJPEG);
  const [context, packet] = [own(new CodecContext()), own(new Packet())];
  context.allocContext3(codec);
  context.width = frame.width;
  context.height = frame.height;
  context.pixelFormat = AV_PIX_FMT_YUVJ444P;
  context.timeBase = new Rational(1, 1);
  context.threadCount = 1;
  context.setFlags(AV_CODEC_FLAG_QSCALE);
  frame.quality = QUALITY;
  checked(context.open2Sync(codec, null));
  checked(context.sendFrameSync(frame));
  packet.alloc();
  checked(context.receivePacketSync(packet));
  return new Uint8Array(packet.data!);
}

/** A JPEG whose shorter side is `sidePx`, or the picture's own if that is less. Throws if it cannot be decoded. */
export function scalePicture(picture: Picture, sidePx: number): Uint8Array {
  const natives: Disposable[] = [];
  const own: Own = (native) => (natives.push(native), native);
  try {
    return encode(shrink(decode(picture, own), sidePx, own), own);
  } finally {
    for (const native of natives) native[Symbol.dispose]();
  }
}
