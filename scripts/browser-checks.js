// Checks that run inside the page. Each is sent to the browser alone, and returns a list of faults.

/** Labels of a plot that overlap one another, leave the picture, or lie over a frame. */
export function labelFaults() {
  const faults = [];
  const overlap = (a, b, slack) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > slack &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > slack;
  for (const svg of document.querySelectorAll("svg")) {
    const edge = svg.getBoundingClientRect();
    const frames = [...svg.querySelectorAll('rect[fill="none"]')].map((frame) => frame.getBoundingClientRect());
    const labels = [...svg.querySelectorAll("text")].map((text) => [text.textContent, text.getBoundingClientRect()]);
    if (frames.length === 0 || labels.length < 8) faults.push("a plot is empty");
    for (const [i, [text, box]] of labels.entries()) {
      const beyond = Math.max(
        edge.left - box.left,
        box.right - edge.right,
        edge.top - box.top,
        box.bottom - edge.bottom,
      );
      if (beyond > 0.5) faults.push(`"${text}" is cut off`);
      if (frames.some((frame) => overlap(box, frame, 1))) faults.push(`"${text}" lies over a plot`);
      for (const [other, itsBox] of labels.slice(0, i)) {
        if (overlap(box, itsBox, 0.5)) faults.push(`"${text}" overlaps "${other}"`);
      }
    }
  }
  return faults;
}

/** Anything wider than the page, which paper would cut off. */
export function widthFaults() {
  const edge = document.body.getBoundingClientRect().right + 1;
  const blocks = [...document.querySelectorAll("table, p, dd, h1, li, svg")];
  const isCut = (block) =>
    block.getBoundingClientRect().right > Math.min(edge, block.parentElement.getBoundingClientRect().right + 1) ||
    block.scrollWidth > block.clientWidth + 1;
  return blocks.filter(isCut).map((block) => `too wide: ${block.textContent.trim().slice(0, 60)}`);
}

/** Signs that text was taken for markup, or that a figure is not a number. */
export function contentFaults() {
  const faults = [];
  if (document.querySelector("parsererror")) faults.push("it is not well-formed XML");
  if (document.querySelector("script, img, image, a, link, iframe, [onload]")) faults.push("it holds active content");
  if (document.querySelector('html[lang="es"] [lang="en"]')) faults.push("part of it is not translated");
  const ids = [...document.querySelectorAll("[id]")].map(({ id }) => id);
  if (new Set(ids).size < ids.length) faults.push("an id is used twice");
  const odd = /\b(NaN|undefined|null|Infinity)\b/.exec(document.documentElement.outerHTML);
  return odd ? [...faults, `it holds ${odd[0]}`] : faults;
}
