/** The page's calls on the system's own menu, picker and file manager. */
export interface ShellCalls {
  /** Empty when cancelled. */
  'shell.pickFiles': () => string[];
  /** Shows the log file in the file manager. */
  'shell.showLog': () => void;
  /** Opens the system's menu at a point of the page, for where its bar is hidden. */
  'shell.showMenu': (request: { x: number; y: number }) => void;
}

export interface ShellEvents {
  /** An item of the system's menu was chosen, which does what this key does. */
  menuChord: { chord: string };
}
