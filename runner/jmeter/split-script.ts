import type { PlanRequest } from '../engine-contract.ts';
import { FILTERS_SCRIPT } from './filters-script.ts';
import { EVENT_MARK } from './host-script.ts';

/** Undefined when the runner takes the whole plan and whole files. */
export function splitSettings({ split, pieces = new Map() }: PlanRequest): string | undefined {
  if (split === undefined && pieces.size === 0) return undefined;
  return JSON.stringify({ split, pieces: Object.fromEntries(pieces) });
}

/**
 * Makes JMeter take one runner's share, by the rules of the native engine's `Deal` and `Headcount`. It changes the
 * plan's tree in memory when the test starts, so the file stays as it is and its expressions keep their meaning.
 *
 * JMeter schedules all users, and those of other runners end before their first step. That keeps each user's number,
 * name and start. The script is Groovy, since it needs classes of its own.
 */
export const SPLIT_SCRIPT = `
import org.apache.jmeter.testelement.*
import org.apache.jmeter.testelement.property.*
import org.apache.jmeter.threads.*

${FILTERS_SCRIPT}
class Gate extends AbstractTestElement implements ThreadListener, org.apache.jmeter.engine.util.NoThreadClone {
  static ThreadLocal<Gate> ofThread = new ThreadLocal()
  int runner, replicas, first, own, all
  boolean counts
  TreeMap<Long, int[]> byEnd = new TreeMap()

  void threadStarted() {
    JMeterThread thread = JMeterContextService.context.thread
    boolean isOwn = (first + thread.threadNum) % replicas == runner
    ofThread.set(this)
    if (!isOwn) thread.stop()
    if (counts) admit(thread.endTime ?: Long.MAX_VALUE, isOwn ? 1 : 0)
  }
  void threadFinished() {}
  synchronized void admit(long end, int isOwn) {
    int[] leavers = byEnd.computeIfAbsent(end) { new int[2] }
    leavers[0] += isOwn; leavers[1]++; own += isOwn; all++
  }
  synchronized List headcount() {
    while (byEnd && byEnd.firstKey() < System.currentTimeMillis()) {
      int[] leavers = byEnd.pollFirstEntry().value
      own -= leavers[0]; all -= leavers[1]
    }
    [own, all]
  }
}

class Splitter extends Filters {
  Map split, pieces
  PrintStream out
  def engine
  int reached
  volatile int released

  void release(int stage) { released = stage }
  /** JMeter stops in a thread of its own, which a release that follows the order could overtake. */
  void stop() { engine.@running = false }

  void apply(running) {
    engine = running
    def plan = engine.@test.getArray()[0]
    def tree = engine.@test.getTree(plan)
    if (pieces) below(tree).findAll { it.class.simpleName in ['CSVDataSet', 'RandomCSVDataSetConfig'] }.each {
      filter(it, 'filename') { name -> pieces[besidePlan(name).canonicalPath] ?: name }
    }
    if (!split) return
    def groups = tree.list().findAll { it instanceof AbstractThreadGroup }
    def setUp = groups.findAll { it instanceof SetupThreadGroup }
    def tearDown = groups.findAll { it instanceof PostThreadGroup }
    def main = groups.findAll { !(it instanceof SetupThreadGroup || it instanceof PostThreadGroup) }
    def subtrees = main.collect { tree.getTree(it) }
    def gates = main.withIndex().collect { group, index -> divide(group, subtrees[index], index, main.size()) }
    pace(timersIn(tree.list()), subtrees.collect { timersIn(below(it)) }, gates, plan.serialized)
    main.eachWithIndex { group, index ->
      int stage = plan.serialized ? index + 1 : 1
      beforeStart(group, '') { if (setUp || stage > 1) meet(stage, false) }
    }
    String prefix = 'runner-' + split.runner
    setUp.each { beforeStart(it, prefix) {} }
    tearDown.each { beforeStart(it, prefix) { meet(main.size() + 1, plan.tearDownOnShutdown) } }
  }

  Gate divide(group, subtree, int index, int groups) {
    int replicas = split.replicas
    boolean isOpen = group.class.simpleName == 'OpenModelThreadGroup'
    int first = (int) Math.floor(index * Math.max(1d, (double) replicas / groups)) % replicas
    def gate = new Gate(runner: split.runner, replicas: replicas, first: first, counts: !isOpen)
    if (isOpen) (0..<replicas).each { gate.admit(Long.MAX_VALUE, it == 0 ? 1 : 0) }
    subtree.add(gate)
    if (isOpen) filter(group, 'OpenModelThreadGroup.random_seed') { it.isLong() && it.toLong() ? it : split.seed + index + 1 }
    else filter(group, 'ThreadGroup.delayedStart') { 'true' }
    gate
  }

  void pace(List common, List byGroup, List gates, boolean serialized) {
    def sharing = gates.indices.findAll { (common + byGroup[it]).any { modeOf(it) == 3 } }.collect { gates[it] }
    (common + byGroup.flatten()).each { timer ->
      int mode = modeOf(timer)
      if (mode > 0) filter(timer, 'throughput') { rate ->
        def gate = Gate.ofThread.get()
        if (gate == null || !rate.isDouble()) return rate
        def counts = (serialized || mode % 2 == 0 ? [gate] : mode == 1 ? gates : sharing)*.headcount()
        double own = counts.sum { it[0] }
        rate.toDouble() * (own > 0 ? own / counts.sum { it[1] } : 1d / split.replicas)
      }
    }
  }

  int modeOf(timer) {
    String text = timer.getPropertyAsString('calcMode').toLowerCase()
    if (text.isInteger()) return text.toInteger()
    if (text.startsWith('calcmode.')) return text[-1].toInteger() - 1
    !text.startsWith('all') ? 0 : 1 + (text.contains('group') ? 1 : 0) + (text.contains('shared') ? 2 : 0)
  }

  /** The engine reads a group's action on errors just before it starts the group. */
  void beforeStart(group, String namePrefix, Closure action) {
    def isDue = new java.util.concurrent.atomic.AtomicBoolean(true)
    filter(group, 'ThreadGroup.on_sample_error') { value ->
      if (isDue.get() && Thread.currentThread().stackTrace.any { it.methodName == 'startThreadGroup' }) {
        isDue.set(false)
        action()
        org.apache.jmeter.util.JMeterUtils.setProperty('__jm.D_TG', namePrefix)
      }
      value
    }
  }

  void meet(int stage, boolean outlastsStop) {
    if (stage > reached) out.println('${EVENT_MARK}reached ' + (reached = stage))
    while (released < stage && (outlastsStop || engine.@running)) Thread.sleep(5)
    if (outlastsStop) engine.@running = true
    if (!engine.@running) throw new org.apache.jorphan.util.JMeterStopTestException('The run was stopped')
  }

  List timersIn(elements) { elements.findAll { it.class.simpleName == 'ConstantThroughputTimer' }.toList() }
}

def settings = new groovy.json.JsonSlurper().parse(new File(System.getProperty('kubemeter.split') + '.json'), 'UTF-8')
new Splitter(split: settings.split, pieces: settings.pieces, out: System.out)
`;
