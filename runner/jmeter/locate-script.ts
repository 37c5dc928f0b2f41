import { FILTERS_SCRIPT } from './filters-script.ts';
import { EVENT_MARK } from './host-script.ts';

/**
 * Has JMeter ask the agent for each file that is not where it looks, so that both engines read the same one. The answer
 * comes in a file, since the plan's variables are evaluated before the JVM takes orders.
 */
export const LOCATE_SCRIPT = `
import org.apache.jmeter.engine.util.CompoundVariable
import org.apache.jmeter.protocol.http.sampler.HTTPSamplerBase
import org.apache.jmeter.testelement.TestElement
import org.apache.jmeter.testelement.property.*

${FILTERS_SCRIPT}
class Locator extends Filters {
  static PrintStream out = System.out
  static Map<String, String> known = new java.util.concurrent.ConcurrentHashMap()

  static synchronized String ask(String purpose, String name) {
    def answer = new File(System.getProperty('kubemeter.locate') + '.answer')
    out.println('${EVENT_MARK}locate ' + purpose + ' ' + name.getBytes('UTF-8').encodeBase64())
    while (!answer.exists()) Thread.sleep(1)
    String path = answer.getText('UTF-8')
    answer.delete()
    path
  }

  static String place(String purpose, String name) {
    if (!name.trim() || name.startsWith('*')) return name
    File file = purpose == 'data' ? besidePlan(name) : new File(name.trim())
    if (file.exists()) return name
    String path = known[purpose + name] ?: ask(purpose, name)
    if (known.size() > 10000) known.clear()
    if (path) known[purpose + name] = path
    path ?: name
  }

  static Collection withFile(Collection parameters, String purpose) {
    parameters ? [new Placed(inner: parameters.first(), purpose: purpose)] + parameters.toList().tail() : parameters
  }

  void apply(engine) {
    below(engine.@test).each { element ->
      String kind = element.class.simpleName
      if (element instanceof HTTPSamplerBase) element.getHTTPFiles().each { redirect(it, 'File.path', 'data') }
      else if (kind in ['CSVDataSet', 'RandomCSVDataSetConfig']) redirect(element, 'filename', 'data')
      else if (kind =~ /^(JSR223|BeanShell|BSF)/) ['filename', kind + '.filename'].each { redirect(element, it, 'loose') }
    }
  }

  void redirect(element, String property, String purpose) {
    def saved = element.getProperty(property)
    if (saved instanceof FunctionProperty || saved.stringValue) filter(element, property) { place(purpose, it) }
  }
}

class Placed extends CompoundVariable {
  CompoundVariable inner
  String purpose
  String execute() { Locator.place(purpose, inner.execute()) }
}
${Object.entries({
  CSVRead: 'data',
  FileToString: 'loose',
  StringFromFile: 'loose',
  XPath: 'loose',
  StringToFile: 'write',
})
  .map(
    ([name, purpose]) => `
class Located${name} extends org.apache.jmeter.functions.${name} {
  void setParameters(Collection parameters) { super.setParameters(Locator.withFile(parameters, '${purpose}')) }
}
CompoundVariable.@functions['__${name}'] = Located${name}`,
  )
  .join('')}
new Locator()
`;
