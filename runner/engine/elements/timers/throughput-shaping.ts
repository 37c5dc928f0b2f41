import { doubleToString } from '../../../java/number-text.ts';
import { now } from '../../clock.ts';
import type { ElementContext } from '../../compile/element-context.ts';
import type { Timer, TimerDefinition } from '../../element.ts';
import { deriveAll, type Evaluator } from '../../expression/template.ts';
import { Turn } from '../../run/turn.ts';
import type { User } from '../../run/user.ts';
import { ShapingReports } from '../../schedules/feedback.ts';
import { CATCH_UP } from '../../schedules/pace.ts';
import { parseLoadProfile } from '../../schedules/profile-syntax.ts';
import { RateProfile } from '../../schedules/rate-profile.ts';
import { GroupIndex } from '../../split/group-index.ts';
import { rateRow, scheduleProperty, tableSetting } from '../load-settings.ts';
import { approach } from './live-rate.ts';

function profileSetting(context: ElementContext): Evaluator<RateProfile> {
  const override = scheduleProperty(context, 'load_profile', parseLoadProfile);
  const rows = tableSetting(context, 'load_profile').map((row) => deriveAll(row, (values) => rateRow(values)));
  return deriveAll(override === undefined ? rows : [], (segments) => new RateProfile(override ?? segments));
}

function compile(context: ElementContext): Timer {
  const { plan } = context;
  plan.facts.setsProperties = true;
  const profileOf = profileSetting(context);
  const nameOf = context.name();
  let profile = new RateProfile([]);
  const groups = plan.split && plan.shared(GroupIndex).servedBy([context.node]);
  let fraction = 1;
  let start = 0;
  let nextTurn = 0;
  let waiting = 0;
  let sent = 0;
  let ticker: NodeJS.Timeout | undefined;
  plan.hooks.end.push(() => clearInterval(ticker));

  /** Once a second, reads the schedule again and tells how the last second went. */
  function tick(engineUser: User): void {
    const elapsed = now() - start;
    const latest = profileOf(engineUser);
    if (latest !== profile) nextTurn = latest.countAt(elapsed);
    profile = latest;
    const name = nameOf(engineUser);
    const rate = profile.rateAt(elapsed);
    plan.properties.set(`${name}_totalDuration`, doubleToString(profile.duration / 1000));
    plan.properties.set(`${name}_cntDelayed`, String(waiting));
    plan.properties.set(`${name}_cntSent`, String(sent));
    plan.properties.set(`${name}_rps`, doubleToString(rate));
    if (ticker !== undefined) {
      plan
        .shared(ShapingReports)
        .byTimer.set(name, { users: engineUser.test.activeUsers, waiting, sent, rate: rate * fraction });
    }
    sent = 0;
  }

  /** Passes over the turns that were due by then, and tells how many of them were this runner's. */
  function abandon(until: number): number {
    const count = Math.max(0, Math.floor(profile.countAt(until - start)) - nextTurn);
    nextTurn += count;
    return Math.round(count * fraction);
  }

  function takeTurn(user: User): number {
    const share = user.group?.rateShare(groups);
    fraction = share?.fraction ?? 1;
    while (share?.takes(Math.floor(nextTurn)) === false) nextTurn++;
    return start + profile.offsetOf(nextTurn++);
  }

  return async (user) => {
    if (ticker === undefined) {
      start = now() - (user.group?.rateShare(groups)?.lateBy ?? 0);
      tick(user.test.engineUser);
      nextTurn = 0;
      abandon(now() - CATCH_UP);
      ticker = setInterval(tick, 1000, user.test.engineUser);
    }
    let followed = profile;
    const firstUntaken = nextTurn;
    const unsent = abandon(now() - CATCH_UP);
    const lapsedAt = unsent > 0 ? start + profile.offsetOf(firstUntaken) : undefined;
    let due = takeTurn(user);
    waiting++;
    const left = await approach(user, () => {
      if (followed !== profile) {
        abandon(now() - CATCH_UP);
        due = takeTurn(user);
      }
      followed = profile;
      return Math.min(due, start + profile.duration);
    });
    if (now() + left > user.endTime) user.stop();
    if (left > 0) await user.sleep(left);
    waiting--;
    if (!user.running) return 0;
    if (due === Number.POSITIVE_INFINITY) user.test.stop('stoppedByPlan');
    else sent++;
    Turn.give(user, lapsedAt ?? due, unsent, { abandon, endsAt: start + profile.duration });
    return 0;
  };
}

export const throughputShapingTimer: TimerDefinition = {
  kind: 'timer',
  title: 'Throughput Shaping Timer',
  tags: ['kg.apc.jmeter.timers.VariableThroughputTimer'],
  differences: ["It follows the plug-in's documentation, and was not compared with the plug-in itself."],
  compile,
};
