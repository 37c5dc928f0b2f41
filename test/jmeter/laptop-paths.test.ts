import { testLaptopPaths } from '../cli/support/laptop-paths.ts';
import { jmeterHome } from '../support/jmeter-home.ts';

testLaptopPaths('JMeter', { JMETER_HOME: jmeterHome(), HEAP: '-Xmx128m', JVM_ARGS: '-XX:TieredStopAtLevel=1' });
