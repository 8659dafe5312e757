import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { pageUrl } from "../page-url";
import { linkTo, MAX_LINK } from "../state/link";
import type { Options, Work } from "../state/work";
import { Switch } from "../widgets/controls";
import { useShell } from "../widgets/shell-context";
import { OneFileButton } from "./one-file-button";
import { Copyable } from "./output";

/** The length of a message in Discord. */
const CHAT_LIMIT = 2_000;

/** Empty until it is packed. */
export function useLink(work: Work, options: Options): string {
  const { practice } = work;
  const [packed, setPacked] = useState({ link: "", practice });
  useEffect(() => {
    let isCurrent = true;
    void linkTo(pageUrl(), work, options).then((link) => isCurrent && setPacked({ link, practice }));
    return () => {
      isCurrent = false;
    };
  }, [work.source, practice, JSON.stringify(options)]);
  // The link from before practice was chosen would give the answer away.
  return packed.practice === practice ? packed.link : "";
}

interface AdviceProps {
  link: string;
  /** Whether it is sent to people, and not put into a page. */
  isSent: boolean;
}

export function LinkAdvice({ link, isSent }: AdviceProps): JSX.Element {
  const { t } = useShell();
  if (link.length > MAX_LINK) return <p role="alert">{t("share.too-long")}</p>;
  const isLocal = /^(file:|https?:\/\/(localhost|127\.0\.0\.1|\[::1\])[:/])/.test(link);
  return (
    <>
      {isSent && link.length > CHAT_LIMIT && (
        <p role="status">{t("share.long", { length: link.length, limit: CHAT_LIMIT })}</p>
      )}
      {isLocal && <p class="hint">{t("share.local")}</p>}
    </>
  );
}

export function ShareDialog({ current }: { current: Work }): JSX.Element {
  const { t } = useShell();
  const [practice, setPractice] = useState(current.practice ?? false);
  const work = { ...current, practice: practice || undefined };
  const link = useLink(work, {});
  return (
    <>
      <p>{t("share.intro")}</p>
      <Switch checked={practice} onChange={setPractice}>
        {t("practice.option")}
      </Switch>
      <Copyable t={t} label={t("share.link")} text={link.length > MAX_LINK ? "" : link} rows={4}>
        <OneFileButton work={work} options={{}} />
      </Copyable>
      <LinkAdvice link={link} isSent />
    </>
  );
}
