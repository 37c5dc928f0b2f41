import type { ElementContext } from '../../../compile/element-context.ts';
import type { UserHooks } from '../../../compile/hooks.ts';
import type { Evaluator } from '../../../expression/template.ts';
import type { Origin } from '../request/address.ts';
import { HttpSettings } from '../settings.ts';
import { Connection } from './connection.ts';
import type { Route } from './route.ts';

/** Past this, the oldest is closed, so that a plan which roams over hosts cannot use up the sockets. */
export const MAX_ORIGINS = 100;

/** A user's connections, one for each origin, which all its samplers share. */
export class UserConnections {
  readonly #byOrigin = new Map<string, Connection>();
  readonly #settings: HttpSettings;

  constructor(settings: HttpSettings) {
    this.#settings = settings;
  }

  /** An idle one, to be used at once. */
  to(origin: Origin, route: Route): Connection {
    return this.#idleFor(route, route.key === '' ? origin.key : origin.key + route.key);
  }

  readonly close = (): void => {
    for (const connection of this.#byOrigin.values()) connection.close();
    this.#byOrigin.clear();
  };

  /** Parallel downloads find the first connection busy, and get further ones. */
  #idleFor(route: Route, key: string): Connection {
    const connection = this.#byOrigin.get(key) ?? this.#add(route, key);
    return connection.busy ? this.#idleFor(route, `${key} `) : connection;
  }

  #add(route: Route, newKey: string): Connection {
    for (const [key, oldest] of this.#byOrigin) {
      if (this.#byOrigin.size < MAX_ORIGINS) break;
      if (oldest.busy) continue;
      oldest.close();
      this.#byOrigin.delete(key);
    }
    const connection = new Connection(route, this.#settings);
    this.#byOrigin.set(newKey, connection);
    return connection;
  }
}

/** Which thread groups have their connections looked after already. */
class GroupConnections {
  readonly byGroup = new Map<UserHooks, Evaluator<UserConnections>>();
}

/** They are closed when the user ends, and when an iteration stands for a new user. */
export function userConnections(context: ElementContext): Evaluator<UserConnections> {
  const { byGroup } = context.plan.shared(GroupConnections);
  const known = byGroup.get(context.placement.userHooks);
  if (known !== undefined) return known;
  const settings = context.plan.shared(HttpSettings);
  const connectionsOf = context.perBranch(() => new UserConnections(settings));
  context.onUserEnd((user) => connectionsOf(user).close());
  context.onUserIteration((user) => {
    if (settings.newUserReconnects && user.group?.sameUserEachIteration === false) connectionsOf(user).close();
  });
  byGroup.set(context.placement.userHooks, connectionsOf);
  return connectionsOf;
}
