// Released names. New code imports what they lead to.
export { bitsAt } from '../../../shared/bits.ts';
