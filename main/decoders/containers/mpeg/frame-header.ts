// Released names. New code imports what they lead to.
export { parseFrameHeader } from '../../../files/framing/mpeg-frame.ts';
export { standardHeaderFor } from './mpeg-source.ts';
