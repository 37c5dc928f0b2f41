import type { Authority, Flaw } from '../../authoring/recorder/authority.ts';
import { shellWord } from '../terminal/text.ts';

const FLAWS: Record<Flaw, string> = {
  expired: 'had run out',
  exposed: 'had a key that others could read',
  damaged: 'was damaged',
};
const THROUGH_LOOPBACK = "--proxy-bypass-list='<-loopback>'";

function acceptFlag({ publicKeyHash }: Authority): string {
  return `--ignore-certificate-errors-spki-list=${publicKeyHash}`;
}

export function welcome(proxy: string, out: string, authority: Authority): string {
  return `Recording through the proxy ${proxy}
HTTPS is signed by ${authority.certificateFile}, valid until ${authority.expires.toISOString().slice(0, 10)}

Chromium or Chrome, with a throw-away profile:
  chromium --user-data-dir="$(mktemp -d)" --no-first-run --disable-background-networking \\
    --proxy-server=${proxy} ${THROUGH_LOOPBACK} \\
    ${acceptFlag(authority)}
curl, followed by a URL:
  curl --proxy ${proxy} --noproxy '' --cacert ${shellWord(authority.certificateFile)}

Type a name and Enter to start a transaction. Ctrl-C writes ${out}.
`;
}

export function replacedAuthority(flaw: Flaw): string {
  return `The certificate authority ${FLAWS[flaw]}, so there is a new one. Wherever you imported the old one, replace it.`;
}

export function bypassAdvice(proxy: string): string {
  return `Nothing has been recorded. Is ${proxy} the client's proxy, for HTTP and HTTPS?
Browsers bypass the proxy for localhost and 127.0.0.1 unless told otherwise:
  Chromium  Start it with ${THROUGH_LOOPBACK} and a --user-data-dir of its own, or one that
            is running takes over and ignores the flags.
  Firefox   In about:config, set network.proxy.allow_hijacking_localhost to true. Empty "No proxy for".
  curl      Add --noproxy '', which overrides NO_PROXY.`;
}

export function trustAdvice(authority: Authority): string {
  const file = shellWord(authority.certificateFile);
  return `To read HTTPS, the recorder signs certificates itself. A client that does not trust its authority fails with
unknown_ca, ERR_CERT_AUTHORITY_INVALID, SEC_ERROR_UNKNOWN_ISSUER or the like:
  Chromium  Start it with a --user-data-dir of its own and
            ${acceptFlag(authority)}
  Firefox   In Settings, search for "certificates". Under Authorities, import ${file}
            and trust it to identify websites.
  curl      Add --cacert ${file}
A program that pins its server's certificate cannot be recorded.`;
}
