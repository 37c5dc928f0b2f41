// Builds plans for tests. Real JMeter opens what these functions give.

const escapeXml = (text) => String(text).replace(/[&<>"\r]/g, (character) => `&#${character.charCodeAt(0)};`);

/** An `elementProp`, as a value for `element`'s properties. */
export const bag = (elementType, properties, name = undefined) => ({ elementType, properties, name });

/** A property written out as XML, for the kinds that have no short form here. */
export const rawProperty = (xml) => ({ xml });

function property(name, value) {
  const named = `name="${escapeXml(value.name ?? name)}"`;
  if (typeof value === 'boolean') return `<boolProp ${named}>${value}</boolProp>`;
  if (typeof value !== 'object') return `<stringProp ${named}>${escapeXml(value)}</stringProp>`;
  if (Array.isArray(value)) {
    return `<collectionProp ${named}>${value.map((item, index) => property(index, item)).join('')}</collectionProp>`;
  }
  return (
    value.xml ??
    `<elementProp ${named} elementType="${value.elementType}">${propertyList(value.properties)}</elementProp>`
  );
}

function propertyList(properties) {
  return Object.entries(properties)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => property(name, value))
    .join('');
}

/** One element on a line of its own. The keys `guiclass` and `enabled` become attributes. */
export function element(tag, name, { guiclass = 'TestBeanGUI', enabled = true, ...properties } = {}, ...children) {
  const attributes = `guiclass="${guiclass}" testclass="${tag}" testname="${escapeXml(name)}" enabled="${enabled}"`;
  return `<${tag} ${attributes}>${propertyList(properties)}</${tag}><hashTree>\n${children.join('')}</hashTree>`;
}

export const argumentRows = (values) => ({
  'Arguments.arguments': Object.entries(values).map(([name, value]) =>
    bag('Argument', { 'Argument.name': name, 'Argument.value': value, 'Argument.metadata': '=' }, name),
  ),
});

export const variables = (values) => element('Arguments', 'Variables', argumentRows(values));

export function planWith(properties, ...children) {
  const testPlan = element('TestPlan', 'Test Plan', { guiclass: 'TestPlanGui', ...properties }, ...children);
  const root = '<jmeterTestPlan version="1.2" properties="5.0" jmeter="5.6.3">';
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root}<hashTree>${testPlan}</hashTree></jmeterTestPlan>\n`;
}

export const plan = (...children) => planWith({}, ...children);

export function threadGroup(
  { tag = 'ThreadGroup', name = 'Users', users = 1, loops = 1, rampUp = 0, onError = 'continue', ...properties },
  ...children
) {
  const loop = bag('LoopController', {
    'TestElement.name': 'Loop Controller',
    'LoopController.continue_forever': false,
    'LoopController.loops': loops,
  });
  const settings = {
    'ThreadGroup.on_sample_error': onError,
    'ThreadGroup.main_controller': loop,
    'ThreadGroup.num_threads': users,
    'ThreadGroup.ramp_time': rampUp,
  };
  return element(tag, name, { guiclass: 'ThreadGroupGui', ...settings, ...properties }, ...children);
}

/** A Java Request that answers at once with what `parameters` says, such as `ResultData` or `Status: 'FAILED'`. */
export function javaTest(name, parameters = {}, ...children) {
  const rows = argumentRows({ Sleep_Time: 0, Sleep_Mask: 0, ResponseCode: 200, Status: 'OK', ...parameters });
  const classname = 'org.apache.jmeter.protocol.java.test.JavaTest';
  return element('JavaSampler', name, { arguments: bag('Arguments', rows), classname }, ...children);
}

export const prefixed = (prefix, fields) =>
  Object.fromEntries(Object.entries(fields).map(([name, value]) => [`${prefix}.${name}`, value]));
