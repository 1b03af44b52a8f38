using Markov.Cli;

return await CommandLine.RunAsync(args, [
    new StartCommand(),
    new DoctorCommand(),
    new RunCommand(),
    new ConvertCommand(),
    new AnalyzeCommand(),
    new FitCommand(),
]);
