import { testSavedFiles } from '../cli/support/saved-files.ts';
import { jmeterHome } from '../support/jmeter-home.ts';

testSavedFiles('JMeter', { JMETER_HOME: jmeterHome(), HEAP: '-Xmx128m', JVM_ARGS: '-XX:TieredStopAtLevel=1' });
