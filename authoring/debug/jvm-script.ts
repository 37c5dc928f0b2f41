import { EVENT_MARK } from '../../runner/jmeter/host-script.ts';
import { MAX_IDLE_TURNS, type TraceSettings } from './events.ts';

/** Elements that stand beside the plan's own, and tell what those have done. */
const PROBES = `
class Trace {
  static PrintStream out = System.out
  static Map settings
  static ThreadLocal<Map> origin = ThreadLocal.withInitial { [:] }
  static ThreadLocal<Map> seen = ThreadLocal.withInitial { [:] }
  static int samples, idleTurns

  static void tell(Map event) {
    out.println('${EVENT_MARK}trace ' + JsonOutput.toJson(origin.get() + event).bytes.encodeBase64())
  }

  static Map variables() {
    JMeterContextService.context.variables?.entrySet()?.collectEntries { [it.key, it.value] } ?: [:]
  }

  /** By identity, so that an extractor which finds the same text again is seen to write. */
  static void tellVariables() {
    Map now = variables(), before = seen.get()
    (now.keySet() + before.keySet()).sort().each { name ->
      if (name.startsWith('JMeterThread.') || now[name].is(before[name])) return
      tell(kind: 'variable', name: name, value: now.containsKey(name) ? String.valueOf((Object) now[name]) : null)
    }
    seen.set(now)
  }

  static void enter(TestElement probe, String role) {
    tellVariables()
    origin.set([thread: Thread.currentThread().name, role: role, id: probe.getPropertyAsString('id')])
    tell(kind: 'enter')
  }

  static void finish(String kind, SampleResult result) {
    tellVariables()
    tell(kind: kind, sample: describe(result))
    origin.remove()
  }

  static Map describe(SampleResult result) {
    boolean isHttp = result instanceof HTTPSampleResult
    [
      label: result.sampleLabel ?: '', success: result.successful, elapsed: result.time,
      method: isHttp ? result.getHTTPMethod() ?: '' : '', url: result.urlAsString,
      requestHeaders: (result.requestHeaders ?: '') + (isHttp && result.cookies ? 'Cookie: ' + result.cookies : ''),
      requestBody: (isHttp ? result.queryString : result.samplerData) ?: '',
      code: result.responseCode ?: '', message: result.responseMessage ?: '',
      responseHeaders: result.responseHeaders ?: '', responseBody: result.responseDataAsString,
      responseBytes: result.responseData.length,
      assertions: result.assertionResults.collect {
        [name: it.name ?: '', failure: it.failure, error: it.error, message: it.failureMessage ?: '']
      },
      subSamples: result.subResults.collect { describe(it) },
    ]
  }
}

class BeforePre extends AbstractTestElement implements PreProcessor {
  void process() { Trace.enter(this, 'preProcessor') }
}
class BeforePost extends AbstractTestElement implements PostProcessor {
  void process() { Trace.enter(this, 'postProcessor') }
}
/** With no scope it is never asked for a result, so it leaves none in the sample. */
class BeforeAssertion extends AbstractScopedAssertion implements Assertion {
  String fetchScope() { Trace.enter(this, 'assertion'); 'none' }
  AssertionResult getResult(SampleResult result) { null }
}
abstract class Listening extends AbstractTestElement implements SampleListener {
  void sampleStarted(SampleEvent event) {}
  void sampleStopped(SampleEvent event) {}
}
class BeforeListener extends Listening {
  void sampleOccurred(SampleEvent event) { Trace.enter(this, 'listener') }
}
/** Timers run between the pre-processors and their sampler. */
class AroundSampler extends Listening implements org.apache.jmeter.timers.Timer {
  long delay() {
    def context = JMeterContextService.context
    boolean isIdle = context.currentSampler instanceof org.apache.jmeter.sampler.TestAction
    if (isIdle ? ++Trace.idleTurns > ${MAX_IDLE_TURNS} : Trace.samples >= Trace.settings.maxSamples) {
      Trace.tellVariables()
      Trace.tell(kind: 'limit', of: isIdle ? 'turns' : 'samples')
      context.thread.stop()
    } else Trace.enter(this, 'sampler')
    0
  }
  void sampleOccurred(SampleEvent event) {
    if (TransactionController.isFromTransactionController(event.result)) return
    Trace.samples++
    Trace.idleTurns = 0
    Trace.finish('sample', event.result)
  }
}
class AroundGroup extends Listening implements ThreadListener {
  void threadStarted() {
    def context = JMeterContextService.context
    boolean hasNoUsers = getPropertyAsString('users').trim() == '0'
    Trace.samples = Trace.idleTurns = 0
    Trace.seen.set(Trace.variables())
    Map texts = Trace.variables().collectEntries { name, value -> [name, String.valueOf((Object) value)] }
    Trace.tell(kind: 'group', id: getPropertyAsString('id'), name: context.threadGroup.name, variables: texts, hasNoUsers: hasNoUsers)
    if (hasNoUsers) context.thread.stop()
  }
  void threadFinished() {}
  void sampleOccurred(SampleEvent event) {
    if (TransactionController.isFromTransactionController(event.result)) Trace.finish('transaction', event.result)
  }
}
`;

