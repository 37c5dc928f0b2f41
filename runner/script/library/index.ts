import { registerClasses } from '../runtime/classes.ts';
import type { JavaClass } from '../runtime/java-class.ts';
import { COMMONS_CODEC_CLASSES } from './commons-codec/index.ts';
import { COMMONS_COLLECTIONS_CLASSES } from './commons-collections/index.ts';
import { COMMONS_CSV_CLASSES } from './commons-csv/index.ts';
import { COMMONS_IO_CLASSES } from './commons-io/index.ts';
import { COMMONS_LANG_CLASSES } from './commons-lang/index.ts';
import { DATES_CLASSES } from './dates/index.ts';
import { IO_CLASSES } from './io/index.ts';
import { JSON_CLASSES } from './json/index.ts';
import { LANG_CLASSES } from './lang/index.ts';
import { MATH_CLASSES } from './math/index.ts';
import { NET_CLASSES } from './net/index.ts';
import { NIO_CLASSES } from './nio/index.ts';
import { REGEX_CLASSES } from './regex/index.ts';
import { SECURITY_CLASSES } from './security/index.ts';
import { TEXT_CLASSES } from './text/index.ts';
import { TIME_CLASSES } from './time/index.ts';
import { TOOLS_CLASSES } from './tools/index.ts';
import { COLLECTION_CLASSES } from './util/index.ts';
import { XML_CLASSES } from './xml/index.ts';

const CLASSES: readonly JavaClass[] = [
  // One line for each package.
  ...COLLECTION_CLASSES,
  ...COMMONS_COLLECTIONS_CLASSES,
  ...JSON_CLASSES,
  ...LANG_CLASSES,
  ...MATH_CLASSES,
  ...REGEX_CLASSES,
  ...COMMONS_LANG_CLASSES,
  ...IO_CLASSES,
  ...NIO_CLASSES,
  ...DATES_CLASSES,
  ...TEXT_CLASSES,
  ...NET_CLASSES,
  ...SECURITY_CLASSES,
  ...TOOLS_CLASSES,
  ...COMMONS_CODEC_CLASSES,
  ...COMMONS_CSV_CLASSES,
  ...COMMONS_IO_CLASSES,
  ...TIME_CLASSES,
  ...XML_CLASSES,
];

registerClasses(CLASSES);
