// Released names. New code imports what they lead to.
export { sharedControls } from '../controls.ts';
