export function toggleFullScreen(element: HTMLElement | undefined): void {
  // All outside it becomes inert, and would lose the focus.
  element?.focus();
  void (document.fullscreenElement ? document.exitFullscreen() : element?.requestFullscreen());
}
