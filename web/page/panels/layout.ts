// A part of its own, since only the picture needs a layout engine.
import { Graph, layout } from "@dagrejs/dagre";
import type { Edge, Node } from "../../generated/lexlab-web";

export interface Point {
  x: number;
  y: number;
}

export interface Drawing {
  width: number;
  height: number;
  nodes: (Node & Point)[];
  /** A loop has no points: it is drawn above its state. */
  edges: (Edge & { points: Point[]; labelAt: Point; labelWidth: number })[];
}

const CHARACTER_WIDTH = 7.4;
/** Room for a state with a loop above it and a name below. */
const NODE_HEIGHT = 104;

function widthOf(label: string): number {
  return label.length * CHARACTER_WIDTH + 8;
}

export function draw(nodes: Node[], edges: Edge[]): Drawing {
  const graph = new Graph();
  graph.setGraph({ rankdir: "LR", nodesep: 4, edgesep: 14, ranksep: 24, marginx: 24, marginy: 4 });
  const loopOf = (state: number): Edge | undefined =>
    edges.find(({ from, to }) => from === state && to === state);
  for (const { state, accepts } of nodes) {
    const characters = Math.max(accepts?.name.length ?? 0, loopOf(state)?.label.length ?? 0);
    const height = loopOf(state) ? NODE_HEIGHT : accepts ? 72 : 44;
    graph.setNode(String(state), { width: Math.max(36, characters * CHARACTER_WIDTH), height });
  }
  for (const { from, to, label } of edges.filter((edge) => edge.from !== edge.to)) {
    graph.setEdge(String(from), String(to), {
      width: widthOf(label),
      height: 16,
      labelpos: "c",
    });
  }
  layout(graph);
  const centre = (state: number): Point => {
    const { x = 0, y = 0 } = graph.node(String(state));
    return { x, y };
  };
  const place = (edge: Edge): Drawing["edges"][number] => {
    const [from, to] = [centre(edge.from), centre(edge.to)];
    if (edge.from === edge.to)
      return { ...edge, labelWidth: widthOf(edge.label), points: [], labelAt: { x: from.x, y: from.y - 46 } };
    const { points = [], x = 0, y = 0 } = graph.edge(String(edge.from), String(edge.to));
    return {
      ...edge,
      labelWidth: widthOf(edge.label),
      points: [from, ...points.slice(1, -1), to],
      labelAt: { x, y },
    };
  };
  const { width = 0, height = 0 } = graph.graph();
  return {
    width,
    height,
    nodes: nodes.map((node) => ({ ...node, ...centre(node.state) })),
    edges: edges.map(place),
  };
}
