/** Tall letters overflow a line by less than this. */
const SLACK_PX = 6;

/** For `pointerover` on the window: text that is cut short gets the whole of itself as a tooltip. */
export function offerFullText({ target }: PointerEvent): void {
  const text = (target as Element).closest<HTMLElement>('.one-line, .two-lines');
  if (!text || text.title) return;
  if (text.scrollWidth <= text.clientWidth && text.scrollHeight <= text.clientHeight + SLACK_PX) return;
  text.title = text.textContent.trim();
  text.addEventListener('pointerleave', () => text.removeAttribute('title'), { once: true });
}
