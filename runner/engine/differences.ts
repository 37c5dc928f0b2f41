/** Known differences from JMeter that belong to no one element or function, as sentences for the manual. */
export const ENGINE_DIFFERENCES: readonly string[] = [
  'A missing data file or included plan stops a plan before any load. JMeter starts, and fails when it gets there.',
  'A file that is not at its path, as one of `C:\\Users` or `/Users` is not, is [found by its name](files.md#finding-files) ' +
    "in the plan's source. JMeter fails to read it.",
  'What a plan writes to a path of another machine goes below `kubemeter-output`, and is read back from there. JMeter ' +
    'fails to write it, or takes a whole Windows path for one name.',
  'Users take turns on one core, and switch only where one waits. Users that race for a shared counter, file or ' +
    'property may come in another order than in JMeter.',
  'The body of a sample that failed with an exception holds no Java stack trace, so its size differs.',
  'A file with thread groups but no Test Plan, as "Save Selection As" writes it, is run. JMeter does not start it.',
  'Plans, scripts and property files are read [as they were saved](files.md#encodings), in UTF-16 or a code page too. ' +
    'JMeter reads plans and scripts as UTF-8, and property files as ISO 8859-1.',
  'Log messages have their own wording.',
  'A disabled element need not be installed. JMeter cannot load a plan that names a plug-in which it lacks.',
  'The command line reports some mistakes that JMeter passes over; see [its page](cli.md#jmeters-command-line).',
];
