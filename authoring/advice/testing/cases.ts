// For each rule, plans that trip it, with what the finding must say, and near misses that do not.
import {
  flowControl,
  fragment,
  ifWith,
  include,
  loop,
  moduleAt,
  runtime,
  simple,
  transaction,
  whileLoop,
} from '../../../test/support/controller-jmx.ts';
import { cookieManager, headerManager, httpRequest } from '../../../test/support/http-jmx.ts';
import { element, plan, planWith, threadGroup, variables } from '../../../test/support/jmx.ts';
import { resultWriter } from '../../../test/support/listener-jmx.ts';
import { beanShell, bsf, jsr223 } from '../../../test/support/script-jmx.ts';

export const get = (path = '/', ...children) => httpRequest('Get', { domain: 'localhost', path }, ...children);
export const users = (...children) => plan(threadGroup({}, ...children));
export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');
const forEver = (settings, ...children) => plan(threadGroup({ loops: -1, ...settings }, get(), ...children));
const tree = (settings) => element('ResultCollector', 'Tree', { guiclass: 'ViewResultsFullVisualizer', ...settings });
const extract = (name) => element('RegexExtractor', 'Extract', { 'RegexExtractor.refname': name });
const csv = (settings) => element('CSVDataSet', 'Rows', { filename: 'rows.csv', ...settings });
const script = (text, settings) => jsr223('PreProcessor', 'Script', text, settings);
const assertions = (count) => times(count, () => element('DurationAssertion', 'Quick'));
const auth = element('AuthManager', 'Login');
const onJMeter = { engine: 'JMeter' };
const host = { overrides: ['host'] };
const pay = { labels: ['Pay'] };

export const FILES = { 'rows.csv': 'user,password\na,b\n', 'part.jmx': plan(fragment('Part', extract('id'))) };

