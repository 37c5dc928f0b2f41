import type { PlanNode } from '../../../plan/tree.ts';
import type { Awaitable } from '../../awaitable.ts';
import { now } from '../../clock.ts';
import type { ElementContext } from '../../compile/element-context.ts';
import type { Timer, TimerDefinition } from '../../element.ts';
import { Turn } from '../../run/turn.ts';
import type { User } from '../../run/user.ts';
import { Pace } from '../../schedules/pace.ts';
import { GroupIndex, type Groups } from '../../split/group-index.ts';
import { decimalSetting } from '../load-settings.ts';
import { approach, followsProperty, LIVE_RATE_DIFFERENCE } from './live-rate.ts';

interface Mode {
  /** What versions of JMeter have saved for it, besides its number. */
  readonly names: readonly string[];
  /** Among how many users, each with a pace of its own, the throughput is divided. */
  readonly divisor?: (user: User) => number;
  /** What the users have in common who take turns at one pace. */
  readonly sharedBy?: (user: User) => object | undefined;
  /** In a split run, the groups by whose users the throughput is divided, where that is more than the user's own. */
  readonly among?: (index: GroupIndex) => Groups;
}

const MODES: readonly Mode[] = [
  { names: ['this thread only', 'ThisThreadOnly'] },
  {
    names: ['all active threads', 'AllActiveThreads'],
    divisor: (user) => user.test.activeUsers,
    among: (index) => index.all,
  },
  {
    names: ['all active threads in current thread group', 'AllActiveThreadsInCurrentThreadGroup'],
    divisor: (user) => user.group?.activeUsers ?? 1,
  },
  {
    names: ['all active threads (shared)', 'AllActiveThreads_Shared'],
    sharedBy: (user) => user.test,
    among: (index) => index.servedByAny(mayShareWithAll),
  },
  {
    names: ['all active threads in current thread group (shared)', 'AllActiveThreadsInCurrentThreadGroup_Shared'],
    sharedBy: (user) => user.group,
  },
];

function modeNamed(text: string): Mode | undefined {
  return MODES.find(({ names }, index) => [...names, `${index}`, `calcMode.${index + 1}`].includes(text || '0'));
}

function mayShareWithAll({ tag, properties }: PlanNode): boolean {
  const mode = modeNamed(properties.text('calcMode'));
  return tag === 'ConstantThroughputTimer' && (mode === undefined || mode === MODES[3]);
}

/** As in JMeter, a shared pace serves all the timers of its mode, and not only all the users of one timer. */
class SharedPaces {
  /** Who took each pace's last turn, unless the load has been switched off since. */
  readonly #lastUsers = new WeakMap<Pace, User>();
  readonly #paces = new Map<object | undefined, Pace>();

  of(owner: object | undefined): Pace {
    const pace = this.#paces.get(owner) ?? new Pace();
    this.#paces.set(owner, pace);
    return pace;
  }

  switchOff(pace: Pace): void {
    this.#lastUsers.delete(pace);
  }

  /** Of the turn that the user has just taken. None is missed while a pace has no rate or no users. */
  lapseOf(pace: Pace, user: User, hadTurnBefore: boolean): number {
    const last = this.#lastUsers.get(pace);
    this.#lastUsers.set(pace, user);
    return last !== undefined && (hadTurnBefore || last.isActive) ? pace.lapse : 0;
  }
}

function compile(context: ElementContext): Timer {
  const perMinute = decimalSetting(context, 'The throughput', context.text('throughput'));
  const live = followsProperty(context, 'throughput');
  const modeText = context.text('calcMode');
  context.checkAhead(modeText, (text) => {
    if (modeNamed(text) === undefined) context.error('invalid-mode', `The mode is "${text}". Give one from 0 to 4.`);
  });
  const stateOf = context.perUser((user) => ({ mode: modeNamed(modeText(user)), pace: new Pace(), paced: false }));
  const sharedPaces = context.plan.shared(SharedPaces);
  // A change of this timer's rate moves the turns that others wait for; another timer's rate on the same pace does not.
  const sharedRates = new Map<Pace, number>();

  const index = context.plan.split && context.plan.shared(GroupIndex);

  /** This runner's part of the throughput. That of a single user is no total. */
  function fraction(user: User, mode: Mode | undefined): number {
    if (mode === undefined || mode === MODES[0]) return 1;
    return user.group?.rateShare(index && mode.among?.(index))?.fraction ?? 1;
  }

  function awaitRate(user: User): Awaitable<number> {
    if (!live) return Number.POSITIVE_INFINITY;
    const resumed = approach(user, () => (perMinute(user) === 0 ? Number.POSITIVE_INFINITY : 0));
    return resumed.then(() => (user.running ? pause(user) : 0));
  }

  function pause(user: User): Awaitable<number> {
    const state = stateOf(user);
    const { divisor, sharedBy } = state.mode ?? {};
    const scale = (60_000 * (divisor?.(user) ?? 1)) / fraction(user, state.mode);
    let rate = perMinute(user) / scale;
    const pace = sharedBy === undefined ? state.pace : sharedPaces.of(sharedBy(user));
    if (rate <= 0) {
      sharedPaces.switchOff(pace);
      return rate < 0 ? 0 : awaitRate(user);
    }
    if (live && sharedBy !== undefined && rate !== sharedRates.get(pace)) {
      sharedRates.set(pace, rate);
      pace.changeRate(rate, now());
    }
    const turn = pace.take(rate, now());
    const lapse = sharedPaces.lapseOf(pace, user, state.paced);
    const unsent = Math.floor(lapse * rate);
    const lapsedAt = now() - lapse;
    const begin = (left: number): number => {
      Turn.give(user, lapse > 0 ? lapsedAt : pace.dueOf(turn), unsent, pace);
      return left;
    };
    if (!state.paced) {
      // A user's first sample uses up a turn, but does not wait for it.
      state.paced = true;
      return begin(0);
    }
    if (!live) return begin(Math.max(0, pace.dueOf(turn) - now()));
    return approach(user, () => {
      const latest = perMinute(user) / scale;
      if (latest < 0) return 0;
      if (latest !== rate) pace.changeRate(latest, now());
      rate = latest;
      return pace.dueOf(turn);
    }).then(begin);
  }
  return pause;
}

export const constantThroughputTimer: TimerDefinition = {
  kind: 'timer',
  title: 'Constant Throughput Timer',
  tags: ['ConstantThroughputTimer'],
  differences: [
    'Gaps are not rounded to whole milliseconds, and a delay of up to 100 ms is made up for, so high rates are met where JMeter misses them.',
    LIVE_RATE_DIFFERENCE,
  ],
  compile,
};
