import { fragment, include } from './controller-jmx.ts';
import { element, javaTest, plan, threadGroup, variables } from './jmx.ts';

export const dataSet = (filename, variableNames = 'user') =>
  element('CSVDataSet', 'Data', { filename, variableNames, delimiter: ',', recycle: true, shareMode: 'shareMode.all' });

const script = (filename) => element('JSR223Sampler', 'Script', { scriptLanguage: 'groovy', filename });

/** A plan that names one file of each kind by a path of another machine, and shows in its labels what it read. */
export const LAPTOP_FILES = {
  'plan.jmx': plan(
    variables({ home: 'D:\\load', early: '${__FileToString(/Users/ann/early.txt)}' }),
    threadGroup(
      {},
      dataSet('C:\\Users\\ann\\users.csv', ''),
      dataSet('${home}\\prod\\hosts.csv', 'host'),
      javaTest('${user} ${host} ${early}'),
      javaTest('${__CSVRead(/Users/ann/ids${__threadNum}.csv,0)} ${__StringFromFile(texts\\lines.txt)}'),
      javaTest('${__XPath(/home/ann/a.xml,//b/@c)}'),
      script('\\\\server\\share\\Hello.groovy'),
      include('/opt/suite/fragments/login.jmx'),
      include('../../far/logout.jmx'),
      javaTest('${__StringToFile(/Users/ann/made.txt,fresh,false)} ${__FileToString(/Users/ann/made.txt)}'),
    ),
  ),
  'data/users.csv': 'user\nann\n',
  'data/prod/hosts.csv': 'prod\n',
  'data/test/hosts.csv': 'test\n',
  'data/ids1.csv': '7\n',
  'early.txt': 'early',
  'texts/lines.txt': 'line\n',
  'a.xml': '<a><b c="xml"/></a>',
  'scripts/hello.groovy': 'SampleResult.sampleLabel = "scripted"',
  'parts/login.jmx': plan(fragment('F', javaTest('login'))),
  'parts/logout.jmx': plan(fragment('F', javaTest('logout'))),
};
export const LAPTOP_LABELS = ['ann prod early', '7 line', 'xml', 'scripted', 'login', 'logout', 'true fresh'];
