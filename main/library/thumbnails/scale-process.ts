import { silenceLog } from '../../decoders/ffmpeg/library.ts';
import { scalePicture } from './scale-picture.ts';
import type { ScaleReply, ScaleRequest } from './scaler.ts';

function answer({ picture, sidePx }: ScaleRequest): ScaleReply {
  try {
    return { jpeg: scalePicture(picture, sidePx) };
  } catch {
    return {};
  }
}

silenceLog();
process.on('message', (request: ScaleRequest) => process.send?.(answer(request)));
process.on('disconnect', () => process.exit());
