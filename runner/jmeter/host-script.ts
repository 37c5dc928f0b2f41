import { CONTROL_SCRIPT } from './control-script.ts';

/** Starts each line with which the host script tells its state. */
export const EVENT_MARK = '@kubemeter-host:';

/**
 * The JVM's main program. It is BeanShell because every JMeter has that, so nothing needs a compiler.
 *
 * It takes the plan, a JDBC driver list, and JMeter's arguments. It has JMeter read its settings, loads the plan and
 * its slow classes, and says "ready". At the line "start" it runs JMeter's own non-GUI mode. Orders come on standard
 * input, so no port is open, and the JVM ends when that input does.
 */
export const HOST_SCRIPT = `
import org.apache.jmeter.NewDriver;
import org.apache.jmeter.engine.StandardJMeterEngine;

out = System.out;
orders = new BufferedReader(new InputStreamReader(System.in));
System.setIn(new ByteArrayInputStream(new byte[0]));
isRunning = new java.util.concurrent.CountDownLatch(1);
tell(event) { out.println("${EVENT_MARK}" + event.replaceAll("\\\\s+", " ")); }
halt() { Runtime.getRuntime().halt(1); }
refuse(why) { tell("refused " + why); halt(); }
inBackground(task) { thread = new Thread(task, "kubemeter"); thread.setDaemon(true); thread.start(); }
jmeter(mode) {
  words = new ArrayList(Arrays.asList(bsh.args).subList(2, bsh.args.length));
  words.addAll(Arrays.asList(mode));
  NewDriver.main(words.toArray(new String[0]));
}
load(name) { Class.forName(name, true, Thread.currentThread().getContextClassLoader()); }

// Reads the properties, and runs nothing.
System.setOut(new PrintStream(new ByteArrayOutputStream()));
jmeter(new String[] {"--version"});
System.setOut(out);
version = org.apache.jmeter.util.JMeterUtils.getJMeterVersion();
try {
  org.apache.jmeter.save.SaveService.loadTree(new File(bsh.args[0]));
} catch (Throwable error) {
  refuse("JMeter " + version + " cannot load the plan: " + error.getMessage());
}
for (driver : bsh.args[1].split(",")) {
  try {
    if (driver.length() > 0) load(driver);
  } catch (Throwable error) {
    refuse("JMeter cannot load the JDBC driver " + driver);
  }
}
load("org.apache.jmeter.engine.util.CompoundVariable");
load("org.apache.jmeter.samplers.SampleResult");
load("org.apache.jmeter.protocol.http.sampler.HTTPHC4Impl");
if (Boolean.getBoolean("kubemeter.warmGroovy")) new javax.script.ScriptEngineManager().getEngineByName("groovy").eval("1");
locateScript = System.getProperty("kubemeter.locate");
locator = locateScript == null ? null : new groovy.lang.GroovyShell().evaluate(new File(locateScript));
splitScript = System.getProperty("kubemeter.split");
splitter = splitScript == null ? null : new groovy.lang.GroovyShell().evaluate(new File(splitScript));
traceScript = System.getProperty("kubemeter.trace");
tracer = traceScript == null ? null : new groovy.lang.GroovyShell().evaluate(new File(traceScript));
${CONTROL_SCRIPT}
watcher() {
  testStarted() {
    // JMeter's static handle is cleared by the first stop, and a hard stop may follow a graceful one.
    field = StandardJMeterEngine.class.getDeclaredField("engine");
    field.setAccessible(true);
    global.running = field.get(null);
    try {
      if (locator != null) locator.apply(global.running);
      if (splitter != null) splitter.apply(global.running);
    } catch (Throwable error) {
      // JMeter would go on, and send every runner's load.
      System.err.println("ERROR The plan cannot be adapted to this runner: " + error);
      halt();
    }
    tell("started");
    isRunning.countDown();
  }
  testEnded() { tell("ended"); }
  return this;
}
counter() {
  run() {
    while (true) {
      tell("users " + org.apache.jmeter.threads.JMeterContextService.getNumberOfThreads());
      Thread.sleep(500);
    }
  }
  return this;
}
obeyer() {
  run() {
    while ((order = orders.readLine()) != null) {
      if (!isRunning.await(30, java.util.concurrent.TimeUnit.SECONDS)) break;
      if (splitter != null && order.equals("stop")) splitter.stop();
      if (order.startsWith("release ")) splitter.release(Integer.parseInt(order.substring(8)));
      else if (order.equals("stop") || order.equals("stopNow")) global.running.stopTest(order.equals("stopNow"));
      else control(order.split(" ", -1));
    }
    halt();
  }
  return this;
}
StandardJMeterEngine.register((org.apache.jmeter.testelement.TestStateListener) watcher());

tell("ready " + version);
if (!"start".equals(orders.readLine())) halt();
inBackground((Runnable) obeyer());
inBackground((Runnable) counter());
if (tracer != null) tracer.run(bsh.args[0]);
else jmeter(new String[] {"--nongui", "--testfile", bsh.args[0]});
`;
