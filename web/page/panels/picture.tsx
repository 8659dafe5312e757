import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Graph } from "../../generated/lexlab-web";
import { loadPart } from "../parts";
import type { Result } from "../state/result";
import type { Session } from "../state/session";
import { Choice, Switch } from "../view/controls";
import { Diagram, standalone } from "./diagram";
import type * as Layout from "./layout";
import { download } from "./output";

type View = "path" | "rules";
let layout: typeof Layout | undefined;

interface Props {
  session: Session;
  result: Result;
  token: number;
  /** The rules to draw until the student chooses others. */
  rivals: number[];
  step: number;
}

export function Picture({ session, result, token, rivals, step }: Props): JSX.Element {
  const { t } = session;
  const [view, setView] = useState<View>("path");
  const [isText, setText] = useState(false);
  const [picked, setPicked] = useState<{ of: Result["rules"]; rules: number[] }>();
  const rules = picked?.of === result.rules ? picked.rules : rivals;
  const svg = useRef<SVGSVGElement>(null);
  useEffect(() => {
    if (layout) return;
    const use = (loaded: typeof Layout): void => {
      layout = loaded;
      session.changed();
    };
    loadPart<typeof Layout>("layout").then(use, () => setText(true));
  }, []);

  const graph = useMemo((): Graph | string => {
    try {
      return result.analysis.graph(
        token,
        view === "rules" ? Uint16Array.from(rules) : undefined,
        session.wording,
      );
    } catch (thrown) {
      if (typeof thrown === "string") return thrown;
      throw thrown;
    }
  }, [result, token, view, rules]);
  const drawing = useMemo(
    () => (typeof graph === "string" ? undefined : layout?.draw(graph.nodes, graph.edges)),
    [graph, layout],
  );
  useLayoutEffect(() => {
    // Not scrollIntoView, which would scroll a host page too.
    const [frame, state] = [
      svg.current?.parentElement,
      svg.current?.querySelector(".current")?.getBoundingClientRect(),
    ];
    const box = frame?.getBoundingClientRect();
    if (!frame || !box || !state) return;
    if (state.left < box.left || state.right > box.right)
      frame.scrollLeft += state.left - box.left - box.width / 2;
    if (state.top < box.top || state.bottom > box.bottom)
      frame.scrollTop += state.top - box.top - box.height / 2;
  }, [drawing, step]);

  const toggle = (rule: number, isOn: boolean): void =>
    setPicked({ of: result.rules, rules: isOn ? [...rules, rule] : rules.filter((other) => other !== rule) });
  return (
    <div class="picture">
      <div class="bar">
        <Choice
          label={t("why.view")}
          value={view}
          choices={[
            ["path", t("why.view-path")],
            ["rules", t("why.view-rules")],
          ]}
          onChange={setView}
        />
        <Switch checked={isText} onChange={setText}>
          {t("why.as-text")}
        </Switch>
        <span class="spacer" />
        <button
          type="button"
          disabled={isText || !drawing}
          aria-label={`${t("page.download")} SVG`}
          onClick={() => svg.current && download("automaton.svg", "image/svg+xml", standalone(svg.current))}
        >
          SVG
        </button>
        <button
          type="button"
          disabled={typeof graph === "string"}
          aria-label={`${t("page.download")} DOT`}
          onClick={() =>
            typeof graph !== "string" && download("automaton.dot", "text/vnd.graphviz", graph.dot)
          }
        >
          DOT
        </button>
      </div>
      {view === "rules" && (
        <details class="rule-choice">
          <summary>{t("why.chosen-rules", { count: rules.length })}</summary>
          {result.rules.slice(0, -2).map(({ name }, rule) => (
            <Switch key={rule} checked={rules.includes(rule)} onChange={(isOn) => toggle(rule, isOn)}>
              {name}
            </Switch>
          ))}
        </details>
      )}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls */}
      <div class="canvas" tabIndex={0}>
        {typeof graph === "string" && <p class="empty">{graph}</p>}
        {typeof graph !== "string" && isText && <Transitions session={session} graph={graph} />}
        {typeof graph !== "string" && !isText && drawing && (
          <Diagram
            drawing={drawing}
            path={graph.path.slice(0, step + 1)}
            svgRef={svg}
            label={t("why.picture", { states: graph.nodes.length, edges: graph.edges.length })}
          />
        )}
      </div>
    </div>
  );
}

function Transitions({ session: { t }, graph }: { session: Session; graph: Graph }): JSX.Element {
  return (
    <table class="plain" aria-label={t("why.transitions")}>
      <thead>
        <tr>
          <th scope="col">{t("why.state")}</th>
          <th scope="col">{t("why.accepts")}</th>
          <th scope="col">{t("why.transitions")}</th>
        </tr>
      </thead>
      <tbody>
        {graph.nodes.map(({ state, accepts, omitted }) => (
          <tr key={state}>
            <th scope="row">{state}</th>
            <td class={`token ${accepts?.[1] ?? ""}`}>{accepts?.[0]}</td>
            <td>
              {graph.edges
                .filter(({ from }) => from === state)
                .map(({ to, label }) => (
                  <div key={to}>
                    <code>{label}</code> → {to}
                  </div>
                ))}
              {omitted > 0 && <span class="hint">{t("why.omitted", { count: omitted })}</span>}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
