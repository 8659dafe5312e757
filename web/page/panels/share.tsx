import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { linkTo } from "../state/link";
import type { Session } from "../state/session";
import type { Options, Work } from "../state/work";
import { Switch } from "../view/controls";
import { pageUrl } from "../view/page-url";
import { OneFileButton } from "./one-file-button";
import { Copyable } from "./output";

/** Chromium opens no longer address. */
const MAX_LINK = 2_000_000;
const LONG_LINK = 8_000;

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

export function LinkAdvice({ session, link }: { session: Session; link: string }): JSX.Element | null {
  const isLocal = /^(file:|https?:\/\/(localhost|127\.0\.0\.1|\[::1\])[:/])/.test(link);
  const key =
    link.length > MAX_LINK
      ? "share.too-long"
      : link.length > LONG_LINK
        ? "share.long"
        : isLocal
          ? "share.local"
          : null;
  return key ? <p class="hint">{session.t(key)}</p> : null;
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
      <LinkAdvice session={session} link={link} />
    </>
  );
}
