import { asLong } from '../../runtime/convert.ts';
import { type Host, host, sleep } from '../../runtime/host.ts';
import { defineClass } from '../../runtime/java-class.ts';
import { JavaObject } from '../../runtime/value.ts';
import { illegalArgument } from '../faults.ts';
import { undivided } from './arguments.ts';

/** A user, as the thread that it is in JMeter. */
class UserThread extends JavaObject {
  readonly className = 'java.lang.Thread';
  readonly name: string;
  readonly id: bigint;

  constructor(name: string, id: bigint) {
    super();
    this.name = name;
    this.id = id;
  }

  override toString(): string {
    return `Thread[${this.name},5,main]`;
  }
}

class UserThreads {
  readonly #byUser = new WeakMap<Host, UserThread>();
  #lastId = 0n;

  of(user: Host): UserThread {
    const thread = this.#byUser.get(user) ?? new UserThread(user.threadName, ++this.#lastId);
    this.#byUser.set(user, thread);
    return thread;
  }
}

export const THREAD = defineClass<UserThread>({
  name: 'java.lang.Thread',
  staticMethods: {
    sleep(milliseconds) {
      if (asLong(undivided(milliseconds)) < 0n) throw illegalArgument('timeout value is negative');
      return sleep(Number(asLong(milliseconds)));
    },
    yield: () => sleep(0),
    currentThread: () => host().shared(UserThreads).of(host()),
  },
  methods: { getName: (self) => self.name, getId: (self) => self.id, isAlive: () => true },
  returns: { currentThread: 'java.lang.Thread', getName: 'java.lang.String' },
});
