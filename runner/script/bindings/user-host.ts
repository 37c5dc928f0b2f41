import type { PlanContext } from '../../engine/compile/plan-context.ts';
import { locateForScript } from '../../engine/data-files/locate.ts';
import type { User } from '../../engine/run/user.ts';
import { type Host, host } from '../runtime/host.ts';

/** A user of the native engine, as the host of its scripts. */
export class UserHost implements Host {
  static readonly #hosts = new WeakMap<User, UserHost>();
  readonly user: User;
  readonly plan: PlanContext;
  readonly threadName: string;
  readonly properties: Map<string, string>;

  private constructor(user: User) {
    this.user = user;
    this.plan = user.test.plan;
    this.threadName = user.threadName;
    this.properties = this.plan.properties;
  }

  static of(user: User): UserHost {
    let found = UserHost.#hosts.get(user);
    if (found === undefined) {
      found = new UserHost(user);
      UserHost.#hosts.set(user, found);
    }
    return found;
  }

  sleep(milliseconds: number): Promise<void> {
    return this.user.sleep(milliseconds);
  }

  locate(path: string): string {
    return locateForScript(this.plan, path);
  }

  placeToWrite(path: string, makesFolders: boolean): string {
    return this.plan.files.placeToWrite(path, makesFolders);
  }

  /** Outside JMeter's command line, standard output may be carrying a report. */
  print(text: string, stream: 'out' | 'err' = 'out'): void {
    if (this.plan.commandLine === undefined) this.plan.log.info(text.replace(/\r?\n$/, ''));
    else (stream === 'out' ? process.stdout : process.stderr).write(text);
  }

  shared<T>(kind: new () => T): T {
    return this.plan.shared(kind);
  }
}

/** The user whose script is running now. */
export function currentUser(): User {
  return (host() as UserHost).user;
}
