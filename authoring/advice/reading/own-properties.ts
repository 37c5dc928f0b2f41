import { JMETER_DEFAULTS } from '../../../runner/properties/jmeter-defaults.ts';

const FAMILIES = `CookieManager HTTPResponse JMSSampler RETURN_200_CACHE RETURN_CUSTOM_STATUS assertion asynch
  backend_graphite backend_influxdb beanshell cache_manager classfinder css cssParser cssselector csvdataset csvread
  document function groovy hc htmlParser http httpclient httpclient4 https httpsampler includecontroller java javascript
  javax jdbc jdbcsampler jdk jmeter jmeterengine jmeterPlugin jmeterthread jsr223 kerberos kg kubemeter ldapsampler log_level
  mail mailer networkaddress org oro os_sampler resultcollector sampleresult subresults summariser sun tcp timer
  wmlParser xpath xpath2query`.split(/\s+/);

const OTHERS =
  /^(aggregate_rpt_pct\d|backend_metrics_\w+|cacheable_methods|file\.encoding|kerberos_jaas_application|language|load_profile|mode|plugin_dependency_paths|post_add_content_type_if_missing|sample_variables|search_paths|(server|client)\.rmi\..+|threads_schedule|time\.(YMD|HMS|YMDHMS|USER\d)|user\.(classpath|dir|timezone|language|country))$/;

/** Whether JMeter, Java or kubemeter may read the property, with no word of it in the plan. */
export function isOwnProperty(name: string): boolean {
  const dot = name.indexOf('.');
  return JMETER_DEFAULTS.has(name) || OTHERS.test(name) || (dot > 0 && FAMILIES.includes(name.slice(0, dot)));
}