const LOG = `
class TraceLog extends org.apache.logging.log4j.core.appender.AbstractAppender {
  TraceLog() { super('trace', null, null) }

  void append(org.apache.logging.log4j.core.LogEvent event) {
    String level = event.level.name().toLowerCase(), text = event.message.formattedMessage
    if (event.loggerName =~ /JSR223\\w+\\.|BeanShellTestElement$|LogFunction2?$/) {
      Trace.tell(kind: 'output', level: level in ['warn', 'error'] ? level : 'info', text: text)
    } else if (level in ['error', 'fatal']) tellError(text, event.thrown)
    else if (level == 'warn' && !(event.loggerName =~ /BeanShell/)) Trace.tell(kind: 'output', level: level, text: text)
  }

  static void tellError(String text, Throwable cause) {
    while (cause?.cause) cause = cause.cause
    def line = cause?.stackTrace?.find { it.fileName ==~ /Script\\d+\\.groovy/ }?.lineNumber
    if (line) Trace.tell(kind: 'error', text: cause.toString(), scriptLine: line)
    else Trace.tell(kind: 'error', text: cause ? text + ': ' + cause : text)
  }
}
`;

/** The plan is changed in memory before JMeter starts it, since a listener opens its file at the start. */
const DRIVER = `
class Driver {
  Map<String, Integer> namesakes = [:].withDefault { 0 }

  void run(String planFile) {
    System.setProperty(JMeter.JMETER_NON_GUI, 'true')
    def appender = new TraceLog()
    appender.start()
    org.apache.logging.log4j.LogManager.rootLogger.addAppender(appender)
    Thread.setDefaultUncaughtExceptionHandler { thread, error ->
      TraceLog.tellError('Uncaught', error)
      Trace.tell(kind: 'error', text: 'An Error ends its user.')
    }
    new JMeter().runInitScripts()
    def file = new File(planFile)
    org.apache.jmeter.services.FileServer.fileServer.setBaseForScript(file)
    def tree = org.apache.jmeter.save.SaveService.loadTree(file)
    def model = new org.apache.jmeter.gui.tree.JMeterTreeModel(new Object())
    model.addSubTree(tree, model.root)
    below(tree).findAll { it instanceof ReplaceableController }.each { it.resolveReplacementSubTree(model.root) }
    def engine = new org.apache.jmeter.engine.StandardJMeterEngine()
    engine.configure(adapted(JMeter.convertSubTree(tree, true)))
    engine.run()
    System.exit(0)
  }

  List below(HashTree tree) { tree.list().collectMany { [it] + below(tree.getTree(it)) } }

  HashTree adapted(HashTree tree) {
    def level = new ListedHashTree()
    for (element in tree.list()) {
      String id = namesakes[element.name]++ + ' ' + element.name.getBytes('UTF-8').encodeBase64()
      def probe = { it.setProperty('id', id); it }
      HashTree children = adapted(tree.getTree(element))
      String kind = element.class.simpleName
      if (element instanceof AbstractThreadGroup) {
        boolean isNamed = element.name in Trace.settings.groups
        def group = onePass(element)
        if (Trace.settings.groups && !isNamed && group.class == org.apache.jmeter.threads.ThreadGroup) continue
        def watcher = probe(new AroundGroup())
        if (!isNamed) watcher.setProperty('users', element.getPropertyAsString('ThreadGroup.num_threads'))
        children.add(watcher)
        element = group
      } else if (element instanceof TestPlan) element.serialized = true
      else if (element instanceof Sampler) {
        if (kind == 'TestAction') element.duration = '0'
        children.add(probe(new AroundSampler()))
      } else if (element instanceof org.apache.jmeter.timers.Timer) continue
      else if (element instanceof PreProcessor) level.add(probe(new BeforePre()))
      else if (element instanceof PostProcessor) level.add(probe(new BeforePost()))
      else if (element instanceof Assertion) level.add(probe(new BeforeAssertion()))
      else if (kind ==~ /(JSR223|BeanShell|BSF)Listener|ResultAction/) level.add(probe(new BeforeListener()))
      else if (element instanceof SampleListener && !(element instanceof Controller)) continue
      level.add(element, children)
    }
    level
  }

  AbstractThreadGroup onePass(AbstractThreadGroup saved) {
    def group = saved instanceof SetupThreadGroup ? new SetupThreadGroup()
      : saved instanceof PostThreadGroup ? new PostThreadGroup() : new org.apache.jmeter.threads.ThreadGroup()
    group.name = saved.name
    group.numThreads = 1
    group.samplerController = new LoopController(name: saved.name, loops: 1)
    for (name in ['ThreadGroup.on_sample_error', 'ThreadGroup.same_user_on_next_iteration']) {
      if (saved.getPropertyAsString(name)) group.setProperty(saved.getProperty(name))
    }
    group
  }
}
`;

const PACKAGES = 'assertions control processor samplers testelement threads'.split(' ');

/** Has JMeter run each group once, in turn and with no pause, and tell what happens. */
export function jvmScript({ groups, maxSamples }: TraceSettings): string {
  const settings = Buffer.from(JSON.stringify({ groups, maxSamples })).toString('base64');
  return `
import groovy.json.*
import org.apache.jmeter.JMeter
import org.apache.jmeter.protocol.http.sampler.HTTPSampleResult
import org.apache.jorphan.collections.*
${PACKAGES.map((name) => `import org.apache.jmeter.${name}.*`).join('\n')}
${PROBES}${LOG}${DRIVER}
Trace.settings = new JsonSlurper().parse('${settings}'.decodeBase64(), 'UTF-8')
new Driver()
`;
}
