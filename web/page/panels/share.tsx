import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { linkTo, MAX_LINK } from "../state/link";
import type { Session } from "../state/session";
import type { Options, Work } from "../state/work";
import { Switch } from "../view/controls";
import { pageUrl } from "../view/page-url";
import { OneFileButton } from "./one-file-button";
import { Copyable } from "./output";

/** The length of a message in Discord. */
const CHAT_LIMIT = 2_000;

/** Empty until it is packed. */
export function useLink(work: Work, options: Options): string {
  const [link, setLink] = useState("");
  useEffect(() => {
    let isCurrent = true;
    void linkTo(pageUrl(), work, options).then((packed) => isCurrent && setLink(packed));
    return () => {
      isCurrent = false;
    };
  }, [work.source, work.practice, JSON.stringify(options)]);
  return link;
}

interface AdviceProps {
  session: Session;
  link: string;
  /** Whether it is sent to people, and not put into a page. */
  isSent: boolean;
}

export function LinkAdvice({ session, link, isSent }: AdviceProps): JSX.Element {
  const { t } = session;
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

export function ShareDialog({ session }: { session: Session }): JSX.Element {
  const { t } = session;
  const [practice, setPractice] = useState(session.isPractice);
  const work = { ...session.work, practice: practice || undefined };
  const link = useLink(work, {});
  return (
    <>
      <p>{t("share.intro")}</p>
      <Switch checked={practice} onChange={setPractice}>
        {t("practice.option")}
      </Switch>
      <Copyable t={t} label={t("share.link")} text={link.length > MAX_LINK ? "" : link} rows={4}>
        <OneFileButton session={session} work={work} options={{}} />
      </Copyable>
      <LinkAdvice session={session} link={link} isSent />
    </>
  );
}
