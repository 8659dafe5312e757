// Rows of one height, of which only the visible ones exist. List libraries measure every row and stop
// at the browser's greatest height; 8 MiB of source has more tokens than fit into that.
import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

const MAX_HEIGHT = 8_000_000;
const OVERSCAN = 6;

export interface VirtualRows {
  from: number;
  to: number;
  /** The heights that stand in for the rows left out. */
  above: number;
  below: number;
  visibleCount: number;
  reveal(row: number): void;
  onScroll(): void;
}

/** What each table last measured, so that one that is shown again is where it was. */
const lastBoxes = new WeakMap<object, { top: number; height: number; rowHeight: number }>();

/** `owner` outlives the view. */
export function useVirtualRows(
  scroller: RefObject<HTMLElement | null>,
  count: number,
  owner: object,
): VirtualRows {
  const [box, setBox] = useState(lastBoxes.get(owner) ?? { top: 0, height: 600, rowHeight: 28 });
  lastBoxes.set(owner, box);
  const measure = (): void => {
    const element = scroller.current;
    // The heading is one row high.
    const rowHeight = element?.querySelector("thead")?.getBoundingClientRect().height;
    if (element && rowHeight)
      setBox({ top: element.scrollTop, height: element.clientHeight - rowHeight, rowHeight });
  };
  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure);
    if (scroller.current) observer.observe(scroller.current);
    // After this render the playground has its height, without which there is nothing to scroll.
    if (box.top > 0) queueMicrotask(() => scroller.current?.scrollTo({ top: box.top }));
    return () => observer.disconnect();
  }, []);

  const { height, rowHeight } = box;
  const total = Math.min(count * rowHeight, MAX_HEIGHT);
  const range = Math.max(0, total - height);
  /** Pixels of rows for each pixel of scrolling. */
  const scale = range > 0 ? (count * rowHeight - height) / range : 1;
  const top = Math.min(box.top, range);
  const first = (top * scale) / rowHeight;
  const from = Math.max(0, Math.floor(first) - Math.min(OVERSCAN, Math.floor(top / rowHeight)));
  const to = Math.min(count, Math.ceil(first + height / rowHeight) + OVERSCAN);
  const above = Math.max(0, top - (first - from) * rowHeight);

  const reveal = (row: number): void => {
    const element = scroller.current;
    const [start, end] = [row * rowHeight, (row + 1) * rowHeight];
    if (!element || (start >= top * scale && end <= top * scale + height)) return;
    element.scrollTop = start < top * scale ? Math.floor(start / scale) : Math.ceil((end - height) / scale);
    measure();
  };
  const below = Math.max(0, total - above - (to - from) * rowHeight);
  return {
    from,
    to,
    above,
    below,
    visibleCount: Math.max(1, Math.floor(height / rowHeight)),
    reveal,
    onScroll: measure,
  };
}
