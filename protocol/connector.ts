import type * as Undici from 'undici';
import { lazyModule } from '../common/lazy-module.ts';

type Connector = Undici.buildConnector.connector;

const connectorBuilder = lazyModule<typeof Undici.buildConnector>('undici/lib/core/connect.js');

const RECONNECT_LIMIT_MS = 500;

/** Dials the operator. Over TLS it trusts `ca` alone. */
export function operatorConnector(ca: string | undefined): Connector {
  const dial = tcpConnector();
  // Stated, so that a NODE_TLS_REJECT_UNAUTHORIZED that is meant for the target has no effect here.
  const shakeHands = connectorBuilder()({ ca, rejectUnauthorized: true });
  return (options, done) => {
    if (options.protocol !== 'https:') return dial(options, done);
    // In two steps, because a handshake waits for a busy operator and so needs the longer limit.
    dial({ ...options, protocol: 'http:', port: options.port || '443' }, (failure, httpSocket) => {
      if (failure) return done(failure, null);
      shakeHands({ ...options, httpSocket }, (...result) => {
        if (result[0] === null) return done(...result);
        httpSocket.destroy();
        done(explained(result[0]), null);
      });
    });
  };
}

/** A connection to a replaced operator's old address hangs, so later ones get little longer than the first took. */
function tcpConnector(): Connector {
  const first = connectorBuilder()({});
  let later: Connector | undefined;
  return (options, done) => {
    const began = performance.now();
    (later ?? first)(options, (...result) => {
      const timeout = Math.ceil(RECONNECT_LIMIT_MS + 2 * (performance.now() - began));
      if (result[0] === null) later ??= connectorBuilder()({ timeout });
      done(...result);
    });
  };
}

function explained(error: NodeJS.ErrnoException): Error {
  if (!/CERT|SIGNATURE/.test(error.code ?? '')) return error;
  const remedy = "If the operator's authority was changed after this pod was made, rerun the test";
  return new Error(`this runner does not trust its TLS certificate (${error.message}). ${remedy}`);
}
