import { javaTest, plan, threadGroup, variables } from '../../support/jmx.ts';

/** A label that JMeter evaluates exactly once. */
const shown = (text) => javaTest('shown', { Label: `=${text}` });
const show = (texts, { loops = 1, values = {}, ...rest } = {}) => ({
  plan: plan(variables(values), threadGroup({ loops }, ...texts.map(shown))),
  ...rest,
});

export const CASES = {
  syntax: show(
    [
      '${v} a\\,b\\\\c\\d\\${v}',
      'a\\,b \\${v}',
      '${__P(zz,a(b)c\\,d)}',
      '${ v}|${a${v}}|${ __P(zz,1)}|${__P (zz)}',
      '${v}|${open',
      '$$ ${v}$',
      '${__none}',
    ],
    { values: { v: 'one' } },
  ),
  properties: show(
    [
      '${__P(given)}|${__P(zz)}|${__P(zz,)}|${__property(zz)}|${__property(zz,,d)}|${__property(given,kept)}${kept}',
      '${__setProperty(fresh,a,true)}|${__setProperty(fresh,b,true)}|${__setProperty(fresh,c)}|${__P(fresh)}',
      '${__isPropDefined(given)} ${__isPropDefined(zz)}',
    ],
    { properties: { given: 'yes' } },
  ),
  variables: show(
    [
      '${__V(a${n})}|${__V(zz)}|${__V(zz,d)}|${__V(zz,)}|${__isVarDefined(n)} ${__isVarDefined(zz)}',
      '${__eval(${late})}|${__evalVar(late)}|${__evalVar(zz)}|${__eval(a\\\\\\,b)}',
      '${__split(a|b||c|,p,|)} ${p} ${p_n} ${p_1} ${p_3} ${p_5}',
      '${__split(x\\,y,p)} ${p_n} ${p_2} ${p_3} ${p_4}',
      '${__split(a::b;c,q,:;)} ${q_n} ${q_1} ${q_2} ${q_3}',
      '${__split(a::b,q,::)} ${q_n} ${q_1} ${q_2}',
      '${__split(,r)} ${r_n} ${r_1}',
      '${__RandomFromMultipleVars(m|zz,r)} ${r} ${__RandomFromMultipleVars(n)} ${__RandomFromMultipleVars(zz)}',
    ],
    { values: { n: '1', a1: 'first', late: '${n}-${__P(zz,d)}\\,\\${a1}', m_matchNr: '1', m_1: 'only' } },
  ),
  numbers: show(
    [
      '${__intSum(1,2)} ${__intSum(1,-2,3,s)} ${s} ${__intSum(2147483647,1)} ${__intSum(1,2,)} ${__intSum(1, 2)}',
      '${__intSum( 1,2)}',
      '${__intSum(x,2)}',
      '${__longSum(9007199254740993,2,l)} ${l}',
      '${__counter(true)} ${__counter(false,c)} ${c} ${__Random(7,7,r)} ${r} ${__RandomString(3,a,t)} ${t}',
      '${__UUID}',
    ],
    { loops: 2, mask: [/[\da-f]{8}-[\da-f-]{27}/] },
  ),
  text: show([
    '${__changeCase(aB é,UPPER)} ${__changeCase(aB,lower,v)} ${v} ${__changeCase(aB cD,CAPITALIZE)} ${__changeCase(aB)} ${__changeCase(aB,odd)}',
    '${__char(65,0x42,0103,x, 68 ,#45)}',
    '${__escapeHtml(<a href="é€ł">\'&)} ${__escapeXml(<"é\'&>)} ${__escapeOroRegexpChars([a_1].é *,v)} ${v}',
    '${__unescape(a\\tb\\u0041\\101\\q\\")} ${__unescapeHtml(&lt;&eacute;&#65;&nope;)}',
    '${__urlencode(a b&é*~/)} ${__urldecode(a+b%26%C3%A9)}',
    '${__urldecode(%zz)}',
    '${__digest(MD5,é)} ${__digest(SHA-1,a,salt,true,d)} ${d} ${__digest(SHA-256,a,,,)} ${__digest(SHA-512,a)}',
    '${__log(said,WARN)}|${__logn(unsaid)}',
  ]),
  surroundings: show(
    [
      '${__threadNum} ${__threadGroupName} ${__samplerName(s)} ${s} ${__TestPlanName}',
      'host ${__machineName} ${__machineIP(ip)}',
    ],
    {
      mask: [/host \S+ \d+\.\d+\.\d+\.\d+/],
    },
  ),
  dates: show(
    [
      '${__timeShift(yyyy-MM-dd,2024-02-28,P2D,)} ${__timeShift(dd/MM/yyyy HH:mm,01/01/2024 00:10,-PT1H30M,,v)} ${v}',
      '${__timeShift(,1000,PT1.5S,w)} ${w} ${__timeShift(dd MMMM yyyy,21 février 2018,P8D,fr_FR,)}',
      '${__timeShift(yyyy-MM-dd,2024-02-28,P1M,)} ${__timeShift(yyyy-MM-dd,2024-02-28,-P1DT-1H,)}',
      "${__timeShift(yyyy-MM-dd'T'HH:mm:ssXXX,2024-01-01T10:00:00+05:30,PT1H,,)}",
      '${__timeShift(EEE d MMM yy H:mm w D,Sun 20 Dec 26 3:04 51 354,P1D,,)}',
      '${__dateTimeConvert(01212018,MMddyyyy,dd/MM/yyyy,c)} ${c}',
      '${__dateTimeConvert(2018-01-21 10:11:12.345,yyyy-MM-dd HH:mm:ss.SSS,EEEE MMM d h:m:s.S a)}',
      '${__dateTimeConvert(1526574881000,,dd/MM/yyyy)}|${__dateTimeConvert(x,yyyy,yy)}|',
      '${__RandomDate(,2020-02-29,2020-03-01,,r)} ${r} ${__RandomDate(dd MMM yy,01 Jan 20,02 Jan 20)}|${__RandomDate(,2020-01-02,2020-01-01)}|',
      'now ${__time} ${__time(/1000)} ${__time(YMDHMS,t)}',
    ],
    { mask: [/now \d{13} \d{10} \d{8}-\d{6}/] },
  ),
  files: show(
    [
      '${__CSVRead(d.csv,0)} ${__CSVRead(d.csv,1)} ${__CSVRead(d.csv,5)}|${__CSVRead(d.csv,next)}',
      '${__CSVRead(d.csv,*other)}${__CSVRead(*other,0)}',
      '${__FileToString(_FOLDER_/l.txt,ISO-8859-1,f)} ${f}',
      '${__StringFromFile(_FOLDER_/d.csv)} ${StringFromFile_} ${__StringFromFile(_FOLDER_/d.csv,line)} ${line}',
      '${__StringToFile(_FOLDER_/out.txt,é\\n)} ${__StringToFile(_FOLDER_/last.txt,${line},false,UTF-16BE)} ${__StringToFile(_FOLDER_/no/x.txt,a)}',
    ],
    {
      loops: 4,
      files: { 'd.csv': 'a,b\nc,d\n\ne,f', 'l.txt': Buffer.from('é\r\n', 'latin1') },
      outputs: /(out|last)\.txt/,
    },
  ),
  'a sequence of files': show(["${__StringFromFile('_FOLDER_/part'0'.txt',,1,2)}"], {
    loops: 5,
    files: { 'part1.txt': 'a\nb\n', 'part2.txt': 'c' },
  }),
  regexFunction: {
    plan: plan(
      variables({ text: 'k7' }),
      threadGroup(
        {},
        ...['1', '2', '9', 'ALL', '0.5', '', 'RAND'].flatMap((which) => [
          javaTest('source', { ResultData: which === 'RAND' ? 'a1' : 'a1 b2 c3' }),
          shown(`\${__regexFunction((\\w)(\\d),$2$-$1$,${which},+,none,r)} \${r} \${r_matchNr} \${r_g1}`),
        ]),
        shown('${__regexFunction(k(\\d),$1$,1,,none,,text)} ${__regexFunction(k,$0$,1,,none)}'),
      ),
    ),
  },
};
