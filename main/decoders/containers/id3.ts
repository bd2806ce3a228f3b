// Released names. New code imports what they lead to.
export { id3TagBytes } from '../../files/framing/id3v2.ts';
export { readLeadingTags } from './leading-tags.ts';
