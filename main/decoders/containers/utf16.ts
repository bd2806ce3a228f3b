// Released names. New code imports what they lead to.
export { decodeMarkedUtf16 } from '../../files/text/decode-text.ts';
