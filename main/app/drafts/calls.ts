import type { DraftCalls } from '../../../shared/drafts.ts';
import type { CallHandlers } from '../ipc.ts';
import type { Services } from '../services.ts';

export function draftHandlers({ drafts }: Services): Pick<CallHandlers, keyof DraftCalls> {
  return {
    'drafts.read': (id) => drafts.read(id),
    'drafts.keep': ({ text, ...id }) => drafts.keep(id, text),
    'drafts.adopt': ({ text, ...id }) => drafts.adopt(id, text),
  };
}
