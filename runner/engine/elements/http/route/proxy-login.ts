import { answerChallenge, type Challenge, type Credentials, chooseChallenge, type Subject } from '../auth/challenge.ts';
import { Header } from '../request/header.ts';
import type { ResponseHeaders } from '../response/response-headers.ts';

/** One user's standing with a proxy: credentials go out only once the proxy has asked, and from then on unasked. */
export class ProxyLogin {
  readonly #credentials: Credentials;
  #challenge: Challenge | undefined;

  constructor(credentials: Credentials) {
    this.#credentials = credentials;
  }

  header(subject: Subject): Header | undefined {
    const challenge = this.#challenge;
    return challenge && new Header('Proxy-Authorization', answerChallenge(challenge, this.#credentials, subject));
  }

  /** Takes in a 407 response, and tells whether another try is worth making. */
  accept(headers: ResponseHeaders): boolean {
    if (this.#credentials.username === '') return false;
    const refused = this.#challenge?.scheme === 'basic';
    this.#challenge = refused ? undefined : chooseChallenge(headers.all('proxy-authenticate'));
    return this.#challenge !== undefined;
  }
}