export const CASES = {
  'heavy-listener': {
    trips: [['View Results Tree', users(get(), tree())]],
    misses: [
      [users(get(), tree({ enabled: false }))],
      [users(get(), tree({ 'ResultCollector.error_logging': true }))],
      [users(get(), tree({ guiclass: 'SummaryReport' }))],
      [plan(element('TestFragmentController', 'Unused', {}, tree()), threadGroup({}, get()))],
    ],
  },
  'functional-mode': {
    trips: [['Functional', planWith({ 'TestPlan.functional_mode': true }, threadGroup({}, get()))]],
    misses: [[planWith({ 'TestPlan.functional_mode': false }, threadGroup({}, get()))]],
  },
  'xml-results': {
    trips: [['XML', users(get(), resultWriter('r.xml', 'xml'))]],
    misses: [[users(get(), resultWriter('', 'xml'))], [users(get(), resultWriter('r.csv', 'time'))]],
  },
  'saved-bodies': {
    trips: [
      ['bodies', users(get(), resultWriter('r.xml', 'xml responseData'))],
      ['bodies', users(get(), element('ResultSaver', 'Save'))],
    ],
    misses: [
      [users(get(), resultWriter('r.xml', 'xml responseData', { 'ResultCollector.error_logging': true }))],
      [users(get(), resultWriter('r.csv', 'responseData'))],
      [users(get(), element('ResultSaver', 'Save', { 'FileSaver.errorsonly': true }))],
    ],
  },
  'similar-samplers': {
    trips: [['10 samplers', users(times(10, (index) => get(`/item/${index}?q=${'x'.repeat(index)}`)))]],
    misses: [
      [users(times(9, (index) => get(`/item/${index}`)))],
      [users(times(10, (index) => get(`/${'x'.repeat(index)}`)))],
      [
        users(
          element(
            'RecordingController',
            'Recorded',
            {},
            simple(
              'Page',
              times(10, (index) => get(`/${index}`)),
            ),
          ),
        ),
      ],
    ],
  },
  'many-assertions': {
    trips: [['10 or more', users(assertions(5), get('/', assertions(5)))]],
    misses: [[users(get('/', assertions(9)), get('/b', assertions(9)))]],
  },
  'variable-in-cached-script': {
    trips: [
      ['vars.get("id")', users(get('/', extract('id'), script('def id = "${id}"')))],
      ['__UUID', users(get('/', script('log.info("${__UUID()}")')))],
    ],
    misses: [
      [users(get('/', extract('id'), script('log.info("${id}")', { cacheKey: 'false' })))],
      [users(get('/', extract('id'), script('log.info("${id}")', { scriptLanguage: 'beanshell' })))],
      [users(get('/', script('def n = 1; log.info("${n} ${__P(a,1)}")')))],
    ],
  },
  'slow-script-language': {
    trips: [
      ['BeanShell', users(beanShell('Sampler', 'Script', '1;')), onJMeter],
      ['JavaScript', users(get('/${__javaScript(1)}')), onJMeter],
      ['If Controller', users(ifWith({ condition: '1 < 2' }, get())), onJMeter],
    ],
    misses: [[users(beanShell('Sampler', 'Script', '1;'))], [users(get('/', script('1'))), onJMeter]],
  },
  'deprecated-element': {
    trips: [['JSR223', users(bsf('Sampler', 'Script', '1;'))]],
    misses: [[users(bsf('Sampler', 'Script', '1;', { enabled: false }), jsr223('Sampler', 'Script', '1'))]],
  },
  'misplaced-manager': {
    trips: [
      ['cookies', users(get('/login', cookieManager()), get())],
      ['credentials', users(simple('Some', auth, get()), get())],
      ['only one', users(cookieManager(), cookieManager(), get())],
      ['No HTTP Request', users(cookieManager(), simple('Empty', cookieManager()), get())],
    ],
    misses: [
      [plan(cookieManager(), auth, threadGroup({}, get()))],
      [users(simple('All', cookieManager(), get(), get()))],
      [plan(threadGroup({}, cookieManager(), get()), threadGroup({}, get()))],
    ],
  },
  'variable-never-set': {
    trips: [
      ['Another thread group', plan(threadGroup({}, get('/', extract('id'))), threadGroup({}, get('/${id}')))],
      ['Did you mean "password"?', users(csv(), get('/${pasword}'))],
      ['${id}', users(get('/${id}', script('vars.put("other", vars.get("id"))')))],
      ['${id}', plan(fragment('Part', get('/${id}')), threadGroup({}, moduleAt('Part'), moduleAt('Part')))],
    ],
    misses: [
      [users(get('/${id_1_g2}/${id_matchNr}/${__jm__Users__idx}/${START.MS}', extract('id')))],
      [plan(threadGroup({}, variables({ id: 1 })), threadGroup({}, get('/${id}')))],
      [plan(headerManager(['X', '${id}']), threadGroup({}, get('/', extract('id'))))],
      [users(csv(), get('/${user}/${__Random(1,2,id)}/${id}'))],
      [users(csv({ filename: 'absent.csv' }), get('/${id}'))],
      [users(include('part.jmx'), get('/${id}'))],
      [users(get('/${id_a}', script('vars.put("id_" + 1, "a")')))],
      [users(get('/${id}', script('helper(vars)')))],
      [users(get('/${id}', element('com.example.Extractor', 'Plug-in')))],
    ],
  },
  'property-without-value': {
    trips: [['"path" has no value', users(get('/${__P(path)}'))]],
    misses: [
      [users(get('/${__P(path,)}'))],
      [users(get('/${__P(host)}')), host],
      [users(get('/${__P(path)}', script('props.put("path", "a")')))],
      [users(get('/${__setProperty(path,a)}${__P(path)}'))],
      // The engine's error says so.
      [users(csv({ filename: '${__P(rows)}' }), get())],
    ],
  },
  'unused-override': {
    trips: [
      ['Did you mean "hosts"?', users(get('/${__P(hosts,a)}')), host],
      ['variable of that name', users(variables({ host: 'a' }), get()), host],
      ['never reads', plan(threadGroup({ enabled: false }, get('/${__P(host)}')), threadGroup({}, get())), host],
    ],
    misses: [
      [users(get('/${__P(host,a)}')), host],
      [users(get('/${__P(${name},a)}')), host],
      [users(get('/', script('props.get("host")'))), host],
      [users(get()), { overrides: ['httpclient.timeout', 'kubemeter.tls.verify', 'sample_variables'] }],
    ],
  },
  'unknown-threshold-label': {
    trips: [
      ['Did you mean "pay"?', users(transaction('pay', get())), pay],
      ['unless the run computes it', users(transaction('pay', transaction('${step}', get()))), pay],
      ['"Pay"', users(simple('Pay', get())), pay],
    ],
    misses: [
      [users(transaction('Pay', get())), { labels: ['Pay', 'Get-0'] }],
      [users(transaction('P${__threadNum}', get())), pay],
      [users(get('/', script('prev.setSampleLabel("x")'))), pay],
    ],
  },
  'never-ends': {
    trips: [
      ['for ever', forEver({})],
      ['for ever', forEver({ loops: '${__P(loops,-1)}' }, csv({ recycle: true, stopThread: true }))],
      ['for ever', users(whileLoop('Always', 'true', get()))],
    ],
    misses: [
      [forEver({}), { hasTimeout: true }],
      [forEver({ 'ThreadGroup.scheduler': true, 'ThreadGroup.duration': 5 })],
      [forEver({}, csv({ recycle: false, stopThread: true }))],
      [forEver({}, flowControl('stop'))],
      [users(runtime('Briefly', 5, loop('Again', -1, get())))],
    ],
  },
};
