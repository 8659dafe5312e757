import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { Explanation, Step } from "../../generated/lexlab-web";
import type { Result } from "../state/result";
import type { Session } from "../state/session";
import { Prose, TokenText } from "../view/text";
import { Picture } from "./picture";

const PLAY_INTERVAL = 900;
const MAX_ALIVE = 8;

export function WhyPanel({ session }: { session: Session }): JSX.Element {
  const { result } = session;
  if (!result) return <p class="empty">{session.t("page.rules-broken")}</p>;
  const { from, empty } = session.editor.selection;
  return (
    <Why session={session} result={result} token={session.chosen ?? result.tokenAtCaret(from, !empty)} />
  );
}

function Why({ session, result, token }: { session: Session; result: Result; token: number }): JSX.Element {
  const explanation = useMemo(() => result.analysis.explain(token, session.wording), [result, token]);
  // It opens on the last step, where the whole path is lit.
  const [position, setPosition] = useState({ of: explanation, index: Infinity });
  const index = Math.min(
    position.of === explanation ? position.index : Infinity,
    explanation.steps.length - 1,
  );
  return (
    <div class="why">
      <div class="content">
        <p class="sentences" aria-live="polite">
          <Prose text={explanation.sentences.join(" ")} />
        </p>
        <Stepper
          session={session}
          result={result}
          explanation={explanation}
          index={index}
          onIndex={(to) => setPosition({ of: explanation, index: to })}
        />
      </div>
      <Picture session={session} result={result} token={token} rivals={explanation.rivals} step={index} />
    </div>
  );
}

interface StepperProps {
  session: Session;
  result: Result;
  explanation: Explanation;
  index: number;
  onIndex(index: number): void;
}

function Stepper({
  session,
  result,
  explanation: { steps },
  index,
  onIndex,
}: StepperProps): JSX.Element | null {
  const { t } = session;
  const [isPlaying, setPlaying] = useState(false);
  const [step, last] = [steps[index], steps.length - 1];
  const start = steps[0]?.start ?? 0;
  useEffect(() => {
    if (!isPlaying || index >= last) return setPlaying(false);
    const timer = setTimeout(() => onIndex(index + 1), PLAY_INTERVAL);
    return () => clearTimeout(timer);
  }, [isPlaying, index, last]);
  useLayoutEffect(() => {
    if (!step) return;
    const accepted = { from: start, to: step.best?.[1] ?? start, class: "trace-accepted" };
    session.editor.setMarks([accepted, { from: step.start, to: step.end, class: "trace-current" }]);
    return () => session.editor.setMarks([]);
  }, [step]);
  if (!step) return null;

  const go = (to: number): void => {
    setPlaying(false);
    onIndex(Math.max(0, Math.min(last, to)));
  };
  const play = (): void => {
    if (!isPlaying && index === last) onIndex(0);
    setPlaying(!isPlaying);
  };
  const name = (rule: number): string => result.rules[rule]?.name ?? "";
  const alive = [...new Set(step.alive.map(name))];
  const reached =
    step.accepts === null
      ? t("why.state-plain", { state: step.state })
      : t("why.state-accepting", { state: step.state, kind: name(step.accepts) });
  return (
    <>
      <div class="row">
        <button type="button" aria-disabled={index === 0} onClick={() => go(index - 1)}>
          {t("why.back")}
        </button>
        <button type="button" onClick={play}>
          {t(isPlaying ? "why.pause" : "why.play")}
        </button>
        <button type="button" aria-disabled={index === last} onClick={() => go(index + 1)}>
          {t("why.forward")}
        </button>
        <span class="hint">{t("why.step", { number: step.number, total: steps[last]?.number ?? 0 })}</span>
      </div>
      <Tape steps={steps} index={index} t={t} />
      <dl class="step" aria-live="polite">
        <dt>{t("why.read")}</dt>
        <dd>
          {step.character === "" ? (
            t("why.end-of-text")
          ) : (
            <code>
              <TokenText text={step.character} />
            </code>
          )}
        </dd>
        <dt>{t("why.state")}</dt>
        <dd>{step.state === 0 ? t("why.stuck") : reached}</dd>
        <dt>{t("why.alive")}</dt>
        <dd>
          {alive.slice(0, MAX_ALIVE).join(", ") + (alive.length > MAX_ALIVE ? ", …" : "") || t("why.none")}
        </dd>
        <dt>{t("why.accepted")}</dt>
        <dd>
          {step.best ? (
            <Accepted kind={name(step.best[0])} text={result.source.slice(start, step.best[1])} />
          ) : (
            t("why.none")
          )}
        </dd>
      </dl>
    </>
  );
}

function Accepted({ kind, text }: { kind: string; text: string }): JSX.Element {
  const characters = [...text.slice(0, 100).replaceAll("\n", "\\n")];
  return (
    <>
      {kind}{" "}
      <code>
        <TokenText text={characters.slice(0, 40).join("") + (characters.length > 40 ? "…" : "")} />
      </code>
    </>
  );
}

/** The characters around the current one, as a scanner's tape. */
function Tape({ steps, index, t }: { steps: Step[]; index: number; t: Session["t"] }): JSX.Element {
  const from = Math.max(0, Math.min(index - 10, steps.length - 14));
  const acceptedEnd = steps[index]?.best?.[1] ?? 0;
  const cell = (step: Step, at: number): JSX.Element => {
    const state = at === index ? "current" : at > index ? "unread" : "read";
    return (
      <span
        key={step.number}
        class={`cell ${state}${at <= index && step.character && step.end <= acceptedEnd ? " accepted" : ""}`}
        title={step.character ? undefined : t("why.end-of-text")}
      >
        <TokenText text={step.character || "⊣"} />
      </span>
    );
  };
  return (
    <div class="tape" aria-hidden="true">
      {steps.slice(from, from + 14).map((step, at) => cell(step, from + at))}
    </div>
  );
}
