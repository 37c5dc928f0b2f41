import { testDebug } from '../cli/support/debug.ts';
import { jmeterHome } from '../support/jmeter-home.ts';

testDebug('JMeter', { JMETER_HOME: jmeterHome(), JVM_ARGS: '-XX:TieredStopAtLevel=1' });
