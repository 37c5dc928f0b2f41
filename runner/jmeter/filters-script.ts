/** Groovy classes for changing the settings of a plan in JMeter's memory. */
export const FILTERS_SCRIPT = `
/** A setting whose value passes through a closure at each read. */
class Filtered extends StringProperty {
  JMeterProperty inner
  Closure filter
  String getStringValue() { filter.call(inner.stringValue) }
  Object getObjectValue() { getStringValue() }
  // JMeter writes each value that it has read back to its element.
  void setObjectValue(Object ignored) {}
  void setRunningVersion(boolean running) { inner.setRunningVersion(running) }
  void recoverRunningVersion(TestElement owner) { inner.recoverRunningVersion(owner) }
  StringProperty clone() { new Filtered(name: name, inner: inner.clone(), filter: filter) }
}

class Filters {
  /** The FileServer's own way would reserve the file, with no header and no encoding. */
  static File besidePlan(String name) {
    def file = new File(name.trim())
    file.absolute ? file : new File(org.apache.jmeter.services.FileServer.fileServer.baseDir, file.path)
  }

  void filter(element, String name, Closure change) {
    def inner = element.getProperty(name)
    if (inner instanceof NullProperty) inner = new StringProperty(name, '')
    element.setRunningVersion(false)
    element.setProperty(new Filtered(name: name, inner: inner, filter: { String.valueOf(change(it)) }))
    element.setRunningVersion(true)
  }

  List below(tree) { tree.list().collectMany { [it] + below(tree.getTree(it)) } }
}
`;
