import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Graph, RuleChoice } from "../../generated/lexlab-web";
import type { Result } from "../state/result";
import { Awaiting } from "../widgets/awaiting";
import { Choice, Switch } from "../widgets/controls";
import { useShell } from "../widgets/shell-context";
import { Diagram, standalone } from "./diagram";
import { download } from "./output";
import { type Inspector, layout } from "./tools";

type View = "path" | "rules";

interface Props {
  inspector: Inspector;
  result: Result;
  token: number;
  /** The rivals among them are drawn until the student chooses others. */
  choices: RuleChoice[];
  step: number;
}

export function Picture({ inspector, result, token, choices, step }: Props): JSX.Element {
  const { t, words } = useShell();
  const [view, setView] = useState<View>("path");
  const [isText, setText] = useState(false);
  const [picked, setPicked] = useState<{ of: Result["tables"]; among: string; rules: number[] }>();
  const among = choices.map(({ rule }) => rule).join();
  const rivals = choices.filter(({ isRival }) => isRival).map(({ rule }) => rule);
  const rules = picked?.of === result.tables && picked.among === among ? picked.rules : rivals;
  const svg = useRef<SVGSVGElement>(null);
  const graph = useMemo(
    () => inspector.graph(result, token, view === "rules" ? rules : undefined, words.catalogue),
    [result, token, view, rules.join()],
  );
  const drawing = useMemo(
    () => (typeof graph === "string" ? undefined : layout.value?.draw(graph.nodes, graph.edges)),
    [graph, layout.value],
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
    setPicked({
      of: result.tables,
      among,
      rules: isOn ? [...rules, rule] : rules.filter((other) => other !== rule),
    });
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
          aria-label={`${t("output.download")} SVG`}
          onClick={() => svg.current && download("automaton.svg", "image/svg+xml", standalone(svg.current))}
        >
          SVG
        </button>
        <button
          type="button"
          disabled={typeof graph === "string"}
          aria-label={`${t("output.download")} DOT`}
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
          {choices.map(({ name, rule }) => (
            <Switch key={rule} checked={rules.includes(rule)} onChange={(isOn) => toggle(rule, isOn)}>
              {name}
            </Switch>
          ))}
        </details>
      )}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls */}
      <div class="canvas" tabIndex={0}>
        {typeof graph === "string" && <p class="empty">{graph}</p>}
        {typeof graph !== "string" && isText && <Transitions graph={graph} />}
        {typeof graph !== "string" && !isText && (
          <Awaiting part={layout}>
            {() =>
              drawing && (
                <Diagram
                  drawing={drawing}
                  path={graph.path.slice(0, step + 1).filter((move) => move !== null)}
                  svgRef={svg}
                  label={t("why.picture", { states: graph.nodes.length, edges: graph.edges.length })}
                />
              )
            }
          </Awaiting>
        )}
      </div>
    </div>
  );
}

function Transitions({ graph }: { graph: Graph }): JSX.Element {
  const { t } = useShell();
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
            <td class={`token ${accepts?.category ?? ""}`}>{accepts?.name}</td>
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
