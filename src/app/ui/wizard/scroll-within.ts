const MARGIN_PX = 8;

/** Scrolls a positioned box to its first match. `scrollIntoView` would move the page around it too. */
export function scrollWithin(box: HTMLElement | null, selector: string): void {
  const found = box?.querySelector<HTMLElement>(selector);
  if (!box || !found) return;
  const showsEnd = found.offsetTop + found.offsetHeight + MARGIN_PX - box.clientHeight;
  box.scrollTop = Math.min(Math.max(box.scrollTop, showsEnd), found.offsetTop - MARGIN_PX);
}
