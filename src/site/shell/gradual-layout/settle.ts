const SLICE_MS = 6;

const waiting = new Set<Element>();

/** Lays out these blocks of the prose, a few in each task. */
export function settleInSlices(prose: Element, blocks: Iterable<Element>): void {
  const isIdle = waiting.size === 0;
  for (const block of blocks) waiting.add(block);
  if (isIdle) setTimeout(() => settleSlice(prose));
}

function settleSlice(prose: Element): void {
  keepingPlace(prose, () => {
    const end = performance.now() + SLICE_MS;
    for (const block of waiting) {
      if (performance.now() >= end) break;
      waiting.delete(block);
      block.toggleAttribute("data-settled", true);
      block.removeAttribute("data-resting");
      block.getBoundingClientRect(); // Lays it out now, so that the slice's clock counts it.
    }
  });
  if (waiting.size > 0) setTimeout(() => settleSlice(prose));
}

/** A reader who has jumped down the page must not see it move as the blocks above them grow. */
function keepingPlace(prose: Element, change: () => void): void {
  const topOf = (block: Element): number => block.getBoundingClientRect().top;
  const isPastMiddle = (block: Element): boolean =>
    block.getBoundingClientRect().bottom > innerHeight / 2;
  const inView = scrollY > 0 ? [...prose.children].find(isPastMiddle) : undefined;
  if (!inView) return change();
  const before = topOf(inView);
  change();
  const moved = topOf(inView) - before;
  if (Math.abs(moved) >= 1) scrollBy(0, moved);
}
