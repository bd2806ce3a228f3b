/** `colours` holds the lines of a .colours file, and `life` the x and y of each live cell, with spaces between. */
export const DRAFT_KINDS = ['colours', 'life'] as const;

/** Names the unsaved work of one editor. `path` is the file that it started from, if any. */
export interface DraftId {
  kind: (typeof DRAFT_KINDS)[number];
  path?: string;
}

export interface DraftCalls {
  'drafts.read': (request: DraftId) => string | undefined;
  /** Without `text`, the draft is dropped. */
  'drafts.keep': (request: DraftId & { text?: string }) => void;
  /** Keeps a draft unless there is one already. True once either is on disk. */
  'drafts.adopt': (request: DraftId & { text: string }) => boolean;
}
