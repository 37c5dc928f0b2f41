/** Why a request got no response, named as the Java exception that JMeter reports, since plans assert on those. */
export class HttpFailure {
  readonly exception: string;
  readonly message: string;

  constructor(exception: string, message: string) {
    this.exception = exception;
    this.message = message;
  }
}

export function protocolFailure(message = 'null'): HttpFailure {
  return new HttpFailure('org.apache.http.client.ClientProtocolException', message);
}

export function illegalArgument(message: string): HttpFailure {
  return new HttpFailure('java.lang.IllegalArgumentException', message);
}
