import { testSecrets } from '../cli/support/secrets.ts';
import { jmeterHome } from '../support/jmeter-home.ts';

testSecrets('JMeter', { JMETER_HOME: jmeterHome(), JVM_ARGS: '-XX:TieredStopAtLevel=1', KUBEMETER_LOG_LEVEL: 'debug' });
