// Released names. New code imports what they lead to.
export { parseItunesGapless } from '../../files/framing/itunes-gapless.ts';
