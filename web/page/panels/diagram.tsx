import type { JSX, Ref } from "preact";
import type { Move } from "../../generated/lexlab-web";
import type { Drawing, Point } from "./layout";

const RADIUS = 16;

interface Props {
  drawing: Drawing;
  /** The steps taken so far. */
  path: Move[];
  label: string;
  svgRef: Ref<SVGSVGElement>;
}

function toward(from: Point, to: Point, distance: number): Point {
  const share = distance / (Math.hypot(to.x - from.x, to.y - from.y) || 1);
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/** A smooth line from rim to rim, and the two points that give its arrow's direction. */
function route(points: Point[], centre: Point): { line: string; before: Point; tip: Point } {
  const [first, second] = points;
  const [beforeLast = centre, last = centre] = points.slice(-2);
  if (!first || !second) {
    const { x, y } = centre;
    const tip = { x: x + 8, y: y - 14 };
    return {
      line: `M${x - 8} ${y - 14}C${x - 20} ${y - 43} ${x + 20} ${y - 43} ${tip.x} ${tip.y}`,
      before: { x: x + 12, y: y - 28 },
      tip,
    };
  }
  const [start, tip] = [toward(first, second, RADIUS), toward(last, beforeLast, RADIUS + 1)];
  const bends = points.slice(1, -1);
  const curves = bends.map((bend, index) => {
    const next = bends[index + 1];
    const end = next ? { x: (bend.x + next.x) / 2, y: (bend.y + next.y) / 2 } : tip;
    return `Q${bend.x} ${bend.y} ${end.x} ${end.y}`;
  });
  return {
    line: `M${start.x} ${start.y}${curves.join("") || `L${tip.x} ${tip.y}`}`,
    before: beforeLast,
    tip,
  };
}

function Arrow({ line, before, tip }: ReturnType<typeof route>): JSX.Element {
  const angle = (Math.atan2(tip.y - before.y, tip.x - before.x) * 180) / Math.PI;
  return (
    <>
      <path class="line" d={line} />
      <path class="head" d="M1 0L-8 -4V4z" transform={`translate(${tip.x} ${tip.y}) rotate(${angle})`} />
    </>
  );
}

export function Diagram({ drawing, path, label, svgRef }: Props): JSX.Element {
  const { width, height, nodes, edges } = drawing;
  const current = path.at(-1)?.to ?? nodes[0]?.state;
  const centre = (state: number | undefined): Point =>
    nodes.find((node) => node.state === state) ?? { x: 0, y: 0 };
  const start = centre(nodes[0]?.state);
  const entry = { before: { x: start.x - 38, y: start.y }, tip: { x: start.x - RADIUS - 1, y: start.y } };
  return (
    <svg
      ref={svgRef}
      class="diagram"
      role="img"
      aria-label={label}
      viewBox={`0 0 ${width} ${height}`}
      style={{ "--width": width, "--height": height }}
    >
      <g class="edge lit">
        <Arrow line={`M${entry.before.x} ${start.y}H${entry.tip.x}`} {...entry} />
      </g>
      {edges.map((edge) => (
        <g
          key={`${edge.from} ${edge.to}`}
          class={`edge${path.some(({ from, to }) => from === edge.from && to === edge.to) ? " lit" : ""}`}
        >
          <Arrow {...route(edge.points, centre(edge.from))} />
        </g>
      ))}
      {edges.map(({ from, to, label, labelAt, labelWidth }) => (
        <g key={`${from} ${to}`} class="label" transform={`translate(${labelAt.x} ${labelAt.y})`}>
          <rect x={-labelWidth / 2} y={-8} width={labelWidth} height={16} rx={4} />
          <text>{label}</text>
        </g>
      ))}
      {nodes.map(({ state, accepts, x, y }) => (
        <g
          key={state}
          class={`state${accepts ? ` token ${accepts.category}` : ""}${state === current ? " current" : ""}`}
        >
          <circle class="rim" cx={x} cy={y} r={RADIUS} />
          {accepts && <circle cx={x} cy={y} r={RADIUS - 3.5} />}
          <text x={x} y={y} class={state > 99 ? "long" : undefined}>
            {state}
          </text>
          {accepts && (
            <text class="name" x={x} y={y + RADIUS + 11}>
              {accepts.name}
            </text>
          )}
        </g>
      ))}
    </svg>
  );
}

const PAINT = [
  "fill",
  "stroke",
  "stroke-width",
  "stroke-linejoin",
  "paint-order",
  "font-family",
  "font-size",
  "font-weight",
  "text-anchor",
  "dominant-baseline",
];

/** The picture as a file of its own, with the page's styles written into it. */
export function standalone(svg: SVGSVGElement): string {
  const copy = svg.cloneNode(true) as SVGSVGElement;
  const originals = svg.querySelectorAll("*");
  copy.querySelectorAll("*").forEach((element, index) => {
    const style = getComputedStyle(originals[index] ?? svg);
    element.removeAttribute("class");
    for (const name of element.tagName === "g" ? [] : PAINT)
      element.setAttribute(name, style.getPropertyValue(name));
  });
  copy.setAttribute("width", String(svg.viewBox.baseVal.width));
  copy.style.cssText = `background: ${getComputedStyle(svg).backgroundColor}`;
  return new XMLSerializer().serializeToString(copy);
}
