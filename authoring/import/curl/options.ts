import { didYouMean, nearestName } from '../../../common/suggest.ts';
import { fromByteString } from '../../byte-string.ts';
import { CommandFault } from './shell-command.ts';

/** An option under its long name. A bare word is a `url`. */
export interface CurlOption {
  name: string;
  value: string;
}

/** Each is written `[letter,]name[=]`, where `=` marks one that takes a value. */
const OPTIONS = {
  read: `X,request= H,header= d,data= data-ascii= data-binary= data-raw= data-urlencode= json= F,form= form-string=
    G,get u,user= basic oauth2-bearer= b,cookie= A,user-agent= e,referer= L,location location-trusted I,head
    T,upload-file= compressed url= url-query= r,range= g,globoff path-as-is :,next`,
  // These concern curl's output, or ask for what a plan does anyway, such as trusting any certificate.
  idle: `k,insecure s,silent S,show-error v,verbose i,include show-headers o,output= O,remote-name remote-name-all
    J,remote-header-name R,remote-time output-dir= create-dirs w,write-out= D,dump-header= f,fail fail-with-body
    fail-early #,progress-bar no-progress-meter N,no-buffer q,disable c,cookie-jar= stderr= trace= trace-ascii=
    trace-time http1.1 cacert= capath= ssl-no-revoke no-keepalive keepalive-time= tcp-nodelay`,
  leftOut: `m,max-time= connect-timeout= retry= retry-delay= retry-max-time= retry-all-errors retry-connrefused
    max-redirs= post301 post302 post303 limit-rate= 0,http1.0 http2 http2-prior-knowledge http3 4,ipv4 6,ipv6
    x,proxy= U,proxy-user= noproxy= proxy-insecure E,cert= cert-type= key= key-type= pass= ciphers= 1,tlsv1 tlsv1.0
    tlsv1.1 tlsv1.2 tlsv1.3 tls-max= interface= Z,parallel raw`,
  // Without these the request would be another one, or go to another server.
  refused: `digest ntlm negotiate anyauth aws-sigv4= n,netrc netrc-file= netrc-optional K,config= resolve= connect-to=
    unix-socket= abstract-unix-socket= request-target= z,time-cond= C,continue-at= variable=`,
};

interface Known {
  name: string;
  takesValue: boolean;
  treatment: string;
}

const BY_FLAG = new Map(
  Object.entries(OPTIONS).flatMap(([treatment, list]) =>
    [...list.matchAll(/(?:(\S),)?([\w.-]+)(=?)/g)].flatMap(([, letter, name = '', equals]) => {
      const known: Known = { name, takesValue: equals === '=', treatment };
      return [`--${name}`, ...(letter ? [`-${letter}`] : [])].map((flag) => [flag, known] as const);
    }),
  ),
);

function lookUp(flag: string): Known {
  const known = BY_FLAG.get(flag);
  if (known?.treatment === 'refused') {
    throw new CommandFault(`curl's ${flag} cannot be carried into a plan. Take it out, and set that in the plan.`);
  }
  if (known) return known;
  const nearest = flag.startsWith('--') ? nearestName(flag, BY_FLAG.keys()) : undefined;
  const remedy = nearest ? didYouMean(nearest) : 'Take it out if it does not change the request.';
  throw new CommandFault(`The option ${fromByteString(flag)} is not known. ${remedy}`);
}

/** The flags in one word, such as `-sSXPOST`, and the value that is joined to the last. */
function flagsIn(word: string): { flags: string[]; joined?: string | undefined } {
  if (word.startsWith('--')) {
    const [, flag = word, joined] = /^([^=]+)=(.*)$/s.exec(word) ?? [];
    if (joined !== undefined && !lookUp(flag).takesValue) throw new CommandFault(`${flag} takes no value.`);
    return { flags: [flag], joined };
  }
  const flags: string[] = [];
  for (const letter of word.slice(1)) {
    flags.push(`-${letter}`);
    if (lookUp(`-${letter}`).takesValue) break;
  }
  return { flags, joined: word.slice(flags.length + 1) || undefined };
}

/** The options that shape the requests, in a list for each stretch between `--next`. */
export function readOptions(args: readonly string[], notice: (text: string) => void): CurlOption[][] {
  const options: CurlOption[] = [];
  const groups = [options];
  const add = (name: string, value: string): unknown => groups.at(-1)?.push({ name, value });
  const rest = [...args];
  const readFlag = (flag: string, joined: string | undefined): void => {
    const { name, takesValue, treatment } = lookUp(flag);
    const value = takesValue ? (joined ?? rest.shift()) : '';
    if (value === undefined) throw new CommandFault(`${flag} lacks its value.`);
    if (name === 'next') groups.push([]);
    else if (treatment === 'read') add(name, value);
    else if (treatment === 'leftOut') notice(`curl's --${name} is not carried into the plan.`);
  };
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (word === '--') for (const url of rest.splice(0)) add('url', url);
    else if (/^-./s.test(word)) {
      const { flags, joined } = flagsIn(word);
      for (const flag of flags) readFlag(flag, joined);
    } else add('url', word);
  }
  return groups;
}

export function valuesOf(options: readonly CurlOption[], wanted: string): string[] {
  return options.filter(({ name }) => name === wanted).map(({ value }) => value);
}

/** Of an option that is given twice, the last counts. */
export function lastValue(options: readonly CurlOption[], wanted: string): string | undefined {
  return valuesOf(options, wanted).at(-1);
}
